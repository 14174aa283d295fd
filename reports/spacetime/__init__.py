"""Reports of the algorithms in `algorithms/spacetime`."""
