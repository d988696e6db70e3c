"""EN 1993-1-1, with EN 1993-1-5 for webs and EN 1993-1-2 for fire."""
