errata:
  - In the copy that was available, (7.34) to (7.37) show the same letter for the strip force P and the distributed force p. Dimensions require p in (7.34), P in (7.35) and (7.37), and the sum P_x + p_x l_y in (7.36).
  - The coefficient 0.015 of (7.38) is rounded from 0.01485 and holds only for 1239 MPa and equal sags. The notebook uses the general form; its mass_p_req is mu_p of the source.
  - The source gives the mean concrete stress as a positive number; here compression is negative.
  - The example fixes the loads, the spans and f = 2h/3. The split of 60 % is taken from 7.6.2 a, and tendon sizes and cover were added.
unconfirmed:
  - The bound of 2 on the load ratio is hard to read in the source. It is taken as an upper limit, since the example uses 1.83.
  - The room for both sags where tendons cross, less one duct height at each crossing, is the workbook's own estimate.
cases:
  - name: panel-8.4x7.8
    source: ETH Zurich, lecture notes Stahlbeton, section 7.6.2 b
    inputs: {l_x: 8.4 m, l_y: 7.8 m, h: 240 mm, g_1k: 2.5 kN/m^2, q_k: 2.5 kN/m^2, f_x: 160 mm, f_y: 160 mm, k_col_x: 0.6, strand: Y1770,
        A_strand: 150 mm^2, n_strands_col: 4, n_strands_dist: 1, k_p0: 0.7, k_inf: 0.85, c_nom_p: 25 mm, h_duct: 21 mm}
    expect:
      g_0k: {value: 6.0 kN/m^2, printed: 6 kN/m^2}
      k_load: {value: 1.8333}
      u_0: {value: 8.25 kN/m^2}
      P_x_tot: {value: 3547.3 kN}
      P_y_tot: {value: 3293.9 kN}
      P_x: {value: 2128.4 kN}
      p_x: {value: 181.91 kN/m}
      P_y: {value: 1317.6 kN}
      p_y: {value: 235.28 kN/m}
      u_x: {value: 3.3 kN/m^2}
      u_y: {value: 4.95 kN/m^2}
      u_col_x: {value: 38.61 kN/m}
      u_col_y: {value: 27.72 kN/m}
      V_p: {value: 540.54 kN}
      sigma_cp_x: {value: -1.8949 MPa, abs: 0.01 MPa}
      sigma_cp_y: {value: -1.6339 MPa, abs: 0.01 MPa}
      n_col_x: {value: 3}
      n_dist_x: {value: 8}
      n_col_y: {value: 2}
      n_dist_y: {value: 11}
      mass_p_req: {value: 5.3658 kg/m^2, printed: 5.4 kg/m^2}
      mass_p_prov: {value: 5.6826 kg/m^2}
    checks: {sag_x: pass, sag_y: pass}
  - name: banded-in-x-heavy-load
    source: recomputed
    inputs: {l_x: 10 m, l_y: 8 m, h: 300 mm, g_1k: 3 kN/m^2, q_k: 7.5 kN/m^2, f_x: 215 mm, f_y: 195 mm, k_col_x: 1.0, strand: Y1860,
        A_strand: 150 mm^2, n_strands_col: 4, n_strands_dist: 2, k_p0: 0.7, k_inf: 0.85, c_nom_p: 30 mm, h_duct: 21 mm}
    expect:
      slenderness: {value: 33.333}
      k_load: {value: 2.0}
      u_0: {value: 11.25 kN/m^2}
      u_inf: {value: 9.5625 kN/m^2}
      P_x: {value: 5232.6 kN}
      p_x: {value: 0.0 kN/m, abs: 0.01 kN/m}
      P_y: {value: 0.0 kN, abs: 0.01 kN}
      p_y: {value: 461.54 kN/m}
      u_col_x: {value: 90.0 kN/m}
      V_p: {value: 900.0 kN}
      n_col_x: {value: 7}
      n_dist_x: {value: 0, abs: 0.01}
      n_col_y: {value: 0, abs: 0.01}
      n_dist_y: {value: 12}
      mass_p_req: {value: 6.7262 kg/m^2}
      mass_p_prov: {value: 6.9472 kg/m^2}
      f_max: {value: 219.0 mm}
    checks: {sag_x: pass, sag_y: pass}
  - name: share-in-percent
    refused: a share must be from 0 to 1
    inputs: {l_x: 8.4 m, l_y: 7.8 m, h: 240 mm, g_1k: 2.5 kN/m^2, q_k: 2.5 kN/m^2, f_x: 160 mm, f_y: 160 mm, k_col_x: 60, strand: Y1770,
        A_strand: 150 mm^2, n_strands_col: 4, n_strands_dist: 1, k_p0: 0.7, k_inf: 0.85, c_nom_p: 25 mm, h_duct: 21 mm}
