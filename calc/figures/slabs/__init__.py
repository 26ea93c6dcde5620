"""Figures of the slab notebooks."""
