"""Adds the missing libraries to a folder of the plugin's own, and leaves the host's alone."""
