# An annular roof that carries a skylight on its free inner edge. It cracks. Not a published example.
r_0: 6 m
r_i: 1.5 m
edge_outer: simple
edge_inner: free
h: 320 mm
concrete: C35/45
nu: 0.2
phi: 2.0
g_1k: 1.5 kN/m^2
q_k: 1 kN/m^2
psi_2: 0.0
p_k: 4 kN/m
w_adm: 40 mm
