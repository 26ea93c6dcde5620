"""The section solver against structuralcodes and concreteproperties, where these are installed."""

import numpy as np
import pytest
import shapely

from calc.mechanics import section as solver
from calc.units import Q

E_C, E_S, E_P, F_CD, F_SD, F_PD = 33000.0, 205000.0, 195000.0, 20.0, 435.0, 1390.0
# An outline, its holes, and steel as y, z, A and prestrain.
SECTIONS = {
    "edge beam": (
        [(0, 0), (900, 0), (900, 200), (350, 200), (350, 900), (0, 900)],
        [],
        [(50, 50, 314, 0), (850, 50, 314, 0), (50, 850, 531, 0), (300, 850, 531, 0), (175, 740, 1050, 0.006)],
    ),
    "box": (
        [(0, 0), (1000, 0), (900, 800), (100, 800)],
        [[(250, 150), (750, 150), (700, 600), (300, 600)]],
        [(170, 740, 700, 0), (500, 740, 900, 0), (830, 740, 700, 0)],
    ),
    "trough": (
        [(0, 0), (150, 0), (150, 450), (650, 450), (650, 0), (800, 0), (800, 600), (0, 600)],
        [],
        [(75, 540, 600, 0), (725, 540, 600, 0)],
    ),
}


def ours(name, displaces):
    outline, holes, steel = SECTIONS[name]
    y, z, A, prestrain = np.array(steel, dtype=float).T
    shape = solver.Shape(Q(np.array(outline), "mm"), [Q(np.array(hole), "mm") for hole in holes])
    moduli, strengths = (Q(np.where(prestrain > 0, *pair), "MPa") for pair in ((E_P, E_S), (F_PD, F_SD)))
    points = solver.Steel(Q(y, "mm"), Q(z, "mm"), Q(A, "mm^2"), moduli, prestrain)
    return solver.Section(shape, points, Q(E_C, "MPa"), displaces), solver.Block(Q(F_CD, "MPa"), 0.003, strengths)


def assert_close(found, expected, tolerance):
    """Relative to the largest component."""
    deviation = np.abs(np.subtract(found, expected)).max() / np.abs(expected).max()
    print(f"deviation {deviation:.1e}")
    assert deviation < tolerance


def in_structuralcodes(name, at_failure):
    """About the centroid, its axes and signs are ours. Its bars displace no concrete."""
    pytest.importorskip("structuralcodes")
    from structuralcodes.geometry import SurfaceGeometry, add_reinforcement
    from structuralcodes.materials.basic import ElasticPlasticMaterial, GenericMaterial
    from structuralcodes.materials.constitutive_laws import UserDefined
    from structuralcodes.sections import BeamSection

    if at_failure:
        law = UserDefined([-0.003, -0.00045 - 1e-9, -0.00045 + 1e-9, 0, 1], [-F_CD, -F_CD, 0, 0, 0], eps_u=(-0.003, 1))
    else:
        law = UserDefined([-1, 0, 1], [-E_C, 0, 0])
    outline, holes, steel = SECTIONS[name]
    centre = np.array(shapely.Polygon(outline, holes).centroid.coords[0])
    polygon = shapely.Polygon(outline - centre, [hole - centre for hole in holes])
    geometry = SurfaceGeometry(polygon, GenericMaterial(2500, law), concrete=True)
    for y, z, A, prestrain in steel:
        modulus, strength = (E_P, F_PD) if prestrain else (E_S, F_SD)
        material = ElasticPlasticMaterial(
            modulus, strength if at_failure else 1e4, 7850, eps_su=1, initial_strain=prestrain or None
        )
        geometry = add_reinforcement(geometry, tuple((y, z) - centre), np.sqrt(4 * A / np.pi), material)
    return BeamSection(geometry).section_calculator


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("forces", [(-800, 500, -150), (100, 200, 30)])
def test_service_strain_plane_of_structuralcodes(name, forces):
    theirs = in_structuralcodes(name, False).calculate_strain_profile(
        *np.multiply(forces, (1e3, 1e6, 1e6)), max_iter=50
    )
    state = solver.cracked(ours(name, False)[0], *map(Q, forces, ("kN", "kNm", "kNm")))
    found = [state.eps_0, state.chi_y.m_as("rad/m"), state.chi_z.m_as("rad/m")]
    assert_close(found, [theirs.eps_a, theirs.chi_y * 1e3, theirs.chi_z * 1e3], 1e-6)


@pytest.mark.parametrize("name", SECTIONS)
@pytest.mark.parametrize("angle", [25, 150])
def test_resistance_of_structuralcodes(name, angle):
    theirs = in_structuralcodes(name, True).calculate_bending_strength(np.radians(angle), -1e6)
    state = solver.ultimate(*ours(name, False), Q(-1, "MN"), np.arctan2(theirs.chi_z, theirs.chi_y))
    assert_close([state.M_y.m, state.M_z.m], [theirs.m_y / 1e6, theirs.m_z / 1e6], 1e-4)


def in_concreteproperties(name):
    """Its second axis points upwards and compression is positive. Its bars are polygons cut out of the concrete."""
    pytest.importorskip("concreteproperties")
    from concreteproperties import stress_strain_profile as laws
    from concreteproperties.concrete_section import ConcreteSection
    from concreteproperties.material import Concrete, SteelBar
    from concreteproperties.pre import add_bar
    from sectionproperties.pre.geometry import Geometry

    block = laws.RectangularStressBlock(F_CD, alpha=1, gamma=0.85, ultimate_strain=0.003)
    concrete = Concrete("concrete", 0, laws.ConcreteLinear(E_C), "grey", block, flexural_tensile_strength=3)
    bar = SteelBar("bar", 0, laws.SteelElasticPlastic(F_SD, E_S, fracture_strain=1), "blue")
    outline, holes, steel = SECTIONS[name]
    polygon = shapely.transform(shapely.Polygon(outline, holes), lambda points: points * (1, -1))
    geometry = Geometry(polygon, concrete)
    for y, z, A, _ in steel:
        geometry = add_bar(geometry, A, bar, y, -z)
    return ConcreteSection(geometry, moment_centroid=polygon.centroid.coords[0])


@pytest.mark.parametrize("name", ["box", "trough"])
def test_cracked_section_of_concreteproperties(name):
    theirs = in_concreteproperties(name).calculate_cracked_properties()
    state = solver.cracked(ours(name, True)[0], Q(0, "kN"), Q(100, "kNm"))
    stiffness = (state.M_y / state.chi_y).m_as("N*mm^2")
    assert_close([state.x.m / theirs.d_nc, stiffness / theirs.e_iuu_cr], [1, 1], 1e-3)


@pytest.mark.parametrize("name", ["box", "trough"])
@pytest.mark.parametrize("angle", [0, 15])
def test_resistance_of_concreteproperties(name, angle):
    """All bars lie outside the stress block, where it does not matter that it deducts them."""
    theirs = in_concreteproperties(name).ultimate_bending_capacity(np.radians(angle), 5e5)
    state = solver.ultimate(*ours(name, True), Q(-500, "kN"), Q(-angle, "deg"))
    assert_close([state.M_y.m, state.M_z.m], [theirs.m_x / 1e6, theirs.m_y / 1e6], 1e-4)
