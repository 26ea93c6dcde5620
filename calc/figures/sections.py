"""Cross-sections with their strains and stresses."""

from calc.figures.drawing import Drawing
from calc.figures.style import COMPRESSION, DASHED, GREY, STEEL, THIN, amount, named, symbol
from calc.language import _
from calc.units import Quantity


def failure_state(
    h: Quantity,
    d: Quantity,
    x_u: Quantity,
    eps_c2d: Quantity,
    eps_steel: Quantity,
    f_cd: Quantity,
    force: Quantity,
    force_unit: str,
    names: tuple[str, str],
) -> Drawing:
    """Strains and stress block of a section with one layer of steel, whose depth and strain are `names`."""
    depth, level, axis = (value.m_as("mm") for value in (h, d, x_u))
    top, steel = -eps_c2d.m_as("permille"), eps_steel.m_as("permille")
    drawing = Drawing(width=125, height=30, columns=2, gap=(48, 0))

    strains = drawing.view(0, _("Strains"), scale=None, downwards=True)
    strains.profile([top, steel], [0, level])
    strains.line([0, 0], [0, depth], width=THIN)
    strains.line([top, 0], [axis, axis], GREY, THIN, DASHED)
    strains.label(amount(-eps_c2d, "‰"), (top, 0), "above", COMPRESSION)
    strains.label(named(names[1], eps_steel, "‰"), (steel, level), "below right", STEEL)
    strains.dimension((top, 0), (top, axis), named("x_u", x_u, "mm"), -8)
    strains.dimension((steel, 0), (steel, level), named(names[0], d, "mm"), 8)

    forces = drawing.view(1, _("Stress block and forces"), scale=None, downwards=True, share_y=strains)
    block = 0.85 * axis
    forces.axes.set_xlim(-1.3, 3)
    forces.profile([-1, -1], [0, block])
    forces.line([0, 0], [0, depth], width=THIN)
    forces.label(named("f_cd", f_cd, "MPa"), (-0.5, 0), "above", COMPRESSION)
    forces.dimension((-1, 0), (-1, block), f"0.85 {symbol('x_u')}", -7)
    forces.arrow((0, block / 2), (-1, 0), amount(force, force_unit), COMPRESSION, length=28)
    forces.arrow((0, level), (1, 0), amount(force, force_unit), STEEL, length=28, pulls=True)
    forces.dimension((3, block / 2), (3, level), amount(d - 0.85 * x_u / 2, "mm"), 8)
    return drawing
