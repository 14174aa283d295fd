"""From single incidents to counts in cells."""
