"""Styles as QGIS renderers, stored with the data or set when a result is loaded."""
