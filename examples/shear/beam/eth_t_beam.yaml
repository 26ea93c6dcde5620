# ETH Zurich, Stahlbeton I (2022), 3.4 Querkraft, slides 42-46.
# The load is reconstructed from the printed equations; the bars that run through are added.
l: 16 m
z: 1.11 m
b_w: 400 mm
concrete: C25/30
steel: B500B
q_d: 73.4 kN/m
support_A: direct
support_B: direct
k_c: 0.55
n_legs: 2
d_bar: 8 mm
s: 125 mm
rho_w_project: 0.002
A_s_bot: 4948 mm^2
A_s_bot_cont: 2827 mm^2
x_out: [0 m, 1 m, 4 m, 6.5 m, 8 m]
