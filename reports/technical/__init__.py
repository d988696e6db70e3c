"""The technical report of a permit: part D.2.1 of Czech decree 131/2024."""
