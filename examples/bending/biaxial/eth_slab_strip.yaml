# ETH Zurich, lecture notes Stahlbeton, section 7.3.1, the row c = 60 mm. Concrete class and design moment are added.
outline: [[-500 mm, 0 mm], [500 mm, 0 mm], [500 mm, 200 mm], [-500 mm, 200 mm]]
bars: []
tendons: [{y: 0 mm, z: 170 mm, A: 300 mm^2, sigma_0: 1239 MPa}]
tensioning: post
concrete: C30/37
steel: B500B
strand: Y1770
E_c: 30 GPa
E_p: 200 GPa
N_k: 0 kN
M_yk: 65.1 kNm
M_zk: 0 kNm
N_d: 0 kN
M_yd: 60 kNm
M_zd: 0 kNm
