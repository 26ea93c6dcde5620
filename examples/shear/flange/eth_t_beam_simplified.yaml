# ETH Zurich, Stahlbeton I, 3.4 Querkraft, slides 48, 52 and 53.
# The slab's original bars, 10 mm at 200 mm, do not suffice.
model: simplified
b_eff: 4.52 m
b_w: 0.4 m
h_f: 180 mm
concrete: C25/30
steel: B500B
A_s: 4948 mm^2
k_c: 0.55
m_d: -13.3 kN*m/m
a_edge_top: 35 mm
a_edge_bot: 35 mm
a_s_bot: 393 mm^2/m
a_s_top: 393 mm^2/m
alpha_f: 25 deg
V_d: 587 kN
z: 1.11 m
