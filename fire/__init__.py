"""Fire curves, hot material laws, heat transfer and fire tables. NumPy only."""
