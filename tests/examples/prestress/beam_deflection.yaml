errata:
  - Under 16 kN/m the compression depth at 8 m is 686 mm, not 486 mm. Under 25 kN/m the tendon force there is 1512 kN, not 1572 kN.
  - The deflection of 6.6 mm at decompression takes the tendon force as constant along the beam. With its variation it is 6.7 mm.
  - The shear force is split into 43 + 60 + 47 kN from differences over 4 m, one of them with 1125 kN for 1129 kN. The derivatives at the station give 59 + 60 + 31 kN.
  - The depth of 140.7 mm at failure is that of the stress block, 0.85 x_u.
  - The concrete, with f_ck = 41 MPa, is no standard class, so E_c and f_cd are entered.
unconfirmed:
  - The laws at failure (crushing at 3 ‰, a stress block of 0.85 x_u, a tendon that does not harden) are the workbook's choice.
  - The tendon strain beyond which a warning is given, 20 ‰, is not confirmed from the standard.
cases:
  - name: example-7-4-16kN
    source: ETH Zurich, lecture notes Stahlbeton, section 7.3.2, example 7.4, g + q = 16 kN/m
    inputs: {l: 20 m, b: 400 mm, h: 1000 mm, f: 400 mm, e_A: 0 mm, A_p: 1050 mm^2, sigma_p0: 1062 MPa, concrete: C40/50, strand: Y1770,
        E_c: 36.6 GPa, f_cd: 24.63 MPa, g_1k: 0 kN/m, q_k: 6 kN/m, x_table: [0 m, 2 m, 4 m, 6 m, 8 m, 10 m]}
    expect:
      g: {value: 10 kN/m, printed: 10 kN/m}
      P_0: {value: 1115.1 kN, printed: 1115 kN}
      chi_P0: {value: -0.36561 mrad/m, printed: -0.366 mrad/m}
      w_P0: {value: -15.234 mm, printed: -15.2 mm}
      M_dec: {value: 655.86 kN*m, printed: 656 kN*m}
      q_dec: {value: 3.1172 kN/m, printed: 3.1 kN/m}
      P_dec: {value: 1157.4 kN, printed: 1157 kN}
      chi_dec: {value: 0.15811 mrad/m, printed: 0.158 mrad/m}
      w_dec: {value: 6.7037 mm, printed: 6.6 mm}
      P_table: {value: [1115.1 kN, 1121.9 kN, 1136.9 kN, 1155.8 kN, 1172.1 kN, 1178.4 kN], printed: [1115 kN, 1122 kN, 1137 kN,
            1156 kN, 1172 kN, 1178 kN]}
      c_table: {value: [1000 mm, 1000 mm, 916.93 mm, 763.79 mm, 686.23 mm, 663.29 mm], printed: [1000 mm, 1000 mm, 917 mm, 764
              mm, 486 mm, 663 mm]}
      chi_table: {value: [0 mrad/m, 0.10364 mrad/m, 0.18473 mrad/m, 0.27066 mrad/m, 0.34002 mrad/m, 0.3659 mrad/m], printed: [0 mrad/m,
            0.104 mrad/m, 0.185 mrad/m, 0.271 mrad/m, 0.34 mrad/m, 0.366 mrad/m], abs: 0.001 mrad/m}
      w_table: {value: [0 mm, 4.2943 mm, 8.1826 mm, 11.328 mm, 13.396 mm, 14.119 mm], printed: [0 mm, 4.3 mm, 8.2 mm, 11.3 mm,
            13.4 mm, 14.1 mm], abs: 0.04 mm}
      M_Rd: {value: 1149.9 kN*m, printed: 1150 kN*m}
      q_adm: {value: 6.3321 kN/m, printed: 6.3 kN/m}
      Delta_eps: {value: 0.0056686}
      w_g: {value: 1.4904 mm}
      x_dec: {value: 3.2307 m}
      x_u: {value: 165.51 mm}
    checks: {bending: pass, decompression: pass, tendon_stress: pass}
  - name: example-7-4-25kN
    source: ETH Zurich, lecture notes Stahlbeton, section 7.3.2, example 7.4, g + q = 25 kN/m
    inputs: {l: 20 m, b: 400 mm, h: 1000 mm, f: 400 mm, e_A: 0 mm, A_p: 1050 mm^2, sigma_p0: 1062 MPa, concrete: C40/50, strand: Y1770,
        E_c: 36.6 GPa, f_cd: 24.63 MPa, g_1k: 0 kN/m, q_k: 15 kN/m, x_table: [0 m, 2 m, 4 m, 6 m, 8 m, 10 m], x_V: 4 m}
    expect:
      P_table: {value: [1115.1 kN, 1129.2 kN, 1254.6 kN, 1417.8 kN, 1511.9 kN, 1541.7 kN], printed: [1115 kN, 1129 kN, 1255 kN,
            1418 kN, 1572 kN, 1542 kN]}
      c_table: {value: [1000 mm, 736.45 mm, 355.03 mm, 286.28 mm, 270.82 mm, 267.54 mm], printed: [1000 mm, 736 mm, 355 mm, 286
              mm, 271 mm, 268 mm]}
      chi_table: {value: [0 mrad/m, 0.28442 mrad/m, 1.3598 mrad/m, 2.3633 mrad/m, 2.8161 mrad/m, 2.9423 mrad/m], printed: [0 mrad/m,
            0.285 mrad/m, 1.36 mrad/m, 2.364 mrad/m, 2.816 mrad/m, 2.943 mrad/m], abs: 0.009 mrad/m}
      w_table: {value: [0 mm, 33.086 mm, 64.713 mm, 90.983 mm, 107.98 mm, 113.83 mm], printed: [0 mm, 33.1 mm, 64.8 mm, 91.1 mm,
            108.1 mm, 114 mm], abs: 0.3 mm}
      w: {value: 113.83 mm, printed: 114 mm}
      V_parts: {value: [59.124 kN, 60.221 kN, 30.656 kN], printed: [43 kN, 60 kN, 47 kN]}
      x_dec: {value: 1.2399 m}
      sigma_p: {value: 1468.2 MPa}
      sigma_c_top: {value: -28.811 MPa}
      M_d: {value: 1800 kN*m}
    checks: {bending: fail, decompression: pass, tendon_stress: pass}
  - name: eccentric-anchors
    source: recomputed
    inputs: {l: 16 m, b: 350 mm, h: 850 mm, f: 240 mm, e_A: 70 mm, A_p: 1200 mm^2, sigma_p0: 1150 MPa, concrete: C35/45, strand: Y1860,
        g_1k: 6 kN/m, q_k: 9 kN/m, x_table: [1 m, 4 m, 8 m, 11 m], w_adm: 45 mm}
    expect:
      g: {value: 13.438 kN/m}
      P_0: {value: 1380 kN}
      Delta_eps: {value: 0.0062412}
      w_P0: {value: -19 mm}
      w_g: {value: -1.2472 mm}
      M_dec: {value: 655.65 kN*m}
      q_dec: {value: 7.0515 kN/m}
      w_dec: {value: 8.0689 mm}
      x_dec: {value: 4.541 m}
      P_table: {value: [1387.7 kN, 1428 kN, 1460.9 kN, 1440.6 kN]}
      c_table: {value: [850 mm, 850 mm, 730.56 mm, 818.81 mm]}
      chi_table: {value: [-0.011022 mrad/m, 0.28923 mrad/m, 0.44645 mrad/m, 0.35047 mrad/m], abs: 0.001 mrad/m}
      w_table: {value: [1.9956 mm, 7.5956 mm, 10.931 mm, 8.9997 mm]}
      w: {value: 10.931 mm}
      sigma_p: {value: 1217.4 MPa}
      sigma_c_top: {value: -11.427 MPa}
      x_u: {value: 254.85 mm}
      sigma_p_u: {value: 1390 MPa}
      M_Rd: {value: 1045.3 kN*m}
      q_adm: {value: 9.6837 kN/m}
    checks: {bending: pass, decompression: pass, tendon_stress: pass, deflection: pass}
  - name: tendon-depth-as-sag
    refused: the tendon must lie within the lower half of the section
    inputs: {l: 16 m, b: 350 mm, h: 850 mm, f: 735 mm, e_A: 70 mm, A_p: 1200 mm^2, sigma_p0: 1150 MPa, concrete: C35/45, strand: Y1860,
        g_1k: 6 kN/m, q_k: 9 kN/m, x_table: [1 m, 4 m, 8 m, 11 m], w_adm: 45 mm}
