"""QGIS layers read into a `Dataset`."""
