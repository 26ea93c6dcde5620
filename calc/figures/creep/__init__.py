"""Figures of the creep notebooks."""
