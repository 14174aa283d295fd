"""How results are drawn: their fields and styles, as plain values."""
