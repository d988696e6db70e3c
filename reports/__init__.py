"""Draws stored results as HTML and PDF. Nothing here calculates."""
