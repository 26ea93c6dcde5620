# An overhang, point loads and hanging loads; not from a publication.
l: 7 m
l_left: 1.5 m
z: 0.8 m
b_w: 300 mm
concrete: C30/37
steel: B500B
q_d: 30 kN/m
q_d_bot: 12 kN/m
loads:
- {x: 0 m, Q_d: 80 kN}
- {x: 3.2 m, Q_d: 120 kN}
- {x: 5.5 m, Q_d: 260 kN, chord: bottom}
support_A: direct
support_B: direct
alpha: 35 deg
k_c: 0.55
n_legs: 2
d_bar: 10 mm
s: 150 mm
rho_w_project: 0.002
A_s_bot: 2124 mm^2
A_s_top: 628 mm^2
x_out: [1 m, 2.8 m, 5 m, 7.8 m]
