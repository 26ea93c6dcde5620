# B. Fritz, IABSE Publications 14 (1954), example C.VI: the top tendon lies above the decoupling distance.
A_c: 139.25 cm^2
I_c: 6059 cm^4
W_top: 600 cm^3
W_bot: 612 cm^3
a_top: 8.5 cm
a_bot: 8.3 cm
A_p_top: 0.196 cm^2
A_p_bot: 0.392 cm^2
P_bed_top: 588 kgf
P_bed_bot: 3550 kgf
E_c: 350000 kgf/cm^2
E_p: 2000000 kgf/cm^2
phi: 3.0
eps_cs: -0.00025
M_g: 25650 kgf*cm
M_q: 25650 kgf*cm
