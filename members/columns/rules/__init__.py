"""Lengths, forces, materials and fire exposure of a column. The side b lies along y, and h along z."""
