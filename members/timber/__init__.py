"""Timber beams and posts, EN 1995."""
