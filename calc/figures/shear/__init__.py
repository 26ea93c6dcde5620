"""Figures of the shear notebooks."""
