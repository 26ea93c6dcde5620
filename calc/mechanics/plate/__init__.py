"""Thin slabs of any polygonal plan: one description, one mesher and one element for elastic and limit analysis.

Quantities go in through `slab.describe` and come out of `elastic` and `bracket`. In between, arrays are in m and kN.
"""
