"""Forms that all member types share."""
