# ETH Zurich, Stahlbeton I (2022), 3.4 Querkraft, slides 19-20.
# The section forces are added; the stirrups are not enough for them.
b_w: 300 mm
z: 500 mm
concrete: C30/37
steel: B500B
n_legs: 2
d_bar: 14 mm
s: 200 mm
beta: 90 deg
V_d: 600 kN
M_d: 250 kNm
N_d: 0 kN
rho_w_project: 0.002
procedure: simplified
