errata:
  - Example 7.1 makes no check of decompression. Its bottom edge is in slight tension under the permanent load, so that check fails here.
  - The lever arm e_p in (7.31) belongs to a figure that was not available. Equilibrium requires it to be measured from the middle between the chords, not from the centroid. F_t of the source is F_bot here, and F_c is -F_top.
  - Example 7.4 finds a decompression moment of 656 kNm because it lets the tendon force grow with the load (7.19). With a constant force, as here, it is 632 kNm.
  - Examples 7.1 and 7.4 cover neither shear nor detailing. Those inputs were added, and so was the class C40/50 of example 7.4.
unconfirmed:
  - The shear at stressing, with the factor 0.8 on favourable self-weight, is the workbook's own rule.
  - One duct diameter clear between the ducts is the workbook's own rule.
  - Least radius, duct size and anchorage spacing are the estimates of the lecture notes, not values of a prestressing system.
cases:
  - name: rectangle-16m
    source: ETH Zurich, lecture notes Stahlbeton, example 7.1
    inputs: {l: 16 m, h: 1.5 m, b: 1.75 m, g_1k: 28 kN/m, q_k: 14 kN/m, concrete: C30/37, steel: B500B, strand: Y1770, n_tendons: 1,
        n_strands: 19, A_strand: 150 mm^2, k_p0: 0.7, k_inf: 0.85, f: 0.6 m, e_A: 0 m, d: 1440 mm, A_s: 0 mm^2, a_sw: 2260
          mm^2/m, alpha: 45 deg, k_c: 0.55, k_H: 0.5, c_nom_p: 50 mm, anchor_layout: row, sigma_s_burst: 250 MPa}
    expect:
      A_c: {value: 2.625 m^2, printed: 2.625 m^2}
      I_c: {value: 0.49219 m^4, printed: 0.4922 m^4}
      g_0k: {value: 65.625 kN/m, printed: 65.625 kN/m}
      M_d: {value: 4716.6 kN*m, printed: 4717 kN*m}
      M_Rd: {value: 4876.5 kN*m, printed: 4877 kN*m}
      P_0: {value: 3531.1 kN, printed: 3531 kN}
      P_inf: {value: 3001.5 kN, printed: 3001 kN}
      sigma_c_top_mid_0: {value: -1.3167 MPa, printed: -1.32 MPa, abs: 0.01 MPa}
      sigma_c_bot_mid_0: {value: -1.3737 MPa, printed: -1.37 MPa, abs: 0.01 MPa}
      sigma_c_top_mid_inf: {value: -3.6472 MPa, printed: -3.65 MPa}
      sigma_c_bot_mid_inf: {value: 1.3604 MPa, printed: 1.36 MPa, abs: 0.01 MPa}
      M_dec: {value: 2551.3 kN*m}
      V_p: {value: 374.34 kN}
      a_sw_req: {value: 1088.7 mm^2/m}
      R_min: {value: 6.6732 m}
      s_anchor_min: {value: 427.08 mm}
      d_duct: {value: 106.77 mm}
      e_duct: {value: 16.016 mm}
      A_s_burst: {value: 3531.1 mm^2}
    checks: {bending: pass, ductility: pass, decompression: fail, cracking: pass, compression: pass, stirrups: pass, web_crushing: pass,
        radius: pass, duct_cover: pass, duct_width: pass, anchor_edge: pass}
  - name: rectangle-20m
    source: ETH Zurich, lecture notes Stahlbeton, example 7.4, bending resistance
    inputs: {l: 20 m, h: 1 m, b: 0.4 m, g_1k: 0 kN/m, q_k: 6 kN/m, concrete: C40/50, f_cd: 24.6 MPa, steel: B500B, strand: Y1770,
        n_tendons: 1, n_strands: 7, A_strand: 150 mm^2, k_p0: 0.6, k_inf: 1.0, f: 400 mm, e_A: 0 mm, d: 950 mm, A_s: 0
          mm^2, a_sw: 785 mm^2/m, alpha: 45 deg, k_c: 0.55, k_H: 0.5, c_nom_p: 40 mm, anchor_layout: row, sigma_s_burst: 250
          MPa}
    expect:
      g_0k: {value: 10.0 kN/m, printed: 10 kN/m}
      P_0: {value: 1115.1 kN, printed: 1115 kN}
      x_u: {value: 165.71 mm}
      M_Rd: {value: 1149.8 kN*m, printed: 1150 kN*m}
      q_adm: {value: 6.3305 kN/m, printed: 6.3 kN/m}
      M_dec: {value: 631.89 kN*m}
      sigma_c_bot_mid_inf: {value: 2.5217 MPa}
      c_duct: {value: 57.875 mm}
    checks: {bending: pass, ductility: pass, decompression: pass, cracking: pass, compression: pass, stirrups: pass, web_crushing: pass,
        radius: pass, duct_cover: pass, duct_width: pass, anchor_edge: pass}
  - name: t-beam-24m
    source: recomputed
    inputs: {l: 24 m, h: 1.5 m, b: 1.6 m, b_w: 500 mm, h_f: 160 mm, g_1k: 12 kN/m, q_k: 18 kN/m, concrete: C35/45, steel: B500B,
        strand: Y1860, n_tendons: 2, n_strands: 12, A_strand: 150 mm^2, k_p0: 0.7, k_inf: 0.85, f: 680 mm, e_A: 50 mm,
        d: 1440 mm, A_s: 2124 mm^2, a_sw: 1130 mm^2/m, alpha: 35 deg, k_c: 0.55, k_H: 0.5, c_nom_p: 50 mm, anchor_layout: column,
        sigma_s_burst: 250 MPa}
    expect:
      z_c: {value: 622.66 mm}
      I_c: {value: 0.20499 m^4}
      x_u: {value: 219.89 mm}
      M_Rd: {value: 7597.3 kN*m}
      sigma_c_bot_A_0: {value: -6.0648 MPa}
      sigma_c_bot_mid_0: {value: -12.572 MPa}
      sigma_c_bot_mid_inf: {value: -0.37186 MPa, abs: 0.01 MPa}
      M_dec: {value: 3913.7 kN*m}
      x_v: {value: 1.8509 m}
      V_d: {value: 755.63 kN}
      V_w: {value: 375.48 kN}
      b_w_nom: {value: 415.15 mm}
      sigma_cw: {value: 1.4853 MPa, abs: 0.01 MPa}
      a_sw_req: {value: 466.36 mm^2/m}
      e_p: {value: 74.246 mm}
      F_bot: {value: -764.5 kN}
      F_top: {value: -2665.2 kN}
      a_edge_min: {value: 219.71 mm}
    checks: {bending: pass, ductility: pass, decompression: pass, cracking: pass, compression: pass, stirrups: pass, web_crushing: pass,
        radius: pass, duct_cover: pass, duct_width: pass, anchor_edge: pass}
  - name: transfer-beam-reversed-shear
    source: recomputed
    inputs: {l: 10 m, h: 1.4 m, b: 0.8 m, g_1k: 180 kN/m, q_k: 50 kN/m, concrete: C40/50, steel: B500B, strand: Y1860, n_tendons: 2,
        n_strands: 12, A_strand: 150 mm^2, k_p0: 0.7, k_inf: 0.85, f: 750 mm, e_A: -280 mm, d: 1340 mm, A_s: 2120 mm^2,
        a_sw: 1508 mm^2/m, alpha: 35 deg, k_c: 0.55, k_H: 0.5, c_nom_p: 50 mm, anchor_layout: row, sigma_s_burst: 250
          MPa}
    expect:
      V_w: {value: 397.4 kN}
      V_w_0: {value: -831.04 kN}
      sigma_cw: {value: 2.0508 MPa}
      a_sw_req: {value: 1109.2 mm^2/m}
      F_bot: {value: 73.371 kN}
      A_s_bot_A_req: {value: 168.67 mm^2}
      b_w_req: {value: 354.56 mm}
    checks: {bending: pass, ductility: pass, decompression: pass, cracking: pass, compression: pass, stirrups: pass, web_crushing: pass,
        radius: pass, duct_cover: pass, duct_width: pass, anchor_edge: pass}
  - name: flange-and-web-widths-swapped
    refused: the web cannot be wider than the flange
    inputs: {l: 24 m, h: 1.5 m, b: 500 mm, b_w: 1.6 m, h_f: 160 mm, g_1k: 12 kN/m, q_k: 18 kN/m, concrete: C35/45, steel: B500B,
        strand: Y1860, n_tendons: 2, n_strands: 12, A_strand: 150 mm^2, k_p0: 0.7, k_inf: 0.85, f: 680 mm, e_A: 50 mm,
        d: 1440 mm, A_s: 2124 mm^2, a_sw: 1130 mm^2/m, alpha: 35 deg, k_c: 0.55, k_H: 0.5, c_nom_p: 50 mm, anchor_layout: column,
        sigma_s_burst: 250 MPa}
