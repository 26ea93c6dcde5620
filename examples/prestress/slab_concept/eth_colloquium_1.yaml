# ETH Zurich, Stahlbeton II, Kolloquium 1. The deflection for function is not satisfied.
l: 12 m
h: 320 mm
g_1k: 2 kN/m^2
q_k: 3 kN/m^2
concrete: C30/37
D_max: 16 mm
strand: Y1860
n_strands: 4
A_strand: 150 mm^2
h_duct: 21 mm
c_nom_p: 30 mm
s_anchor_min: 215 mm
d_anchor: 128 mm
s_p: 600 mm
k_p0: 0.7
k_inf: 0.85
k_bal: 1.0
phi: 2.0
psi_1: 0.5
psi_2: 0.3
n_function: 350
n_comfort: 350
n_appearance: 300
