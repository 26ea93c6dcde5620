errata:
  - The table gives a curvature of 2.26 mrad/m for c = 90 mm; equation (7.15) gives 3.26, and the rest of that row agrees with it.
  - The lever arms d - c/3 for c = 200 and 170 mm are 103.3 and 113.3 mm, not 102.3 and 112.3 mm. For c = 50 mm the top strain is 0.629 ‰, not 0.625 ‰.
  - Equations (7.15) and (7.16) leave out the concrete that the tendon displaces. The notebook deducts it, which changes this example by less than 0.1 %.
  - The source names no concrete class and gives no bending resistance; C30/37 is assumed for it. What it calls centric prestress is the state of zero curvature.
unconfirmed:
  - The laws at failure (crushing at 3 ‰ also in a wholly compressed section, a stress block of 0.85 x_u for every shape, no hardening) are the workbook's choice.
  - The steel strains beyond which a warning is given, 45 ‰ in a bar and 20 ‰ in a tendon, are not confirmed from the standard.
cases:
  - name: slab-strip
    source: ETH Zurich, lecture notes Stahlbeton, section 7.3.1
    inputs: {rectangles: [{b: 1000 mm, h: 200 mm}], tendons: [{A: 300 mm^2, d: 170 mm, sigma_0: 1239 MPa}], bars: [], tensioning: post,
        concrete: C30/37, strand: Y1770, steel: B500B, E_c: 30 GPa, E_p: 200 GPa, f_ct: 3 MPa, f_py: 1570 MPa, N_k: 0
          kN, N_d: 0 kN, c_table: [200 mm, 170 mm, 150 mm, 120 mm, 90 mm, 60 mm, 50 mm]}
    expect:
      A_i: {value: 201700 mm^2, printed: 201700 mm^2}
      I_i: {value: 6.7493e+08 mm^4, printed: 6.749e+08 mm^4}
      P_0: {value: 371.7 kN, printed: 371.7 kN}
      sigma_c_P0: {value: [2.052 MPa, -5.7828 MPa], printed: [2.05 MPa, -5.78 MPa]}
      chi_P0: {value: -1.3058 mrad/m, printed: -1.3 mrad/m}
      M_cen: {value: 26.439 kN*m, printed: 26.4 kN*m}
      P_cen: {value: 377.14 kN, printed: 377.1 kN}
      sigma_c_cen: {value: -1.8885 MPa, printed: -1.89 MPa}
      M_dec: {value: 39.261 kN*m, printed: 39.2 kN*m}
      P_dec: {value: 379.78 kN, printed: 379.8 kN}
      sigma_c_top_dec: {value: -3.7995 MPa, printed: -3.79 MPa}
      chi_dec: {value: 0.63324 mrad/m, printed: 0.63 mrad/m}
      M_cr: {value: 59.629 kN*m, printed: 59.6 kN*m}
      P_cr: {value: 383.96 kN, printed: 384 kN}
      sigma_c_top_cr: {value: -6.8351 MPa, printed: -6.84 MPa}
      chi_cr: {value: 1.6392 mrad/m, printed: 1.64 mrad/m}
      chi_table: {value: [0.63324 mrad/m, 0.8787 mrad/m, 1.1327 mrad/m, 1.7883 mrad/m, 3.2641 mrad/m, 8.0362 mrad/m, 12.571 mrad/m],
          printed: [0.63 mrad/m, 0.88 mrad/m, 1.13 mrad/m, 1.79 mrad/m, 2.26 mrad/m, 8.04 mrad/m, 12.57 mrad/m]}
      eps_c_top_table: {value: [-0.00012665, -0.00014938, -0.0001699, -0.0002146, -0.00029376, -0.00048217, -0.00062857], printed: [-0.000127,
            -0.000149, -0.00017, -0.000215, -0.000294, -0.000482, -0.000625]}
      P_table: {value: [379.78 kN, 380.92 kN, 382.27 kN, 386.28 kN, 396.58 kN, 433.95 kN, 471.43 kN], printed: [379.8 kN, 380.9
              kN, 382.3 kN, 386.3 kN, 396.6 kN, 434 kN, 471.5 kN]}
      M_table: {value: [39.261 kN*m, 43.17 kN*m, 45.873 kN*m, 50.216 kN*m, 55.522 kN*m, 65.093 kN*m, 72.286 kN*m], printed: [39.2
              kN*m, 43.2 kN*m, 45.9 kN*m, 50.2 kN*m, 55.5 kN*m, 65.1 kN*m, 72.3 kN*m]}
      M_yield: {value: 72.207 kN*m, printed: 72.3 kN*m}
      chi_yield: {value: 12.52 mrad/m, printed: 12.57 mrad/m}
      c_yield: {value: 50.08 mm, printed: 50 mm}
      x_u: {value: 23.294 mm}
      M_Rd: {value: 63.4 kN*m}
    checks: {min_reinforcement: pass}
  - name: tee-with-normal-force
    source: recomputed
    inputs: {rectangles: [{b: 1500 mm, h: 180 mm}, {b: 400 mm, h: 920 mm}], tendons: [{A: 1050 mm^2, d: 820 mm, sigma_0: 1150
              MPa}, {A: 1800 mm^2, d: 950 mm, sigma_0: 1200 MPa}], bars: [{A: 1539 mm^2, d: 50 mm}, {A: 2124 mm^2, d: 1040
              mm}], tensioning: post, concrete: C35/45, strand: Y1860, steel: B500B, N_k: -400 kN, M_k: 3100 kN*m, N_d: -500
          kN, M_d: 4000 kN*m, c_table: [800 mm, 500 mm, 350 mm]}
    expect:
      z_i: {value: 422.63 mm}
      I_i: {value: 8.1954e+10 mm^4}
      P_0: {value: 3367.5 kN}
      sigma_c_P0: {value: [3.5619 MPa, -19.776 MPa]}
      Delta_eps: {value: [0.0062923, 0.0066275]}
      M_cen: {value: 1732.6 kN*m}
      M_dec: {value: 2458.9 kN*m}
      chi_dec: {value: 0.25295 mrad/m}
      M_cr: {value: 2846 kN*m}
      chi_table: {value: [0.42508 mrad/m, 0.94353 mrad/m, 1.8821 mrad/m]}
      M_table: {value: [2805.2 kN*m, 3347.4 kN*m, 4076.3 kN*m]}
      M_yield: {value: 4506.9 kN*m}
      chi_yield: {value: 2.4671 mrad/m}
      chi_k: {value: 0.67248 mrad/m}
      sigma_c_top_k: {value: -14.313 MPa}
      sigma_p_k: {value: [1254.9 MPa, 1337.3 MPa]}
      sigma_s_k: {value: [-76.859 MPa, 59.62 MPa]}
      x_u: {value: 168.28 mm}
      M_Rd: {value: 4367.4 kN*m}
      sigma_p_u: {value: [1390 MPa, 1390 MPa]}
      sigma_s_u: {value: [-432.27 MPa, 435 MPa]}
      c_yield: {value: 310.54 mm}
      sigma_c_top_yield: {value: -26.841 MPa}
    checks: {first_yield: pass, decompression: fail, cracking_top: pass, cracking_bot: fail, min_reinforcement: pass, bending: pass}
  - name: hogging-moment-entered
    refused: a negative moment is outside the method
    inputs: {rectangles: [{b: 1500 mm, h: 180 mm}, {b: 400 mm, h: 920 mm}], tendons: [{A: 1050 mm^2, d: 820 mm, sigma_0: 1150
              MPa}, {A: 1800 mm^2, d: 950 mm, sigma_0: 1200 MPa}], bars: [{A: 1539 mm^2, d: 50 mm}, {A: 2124 mm^2, d: 1040
              mm}], tensioning: post, concrete: C35/45, strand: Y1860, steel: B500B, N_k: -400 kN, M_k: -3100 kN*m, N_d: -500
          kN, M_d: -4000 kN*m, c_table: [800 mm, 500 mm, 350 mm]}
