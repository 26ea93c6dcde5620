# ETH Zurich, lecture notes Stahlbeton, example 7.4, with stirrups and detailing added.
l: 20 m
h: 1 m
b: 0.4 m
g_1k: 0 kN/m
q_k: 6 kN/m
concrete: C40/50
f_cd: 24.6 MPa
steel: B500B
strand: Y1770
n_tendons: 1
n_strands: 7
A_strand: 150 mm^2
k_p0: 0.6
k_inf: 1.0
f: 400 mm
e_A: 0 mm
d: 950 mm
A_s: 0 mm^2
a_sw: 785 mm^2/m
alpha: 45 deg
k_c: 0.55
k_H: 0.5
c_nom_p: 40 mm
anchor_layout: row
sigma_s_burst: 250 MPa
