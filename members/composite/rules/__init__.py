"""The rules of EN 1994-1-1 and EN 1994-1-2."""
