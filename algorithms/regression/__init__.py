"""Cross-section models."""
