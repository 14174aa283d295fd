"""Reports of the algorithms in `algorithms/data`."""
