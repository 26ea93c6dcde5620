# B. Fritz, IABSE Publications 14 (1954), example C.VI. The outline is fitted to the paper's section values.
rectangles:
  - {b: 10.070 cm, h: 4 cm}
  - {b: 4.7457 cm, h: 12 cm}
  - {b: 10.505 cm, h: 4 cm}
layers:
  - {A: 0.196 cm^2, d: 1.6 cm, E: 2000000 kgf/cm^2, sigma_0: 3000 kgf/cm^2}
  - {A: 0.392 cm^2, d: 18.4 cm, E: 2000000 kgf/cm^2, sigma_0: 9056.1 kgf/cm^2}
net_section: false
E_c: 350000 kgf/cm^2
phi: 3.0
eps_cs: -0.00025
M_g: 25650 kgf*cm
M_q: 25650 kgf*cm
