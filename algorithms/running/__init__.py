"""One run of an algorithm. Imported on the first run, since it needs numpy and the rest."""
