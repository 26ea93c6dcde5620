# Lips, Muttoni and Fernández Ruiz (EPFL 2011), punching design example to Model Code 2010, level I:
# the corner column, with the resistances of SIA 262. Punching is not satisfied.
position: corner
N_d: 93 kN
shape: rectangular
c_x: 260 mm
c_y: 260 mm
l_x: 6 m
l_y: 5.6 m
d_x: 200 mm
d_y: 200 mm
concrete: C30/37
steel: B500B
E_s: 200 GPa
D_max: 32 mm
level: 1
q_d: 0 kN/m^2
M_dx: 0 kNm
M_dy: 0 kNm
k_e_method: approximate
