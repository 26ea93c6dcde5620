# A round column, with the soil checked. Not a published example.
N_d: 1800 kN
l: 2.4 m
shape: round
c: 400 mm
h: 650 mm
d: 570 mm
c_nom: 50 mm
d_bar: 18 mm
s: 150 mm
concrete: C25/30
steel: B500B
D_max: 32 mm
level: 2
sigma_Rd: 400 kN/m^2
