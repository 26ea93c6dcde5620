# ETH Zurich, lecture notes Stahlbeton, section 7.3.1. The source names no concrete class; C30/37 is assumed.
rectangles: [{b: 1000 mm, h: 200 mm}]
bars: []
tendons: [{A: 300 mm^2, d: 170 mm, sigma_0: 1239 MPa}]
tensioning: post
concrete: C30/37
steel: B500B
strand: Y1770
E_c: 30 GPa
E_p: 200 GPa
f_ct: 3 MPa
f_py: 1570 MPa
N_k: 0 kN
N_d: 0 kN
c_table: [200 mm, 170 mm, 150 mm, 120 mm, 90 mm, 60 mm, 50 mm]
