# ETH Zurich, Stahlbeton lecture notes, 8.4.4, example 8.7.
# The edge moment exceeds the cracking moment by 0.01 %, which the source accepts and the check does not.
r_0: 6.75 m
r_i: 0 m
edge_outer: clamped
h: 0.36 m
concrete: C30/37
nu: 0.2
phi: 2.0
g_1k: 2 kN/m^2
q_k: 0 kN/m^2
psi_2: 0.3
