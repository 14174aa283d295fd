"""What the plugin adds to the dialogs of its tools."""
