"""Small-area estimation."""
