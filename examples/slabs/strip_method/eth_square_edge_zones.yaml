# ETH Zurich, Stahlbeton lecture notes, 8.6.2, solution 4 (mu = 13 q l^4/192).
# The source gives formulas; the dimensions and loads are chosen.
l_x: 10 m
l_y: 10 m
edge_x0: simple
edge_x1: simple
edge_y0: simple
edge_y1: simple
q_d: 12 kN/m^2
c: 2.5 m
alpha_x: 0.5
k_clamp: 2.0
d_x: 270 mm
d_y: 255 mm
concrete: C30/37
steel: B500B
