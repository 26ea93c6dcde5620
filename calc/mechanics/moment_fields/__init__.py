"""Statically admissible moment fields of standard slabs: the catalogue, its algebra and its values on a grid."""
