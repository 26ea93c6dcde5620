# A slab whose free edge is carried by a strong band. It has no published counterpart.
l_x: 6 m
l_y: 4.5 m
edge_x0: clamped
edge_x1: simple
edge_y0: clamped
edge_y1: free
q_d: 15 kN/m^2
c: 1.1 m
alpha_x: 0.4
k_clamp: 1.5
b_s: 0.8 m
d_x: 190 mm
d_y: 178 mm
concrete: C30/37
steel: B500B
