"""What holds the walls sideways, and how they share the wind."""
