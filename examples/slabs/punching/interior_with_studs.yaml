# An interior column with shear studs, at level 2. Not a published example.
position: interior
shape: rectangular
c_x: 350 mm
c_y: 350 mm
l_x: 8 m
l_y: 7.2 m
d_x: 262 mm
d_y: 242 mm
a_sx: 2094 mm^2/m
a_sy: 2094 mm^2/m
concrete: C30/37
steel: B500B
D_max: 32 mm
level: 2
N_d: 1080 kN
M_dx: 45 kNm
M_dy: -20 kNm
q_d: 18 kN/m^2
k_e_method: eccentricity
A_sw: 2460 mm^2
d_bar_w: 14 mm
l_out: 700 mm
c_v: 25 mm
k_sys: 2.0
