"""Models of a cross-section."""
