"""Rolled steel sections and their grades, for the steel and the composite members."""
