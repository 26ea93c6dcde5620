"""Solvers: no Jupyter and no plotting. They take and return quantities."""
