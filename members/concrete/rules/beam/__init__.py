"""A reinforced beam or one-way slab, EN 1992-1-1 and EN 1992-1-2."""
