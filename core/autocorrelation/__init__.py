"""Global and local spatial autocorrelation, and the permutation engine."""
