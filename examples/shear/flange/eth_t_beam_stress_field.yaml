# ETH Zurich, Stahlbeton I, 3.4 Querkraft, slides 49 to 51.
# The bays and alpha_f are reconstructed from the stress field of the web; the bottom bars are assumed.
model: stress_field
b_eff: 4.52 m
b_w: 0.4 m
h_f: 180 mm
concrete: C25/30
steel: B500B
A_s: 4948 mm^2
k_c: 0.55
m_d: -13.3 kN*m/m
a_edge_top: 35 mm
a_edge_bot: 35 mm
a_s_bot: 393 mm^2/m
a_s_top: 1340 mm^2/m
alpha_f: 38.7 deg
bays:
  - {l: 1.387 m, Delta_F: 366.9 kN}
  - {l: 1.387 m, Delta_F: 606.5 kN}
  - {l: 1.387 m, Delta_F: 479.3 kN}
  - {l: 1.387 m, Delta_F: 352.1 kN}
  - {l: 1.387 m, Delta_F: 224.9 kN}
  - {l: 1.065 m, Delta_F: 86.3 kN}
