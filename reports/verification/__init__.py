"""Runs the published examples and the references for fire, and sets our figures beside theirs."""
