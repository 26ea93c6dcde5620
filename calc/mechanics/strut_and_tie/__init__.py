"""Plane strut-and-tie models: their forces, their nodes, and the columns that a check needs."""

from calc.mechanics.strut_and_tie.columns import column, governing, names, plates_of, without
from calc.mechanics.strut_and_tie.forces import Forces, solve
from calc.mechanics.strut_and_tie.model import Model, build, check_model
from calc.mechanics.strut_and_tie.nodes import FreeBody, free_body, most_loaded, node_types, smallest_angle

__all__ = [
    "Forces", "FreeBody", "Model", "build", "check_model", "column", "free_body", "governing", "most_loaded", "names",
    "node_types", "plates_of", "smallest_angle", "solve", "without",
]  # fmt: skip
