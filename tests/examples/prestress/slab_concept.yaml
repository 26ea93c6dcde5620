errata:
  - The source truncates f, e_mid and d_p to whole millimetres and rounds v_d early. That moves most values by up to 1 %, and the small differences sigma_c_bot_mid_g and w_0 by more.
  - Its deflection formula takes the magnitude of e_A, which is right only while the anchorage lies above the centroid.
  - It uses d_p as the depth for shear without naming the bottom bars that this relies on.
  - It lets w_function pass at 36.7 mm against a limit of 34.3 mm. The notebook does not.
unconfirmed:
  - The factor 0.8 on favourable self-weight and the force t_bot_A in the bottom bars are the workbook's own rules.
  - A lower limit of 1.2 on k_g in the 2025 edition could not be confirmed and is not applied.
cases:
  - name: slab-12m-concept
    source: ETH Zurich, Stahlbeton II, Kolloquium 1, parts a-c
    inputs: {l: 12 m, h: 320 mm, g_1k: 2 kN/m^2, q_k: 3 kN/m^2, concrete: C30/37, D_max: 16 mm, strand: Y1860, n_strands: 4,
        A_strand: 150 mm^2, h_duct: 21 mm, c_nom_p: 30 mm, s_anchor_min: 215 mm, d_anchor: 128 mm, s_p: 600 mm, k_p0: 0.7,
        k_inf: 0.85, k_bal: 1.0, phi: 2.0, psi_1: 0.5, psi_2: 0.3, n_function: 350, n_comfort: 350, n_appearance: 300}
    expect:
      slenderness: {value: 37.5, printed: 37.5}
      q_d: {value: 18.0 kN/m^2, printed: 18 kN/m^2}
      m_d: {value: 324.0 kN*m/m, printed: 324 kN*m/m}
      a_edge_min: {value: 127.5 mm, printed: 128 mm}
      f: {value: 151.5 mm, printed: 151 mm}
      e_A: {value: -32.0 mm, printed: -32 mm}
      e_mid: {value: 119.5 mm, printed: 119 mm}
      p_inf_req: {value: 1188.1 kN/m, printed: 1192 kN/m}
      a_p_req: {value: 1073.6 mm^2/m, printed: 1077 mm^2/m}
      a_p: {value: 1000.0 mm^2/m, printed: 1000 mm^2/m}
      p_0: {value: 1302.0 kN/m, printed: 1302 kN/m}
      p_inf: {value: 1106.7 kN/m, printed: 1107 kN/m}
      sigma_c_top_A_0: {value: -6.51 MPa, printed: -6.5 MPa}
      sigma_c_bot_A_0: {value: -1.6275 MPa, printed: -1.6 MPa, abs: 0.01 MPa}
      sigma_c_top_A_inf: {value: -5.5335 MPa, printed: -5.5 MPa}
      sigma_c_bot_A_inf: {value: -1.3834 MPa, printed: -1.4 MPa, abs: 0.01 MPa}
      sigma_c_top_mid_0: {value: -3.3897 MPa, printed: -3.4 MPa}
      sigma_c_bot_mid_0: {value: -4.7478 MPa, printed: -4.7 MPa}
      sigma_c_top_mid_inf: {value: -9.4203 MPa, printed: -9.5 MPa}
      sigma_c_bot_mid_inf: {value: 2.5034 MPa, printed: 2.5 MPa}
      sigma_c_bot_mid_g: {value: -0.66062 MPa, printed: -0.6 MPa, abs: 0.01 MPa}
    checks: {anchor_edge: pass, anchor_spacing: pass, decompression: pass, cracking: pass, compression: pass, bending: pass,
        ductility: pass, tendon_yield: pass, tendon_strain: pass, shear: pass, deflection_function: fail, deflection_comfort: pass,
        deflection_appearance: pass}
  - name: slab-12m-verification
    source: ETH Zurich, Stahlbeton II, Kolloquium 1, parts d-e
    inputs: {l: 12 m, h: 320 mm, g_1k: 2 kN/m^2, q_k: 3 kN/m^2, concrete: C30/37, D_max: 16 mm, strand: Y1860, n_strands: 4,
        A_strand: 150 mm^2, h_duct: 21 mm, c_nom_p: 30 mm, s_anchor_min: 215 mm, d_anchor: 128 mm, s_p: 600 mm, k_p0: 0.7,
        k_inf: 0.85, k_bal: 1.0, phi: 2.0, psi_1: 0.5, psi_2: 0.3, n_function: 350, n_comfort: 350, n_appearance: 300}
    expect:
      x_u: {value: 81.765 mm}
      m_Rd: {value: 340.2 kN*m/m, printed: 340 kN*m/m}
      eps_p: {value: 0.013932, printed: 0.01392}
      v_d: {value: 105.48 kN/m, printed: 106 kN/m}
      beta_p: {value: 49.284 mrad, printed: 49.2 mrad}
      v_p: {value: 54.52 kN/m, printed: 54.5 kN/m}
      v_c: {value: 50.964 kN/m, printed: 51.5 kN/m}
      k_d: {value: 0.5292, printed: 0.53}
      v_Rd: {value: 162.7 kN/m, printed: 162 kN/m}
      t_bot_A: {value: 56.627 kN/m}
      a_s_bot_A_req: {value: 130.18 mm^2/m}
      u_0: {value: 10.958 kN/m^2, printed: 10.9 kN/m^2}
      u_inf: {value: 9.3147 kN/m^2, printed: 9.3 kN/m^2}
      w_0: {value: -0.53203 mm, printed: -0.3 mm, abs: 0.02 mm}
      w_g: {value: 26.877 mm, printed: 27.0 mm}
      w_q: {value: 8.8231 mm, printed: 8.8 mm}
      w_function: {value: 36.583 mm, printed: 36.7 mm}
      w_comfort: {value: 4.4116 mm, printed: 4.4 mm}
      w_appearance: {value: 34.818 mm, printed: 34.9 mm}
    checks: {anchor_edge: pass, anchor_spacing: pass, decompression: pass, cracking: pass, compression: pass, bending: pass,
        ductility: pass, tendon_yield: pass, tendon_strain: pass, shear: pass, deflection_function: fail, deflection_comfort: pass,
        deflection_appearance: pass}
  - name: slab-10m-spacing-chosen
    source: recomputed
    inputs: {l: 10 m, h: 300 mm, g_1k: 1.5 kN/m^2, q_k: 2 kN/m^2, concrete: C30/37, D_max: 32 mm, strand: Y1860, n_strands: 4,
        A_strand: 150 mm^2, h_duct: 21 mm, c_nom_p: 30 mm, s_anchor_min: 215 mm, d_anchor: 140 mm, k_p0: 0.7, k_inf: 0.85,
        k_bal: 0.9, phi: 2.0, psi_1: 0.5, psi_2: 0.3, n_function: 350, n_comfort: 350, n_appearance: 300}
    expect:
      a_p_req: {value: 765.59 mm^2/m}
      s: {value: 750.0 mm}
      a_p: {value: 800.0 mm^2/m}
      m_dec: {value: 141.21 kN*m/m}
      sigma_c_bot_mid_inf: {value: -0.24766 MPa, abs: 0.01 MPa}
      m_Rd: {value: 257.65 kN*m/m}
      v_c_0: {value: -19.222 kN/m}
      v_Rd: {value: 184.08 kN/m}
      t_bot_A: {value: 36.23 kN/m}
      w_function: {value: 10.944 mm}
    checks: {anchor_edge: pass, anchor_spacing: pass, decompression: pass, cracking: pass, compression: pass, bending: pass,
        ductility: pass, tendon_yield: pass, tendon_strain: pass, shear: pass, deflection_function: pass, deflection_comfort: pass,
        deflection_appearance: pass}
  - name: jacking-stress-as-initial-stress
    refused: "k_p0: the initial stress is at most 0.7"
    inputs: {l: 12 m, h: 320 mm, g_1k: 2 kN/m^2, q_k: 3 kN/m^2, concrete: C30/37, D_max: 16 mm, strand: Y1860, n_strands: 4,
        A_strand: 150 mm^2, h_duct: 21 mm, c_nom_p: 30 mm, s_anchor_min: 215 mm, d_anchor: 128 mm, s_p: 600 mm, k_p0: 0.75,
        k_inf: 0.85, k_bal: 1.0, phi: 2.0, psi_1: 0.5, psi_2: 0.3, n_function: 350, n_comfort: 350, n_appearance: 300}
