"""SIA 262:2013, with the load factors of SIA 260, as data. A clause is named only where a source confirms it."""

from calc.materials.grades import ConcreteClass, SteelGrade, StrandGrade
from calc.units import Q

EDITION = "SIA 262:2013"

_CONCRETE_CLAUSES = {"f_cd": "SIA 262, 2.3.2.3", "tau_cd": "SIA 262, 2.3.2.3"}
# The tabulated, rounded design values in MPa: f_ck, f_cd, f_ctm, tau_cd.
_CONCRETE_TABLE = {
    "C20/25": (20, 13.5, 2.2, 0.90),
    "C25/30": (25, 16.5, 2.6, 1.00),
    "C30/37": (30, 20, 2.9, 1.10),
    "C35/45": (35, 22, 3.2, 1.20),
    "C40/50": (40, 24, 3.5, 1.25),
    "C45/55": (45, 26, 3.8, 1.35),
    "C50/60": (50, 28, 4.1, 1.40),
}
CONCRETES = {
    name: ConcreteClass(name, _CONCRETE_CLAUSES, *(Q(float(value), "MPa") for value in values))
    for name, values in _CONCRETE_TABLE.items()
}
B500B = SteelGrade("B500B", {}, f_sk=Q(500.0, "MPa"), f_sd=Q(435.0, "MPa"), E_s=Q(205000.0, "MPa"))
STEELS = {"B500B": B500B}
# f_pk, f_p0.1k, f_pd, E_p in MPa.
_STRAND_TABLE = {"Y1770": (1770, 1520, 1320, 195000), "Y1860": (1860, 1600, 1390, 195000)}
STRANDS = {
    name: StrandGrade(name, {}, *(Q(float(value), "MPa") for value in values)) for name, values in _STRAND_TABLE.items()
}

gamma_G = 1.35
gamma_Q = 1.5
gamma_c = Q(25.0, "kN/m^3")
k_E = 10000
eps_c2d = Q(3.0, "permille")
eps_ud = Q(20.0, "permille")
xi_max = 0.35
k_p0_max = 0.7
k_p_max = 0.75

clauses = {
    "gamma_c": "SIA 261, Tab. 28",
    "k_p0_max": "SIA 262, 4.1.5.2.2",
    "k_p_max": "SIA 262, (20)",
}
