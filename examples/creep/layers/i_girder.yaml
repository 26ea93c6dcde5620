# A pretensioned I-girder with two layers of strand and two of bars, with both stress checks. Not a published example.
rectangles:
  - {b: 600 mm, h: 150 mm}
  - {b: 160 mm, h: 850 mm}
  - {b: 450 mm, h: 200 mm}
layers:
  - {A: 804 mm^2, d: 50 mm, E: 205 GPa}
  - {A: 300 mm^2, d: 100 mm, E: 195 GPa, sigma_0: 1100 MPa, Delta_sigma_pr: 20 MPa}
  - {A: 2100 mm^2, d: 1090 mm, E: 195 GPa, sigma_0: 1350 MPa, Delta_sigma_pr: 55 MPa}
  - {A: 1257 mm^2, d: 1150 mm, E: 205 GPa}
E_c: 37 GPa
phi: 2.0
eps_cs: -0.00035
M_g: 900 kNm
M_q: 700 kNm
sigma_c_adm: 22 MPa
f_ct: 3.8 MPa
