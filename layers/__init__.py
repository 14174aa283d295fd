"""The border with QGIS: layers into columns, and columns into styled layers."""
