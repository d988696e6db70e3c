"""What a beam, or a post under one, is apart from its material. It is no app: it has no table of its own."""
