"""Reports of the algorithms in `algorithms/weights`."""
