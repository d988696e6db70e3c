"""Reinforced concrete columns to EN 1992."""
