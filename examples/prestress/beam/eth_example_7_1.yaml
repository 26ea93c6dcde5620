# ETH Zurich, lecture notes Stahlbeton, example 7.1, with stirrups and detailing added. Decompression is not satisfied.
l: 16 m
h: 1.5 m
b: 1.75 m
g_1k: 28 kN/m
q_k: 14 kN/m
concrete: C30/37
steel: B500B
strand: Y1770
n_tendons: 1
n_strands: 19
A_strand: 150 mm^2
k_p0: 0.7
k_inf: 0.85
f: 0.6 m
e_A: 0 m
d: 1440 mm
A_s: 0 mm^2
a_sw: 2260 mm^2/m
alpha: 45 deg
k_c: 0.55
k_H: 0.5
c_nom_p: 50 mm
anchor_layout: row
sigma_s_burst: 250 MPa
