# A top flange in tension over a support, with 30 % of the chord's bars in the outstand. Not a published example.
model: simplified
b_eff: 2.4 m
b_w: 0.5 m
h_f: 240 mm
concrete: C30/37
steel: B500B
V_d: -1250 kN
z: 1.25 m
k_outstand: 0.3
alpha_f: 40 deg
k_c: 0.4
z_chord: 120 mm
m_d: -9 kN*m/m
a_edge_top: 40 mm
a_edge_bot: 45 mm
a_s_top: 524 mm^2/m
a_s_bot: 393 mm^2/m
