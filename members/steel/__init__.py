"""Steel beams and posts, EN 1993."""
