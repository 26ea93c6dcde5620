errata:
  - Section 7.3.3 gives the strain plane and its resultants but neither material laws nor an example. The published case is one row of the slab in section 7.3.1.
unconfirmed:
  - The laws at failure (crushing at 3 ‰ also in a wholly compressed section, a stress block of 0.85 x_u for every shape, no hardening) are the workbook's choice.
  - The steel strains beyond which a warning is given, 45 ‰ in a bar and 20 ‰ in a tendon, are not confirmed from the standard.
cases:
  - name: slab-strip
    source: ETH Zurich, lecture notes Stahlbeton, section 7.3.1, table, by the method of 7.3.3
    inputs: {outline: [[-500 mm, 0 mm], [500 mm, 0 mm], [500 mm, 200 mm], [-500 mm, 200 mm]], bars: [], tendons: [{y: 0 mm,
            z: 170 mm, A: 300 mm^2, sigma_0: 1239 MPa}], tensioning: post, concrete: C30/37, steel: B500B, strand: Y1770,
        E_c: 30 GPa, E_p: 200 GPa, N_k: 0 kN, M_yk: 65.1 kN*m, M_zk: 0 kN*m, N_d: 0 kN, M_yd: 60 kN*m, M_zd: 0 kN*m}
    expect:
      chi_y: {value: 8.0403 mrad/m, printed: 8.04 mrad/m}
      Delta_eps: {value: [0.0063486]}
      eps_centroid: {value: 0.00032172}
      chi_z: {value: 0 mrad/m, abs: 0.001 mrad/m}
      A_cc: {value: 59987 mm^2}
      sigma_c_min: {value: -14.469 MPa}
      sigma_p: {value: [1446.6 MPa]}
      x_u: {value: 23.294 mm}
      M_Rd: {value: 63.4 kN*m}
    checks: {bending: pass, tendon_stress: pass}
  - name: column
    source: recomputed
    inputs: {outline: [[0 mm, 0 mm], [400 mm, 0 mm], [400 mm, 600 mm], [0 mm, 600 mm]], tendons: [], concrete: C30/37, steel: B500B,
        bars: [{y: 50 mm, z: 50 mm, A: 531 mm^2}, {y: 350 mm, z: 50 mm, A: 531 mm^2}, {y: 50 mm, z: 300 mm, A: 314 mm^2},
          {y: 350 mm, z: 300 mm, A: 314 mm^2}, {y: 50 mm, z: 550 mm, A: 531 mm^2}, {y: 350 mm, z: 550 mm, A: 531 mm^2}],
        N_k: -1100 kN, M_yk: 200 kN*m, M_zk: 80 kN*m, N_d: -1500 kN, M_yd: 280 kN*m, M_zd: 115 kN*m, sigma_c_adm: 18 MPa,
        sigma_s_adm: 300 MPa}
    expect:
      A_c: {value: 240000 mm^2}
      y_c: {value: 200 mm}
      z_c: {value: 300 mm}
      eps_centroid: {value: -6.8699e-05}
      chi_y: {value: 1.1295 mrad/m}
      chi_z: {value: 1.0492 mrad/m}
      A_cc: {value: 144330 mm^2}
      sigma_c_min: {value: -20.757 MPa}
      sigma_s: {value: [-39.707 MPa, -104.23 MPa, 18.18 MPa, -46.347 MPa, 76.068 MPa, 11.54 MPa]}
      N_Rd_min: {value: -5997.1 kN}
      N_Rd_max: {value: 1197.1 kN}
      x_u: {value: 330.15 mm}
      theta_u: {value: 44.587 deg}
      M_yRd: {value: 417.14 kN*m}
      M_zRd: {value: 171.33 kN*m}
      M_Rd: {value: 450.95 kN*m}
      sigma_s_u: {value: [-90.992 MPa, -435 MPa, 240.67 MPa, -151.63 MPa, 435 MPa, 180.03 MPa]}
    checks: {bending: pass, compression: fail, steel_stress: pass}
  - name: prestressed-edge-beam
    source: recomputed
    inputs: {outline: [[0 mm, 0 mm], [900 mm, 0 mm], [900 mm, 200 mm], [350 mm, 200 mm], [350 mm, 900 mm], [0 mm, 900 mm]],
        bars: [{y: 50 mm, z: 50 mm, A: 314 mm^2}, {y: 850 mm, z: 50 mm, A: 314 mm^2}, {y: 50 mm, z: 850 mm, A: 531 mm^2},
          {y: 300 mm, z: 850 mm, A: 531 mm^2}], tendons: [{y: 175 mm, z: 740 mm, A: 1050 mm^2, sigma_0: 1150 MPa}], tensioning: post,
        concrete: C35/45, steel: B500B, strand: Y1860, N_k: 0 kN, M_yk: 900 kN*m, M_zk: -60 kN*m, N_d: 0 kN, M_yd: 1300
          kN*m, M_zd: -90 kN*m, sigma_c_adm: 21 MPa}
    expect:
      A_c: {value: 425000 mm^2}
      y_c: {value: 291.47 mm}
      z_c: {value: 359.41 mm}
      eps_centroid: {value: 9.085e-05}
      chi_y: {value: 1.3184 mrad/m}
      chi_z: {value: -1.2294 mrad/m}
      A_cc: {value: 168840 mm^2}
      sigma_c_min: {value: -25.972 MPa}
      sigma_s: {value: [-125.86 MPa, 75.766 MPa, 90.358 MPa, 153.37 MPa]}
      N_Rd_min: {value: -9444.5 kN}
      N_Rd_max: {value: 2194.7 kN}
      x_u: {value: 327.38 mm}
      theta_u: {value: -32.332 deg}
      M_yRd: {value: 1264 kN*m}
      M_zRd: {value: -87.505 kN*m}
      M_Rd: {value: 1267 kN*m}
      Delta_eps: {value: [0.0061287]}
      sigma_p: {value: [1282.7 MPa]}
      sigma_p_u: {value: [1390 MPa]}
    checks: {bending: fail, compression: fail, steel_stress: pass, tendon_stress: pass}
  - name: corners-out-of-order
    refused: "outline: the outline crosses"
    inputs: {outline: [[0 mm, 0 mm], [400 mm, 0 mm], [0 mm, 600 mm], [400 mm, 600 mm]], tendons: [], concrete: C30/37, steel: B500B,
        bars: [{y: 50 mm, z: 50 mm, A: 531 mm^2}, {y: 350 mm, z: 50 mm, A: 531 mm^2}, {y: 50 mm, z: 300 mm, A: 314 mm^2},
          {y: 350 mm, z: 300 mm, A: 314 mm^2}, {y: 50 mm, z: 550 mm, A: 531 mm^2}, {y: 350 mm, z: 550 mm, A: 531 mm^2}],
        N_k: -1100 kN, M_yk: 200 kN*m, M_zk: 80 kN*m, N_d: -1500 kN, M_yd: 280 kN*m, M_zd: 115 kN*m, sigma_c_adm: 18 MPa,
        sigma_s_adm: 300 MPa}
