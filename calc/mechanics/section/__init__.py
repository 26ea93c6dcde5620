"""The section solver: polygons with holes, bars and prestrained tendons, integrated exactly.

z points downwards and tension is positive. Forces act at the centroid (y_c, z_c) of the gross concrete, and
eps = eps_0 + chi_y (z - z_c) - chi_z (y - y_c). A state that is returned is in equilibrium; where there is none,
`NoEquilibrium` is raised.
"""

from calc.mechanics.section.elastic import cracked, stressed, uncracked
from calc.mechanics.section.model import NoEquilibrium
from calc.mechanics.section.sagging import Rows, at_curvatures, at_depths, first_yield
from calc.mechanics.section.section import Section, State, Steel, SteelList
from calc.mechanics.section.shape import Shape, Zone
from calc.mechanics.section.ultimate import Block, Interaction, interaction, ultimate
from calc.mechanics.section.validity import check_geometry

__all__ = [
    "Block", "Interaction", "NoEquilibrium", "Rows", "Section", "Shape", "State", "Steel", "SteelList", "Zone",
    "at_curvatures", "at_depths", "check_geometry", "cracked", "first_yield", "interaction", "stressed", "ultimate",
    "uncracked",
]  # fmt: skip
