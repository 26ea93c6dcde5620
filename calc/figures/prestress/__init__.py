"""Figures of the prestress notebooks."""
