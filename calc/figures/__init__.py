"""Drawings in one style. A function here takes quantities and returns a Drawing; it calculates nothing."""
