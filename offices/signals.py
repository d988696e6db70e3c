from django.dispatch import Signal

sample_wanted = Signal()
"""Sent with `user` when a new office asks for the sample project."""
