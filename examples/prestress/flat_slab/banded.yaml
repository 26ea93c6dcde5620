# Column strips in x and distributed tendons in y. It has no published counterpart.
l_x: 10 m
l_y: 8 m
h: 300 mm
g_1k: 3 kN/m^2
q_k: 7.5 kN/m^2
f_x: 215 mm
f_y: 195 mm
k_col_x: 1.0
strand: Y1860
A_strand: 150 mm^2
n_strands_col: 4
n_strands_dist: 2
k_p0: 0.7
k_inf: 0.85
c_nom_p: 30 mm
h_duct: 21 mm
