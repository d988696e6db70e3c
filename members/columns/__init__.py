"""What concrete and composite columns share. It is no app: it has no table of its own."""
