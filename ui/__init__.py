"""What needs a QGIS window: the menu, the library installer and the explorer."""
