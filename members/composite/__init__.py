"""Partially encased composite columns to EN 1994."""
