"""The weights that belong to the project."""
