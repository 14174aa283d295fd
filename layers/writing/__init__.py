"""Results written to files, databases and temporary layers, whole or not at all."""
