# ETH Zurich, Stahlbeton I (2022), 3.4 Querkraft, slides 24-25 and 30.
# The section 1 m left of the inner support; its forces are reconstructed.
b_w: 400 mm
z: 1 m
concrete: C30/37
steel: B500B
n_legs: 2
d_bar: 12 mm
s: 200 mm
beta: 90 deg
V_d: -400 kN
M_d: -350 kNm
N_d: 0 kN
procedure: simplified
alpha: 45 deg
A_s_bot: 1257 mm^2
A_s_top: 2124 mm^2
rho_w_project: 0.002
