"""EN 1995-1-1, and EN 1995-1-2 for fire."""
