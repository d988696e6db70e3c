"""Spans, loads, envelopes, deflection and reactions."""
