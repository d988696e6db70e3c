"""The rules of EN 1992-1-1 and EN 1992-1-2."""
