"""Reports of the algorithms in `algorithms/autocorrelation`."""
