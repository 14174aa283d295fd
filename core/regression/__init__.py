"""Cross-section models: the nesting model and its restrictions, GWR, hierarchical models."""
