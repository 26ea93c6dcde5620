"""Figures of the bending notebooks."""
