# ETH Zurich, lecture notes Stahlbeton, example 7.4, with g + q = 16 kN/m. Its second load case has q_k: 15 kN/m.
l: 20 m
b: 400 mm
h: 1000 mm
f: 400 mm
e_A: 0 mm
A_p: 1050 mm^2
sigma_p0: 1062 MPa
concrete: C40/50
strand: Y1770
E_c: 36.6 GPa
f_cd: 24.63 MPa
g_1k: 0 kN/m
q_k: 6 kN/m
x_table: [0 m, 2 m, 4 m, 6 m, 8 m, 10 m]
x_V: 4 m
