"""Unreinforced masonry to EN 1996."""
