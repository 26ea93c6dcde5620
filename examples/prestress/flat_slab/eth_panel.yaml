# ETH Zurich, lecture notes Stahlbeton, section 7.6.2 b, with tendon sizes and cover added.
l_x: 8.4 m
l_y: 7.8 m
h: 240 mm
g_1k: 2.5 kN/m^2
q_k: 2.5 kN/m^2
f_x: 160 mm
f_y: 160 mm
k_col_x: 0.6
strand: Y1770
A_strand: 150 mm^2
n_strands_col: 4
n_strands_dist: 1
k_p0: 0.7
k_inf: 0.85
c_nom_p: 25 mm
h_duct: 21 mm
