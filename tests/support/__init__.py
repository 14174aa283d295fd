"""What the tests share. `data` needs no QGIS; `qgis` holds the helpers that do."""
