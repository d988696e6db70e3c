"""Structural analyses that several materials need. NumPy only, in newtons and millimetres."""
