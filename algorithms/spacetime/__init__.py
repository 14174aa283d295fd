"""Units observed over several periods."""
