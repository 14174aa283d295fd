"""Whether, and where, similar values lie together."""
