# A T-beam whose stress block reaches into the web. It has no published counterpart.
l: 24 m
h: 1.5 m
b: 1.6 m
b_w: 500 mm
h_f: 160 mm
g_1k: 12 kN/m
q_k: 18 kN/m
concrete: C35/45
steel: B500B
strand: Y1860
n_tendons: 2
n_strands: 12
A_strand: 150 mm^2
k_p0: 0.7
k_inf: 0.85
f: 680 mm
e_A: 50 mm
d: 1440 mm
A_s: 2124 mm^2
a_sw: 1130 mm^2/m
alpha: 35 deg
k_c: 0.55
k_H: 0.5
c_nom_p: 50 mm
anchor_layout: column
sigma_s_burst: 250 MPa
