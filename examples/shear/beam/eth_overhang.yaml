# ETH Zurich, Stahlbeton I (2022), 3.4 Querkraft, slides 24-40.
# Geometry and load are reconstructed from the printed forces; the bars that run through are added.
l: 8 m
l_left: 0 m
l_right: 4 m
z: 1 m
b_w: 400 mm
concrete: C30/37
steel: B500B
q_d: 100 kN/m
support_A: hung
support_B: direct
alpha: 45 deg
k_c: 0.55
n_legs: 2
d_bar: 12 mm
s: 200 mm
rho_w_project: 0.002
A_s_bot: 1257 mm^2
A_s_top: 2124 mm^2
A_s_top_cont: 1062 mm^2
x_out: [0 m, 1 m, 3 m, 6.25 m, 7.75 m, 8 m, 11 m]
