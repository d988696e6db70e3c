from django.dispatch import Signal

member_saved = Signal()
"""Sent with `member` when an engineer has saved it from its page."""

worker_started = Signal()
"""Sent with `queue`, so that jobs which a restart cut short are taken up again."""
