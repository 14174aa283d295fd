"""The dock that links a Moran scatterplot, the neighbours and the significance to the map."""
