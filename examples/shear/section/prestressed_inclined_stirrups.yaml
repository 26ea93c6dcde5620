# A prestressed web with ducts and inclined stirrups; not from a publication.
b_w: 350 mm
z: 1.6 m
concrete: C40/50
steel: B500B
n_legs: 2
d_bar: 18 mm
s: 125 mm
beta: 60 deg
V_d: 3600 kN
M_d: 5200 kNm
N_d: -400 kN
e: 180 mm
procedure: simplified
P_inf: 4200 kN
beta_p: 6 deg
e_p: 350 mm
d_ducts: 180 mm
k_H: 0.5
A_s_bot: 4241 mm^2
rho_w_project: 0.002
