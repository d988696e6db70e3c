from django.dispatch import Signal

member_saved = Signal()
"""Sent with `member` when an engineer has saved it from its page."""
