"""Users, offices, and who may reach what."""
