"""Reports of the algorithms in `algorithms/smallarea`."""
