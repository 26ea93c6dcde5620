"""SIA 262:2013, with the load factors of SIA 260, as data. A clause is named only where a source confirms it."""

from calc.language import N_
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
eps_sud = Q(45.0, "permille")
xi_max = 0.35
k_p0_max = 0.7
k_p_max = 0.75
k_c_web = 0.55
k_c_max = 0.65
alpha_min = Q(30.0, "deg")
alpha_min_tension = Q(40.0, "deg")
alpha_max = Q(45.0, "deg")

clauses = {
    "gamma_c": "SIA 261, Tab. 28",
    "k_p0_max": "SIA 262, 4.1.5.2.2",
    "k_p_max": "SIA 262, (20)",
    "k_c_web": "SIA 262, 4.3.3.3.2",
    "alpha_min": "SIA 262, 4.3.3.3.2",
}
# For the list of symbols, where a formula uses a constant without a line of its own.
meanings = {
    "gamma_G": N_("Load factor for permanent loads"),
    "gamma_Q": N_("Load factor for variable loads"),
    "gamma_c": N_("Unit weight of reinforced concrete"),
    "k_E": N_("Factor for the modulus of concrete"),
    "eps_c2d": N_("Crushing strain"),
    "eps_ud": N_("Design rupture strain of the strand"),
    "eps_sud": N_("Design rupture strain of the reinforcing steel"),
    "xi_max": N_("Largest relative depth of the neutral axis"),
    "k_p0_max": N_("Largest initial tendon stress over `f_pk`"),
    "k_p_max": N_("Largest jacking stress over `f_pk`"),
    "k_c_web": N_("Strength factor of a cracked web"),
    "k_c_max": N_("Largest strength factor of a cracked web"),
    "alpha_min": N_("Least inclination of the compression field"),
    "alpha_min_tension": N_("Least inclination of the compression field under tension"),
    "alpha_max": N_("Largest inclination of the compression field"),
}
