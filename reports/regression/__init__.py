"""Reports of the algorithms in `algorithms/regression`."""
