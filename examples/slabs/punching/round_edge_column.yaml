# A round edge column with an overhang, at level 2. Not a published example.
position: edge
shape: round
c_x: 350 mm
overhang_x: 100 mm
l_x: 6.5 m
l_y: 7 m
d_x: 225 mm
d_y: 241 mm
a_sx: 1340 mm^2/m
a_sy: 1340 mm^2/m
concrete: C30/37
steel: B500B
D_max: 32 mm
level: 2
N_d: 310 kN
M_dx: 70 kNm
M_dy: 12 kNm
q_d: 15 kN/m^2
k_e_method: eccentricity
