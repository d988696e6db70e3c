"""The rules of EN 1996. They read frozen inputs and write on a sheet."""
