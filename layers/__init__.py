"""Between QGIS and arrays: reading a layer, writing results, and styling them."""
