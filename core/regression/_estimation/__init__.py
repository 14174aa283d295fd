"""The estimators of the nesting model, and the scaled problem that they share."""
