# ETH Zurich, Stahlbeton lecture notes, 8.6.2; l, c, D_max and level are assumed. Punching is not satisfied.
N_d: 5 MN
l: 3.2 m
shape: square
c: 0.7 m
h: 0.7 m
d: 600 mm
c_nom: 50 mm
d_bar: 26 mm
s: 200 mm
concrete: C30/37
steel: B500B
D_max: 32 mm
level: 2
