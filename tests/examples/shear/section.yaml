errata:
  - Slide 19 gives the chord strains in per cent. They are per mille, that is -0.0005 and 0.002.
  - The notes to slide 21 set α = 90° for vertical stirrups, where β is meant.
  - Both sources count the force in the top chord positive in compression. Here tension is positive in both chords.
  - In the web crushing mechanism, tan + 1/cos of the slip angle is √((1 - ω)/ω), not 1/√(ω - ω²); the final result is right. Its f_cd stands for k_c f_cd, and a_sd for a_sw.
unconfirmed:
  - The least angle of 40° under axial tension is attributed to SIA 262:2025. Applying it to any net tension is this workbook's own choice.
  - The least angle of the refined procedure, 20° + 10 000 ε_x, is missing from the copy of the lecture at hand. It agrees with the lecture's remarks on its example.
  - The cap of 0.65 on k_c and the floor of zero on ε_x are those of Model Code 2010.
  - The directions of e and e_p are deduced from equilibrium with (7.31), whose drawing was not at hand.
cases:
  - name: optimal-simplified
    source: ETH Zurich, Stahlbeton I (Kaufmann, 2022), 3.4 Querkraft, slides 19-20; V_d and M_d added
    inputs: {b_w: 300 mm, z: 500 mm, concrete: C30/37, steel: B500B, n_legs: 2, d_bar: 14 mm, s: 200 mm, beta: 90 deg, V_d: 600
          kN, M_d: 250 kN*m, N_d: 0 kN, rho_w_project: 0.002, procedure: simplified}
    expect:
      a_sw: {value: 1539.4 mm^2/m, printed: 1539 mm^2/m}
      rho_w: {value: 0.0051313, printed: 0.00513}
      omega_w: {value: 0.11161, printed: 0.112}
      alpha_opt: {value: 26.773 deg}
      alpha_d: {value: 30 deg}
      V_Rd_s: {value: 579.92 kN}
      V_Rd_c: {value: 714.47 kN}
      V_upper: {value: 663.58 kN}
    checks: {stirrups: fail, web_crushing: pass, min_stirrups: pass, spacing: pass}
  - name: optimal-refined
    source: ETH Zurich, Stahlbeton I (Kaufmann, 2022), 3.4 Querkraft, slides 19-20; V_d and M_d added
    inputs: {b_w: 300 mm, z: 500 mm, concrete: C30/37, steel: B500B, n_legs: 2, d_bar: 14 mm, s: 200 mm, beta: 90 deg, V_d: 600
          kN, M_d: 250 kN*m, N_d: 0 kN, rho_w_project: 0.002, procedure: refined, eps_x_top: -0.0005, eps_x_bot: 0.002}
    expect:
      eps_x: {value: 0.00075, printed: 0.00075}
      alpha_opt: {value: 26.87 deg}
      alpha_d: {value: 27.5 deg}
      k_c: {value: 0.55574}
      V_Rd_c: {value: 682.86 kN}
      V_Rd: {value: 643.17 kN}
      F_bot: {value: 1076.3 kN}
      F_top: {value: 76.295 kN}
    checks: {stirrups: pass, web_crushing: pass, min_stirrups: pass, spacing: pass}
  - name: overhang-45deg
    source: ETH Zurich, Stahlbeton I (Kaufmann, 2022), 3.4 Querkraft, slides 24-25 and 30, section 1 m left of the inner support;
        forces reconstructed
    inputs: {b_w: 400 mm, z: 1 m, concrete: C30/37, steel: B500B, n_legs: 2, d_bar: 12 mm, s: 200 mm, beta: 90 deg, V_d: -400
          kN, M_d: -350 kN*m, N_d: 0 kN, procedure: simplified, alpha: 45 deg, A_s_bot: 1257 mm^2, A_s_top: 2124 mm^2,
        rho_w_project: 0.002}
    expect:
      V_Rd_s: {value: 491.97 kN, printed: 492 kN}
      V_Rd_c: {value: 2200 kN, printed: 2200 kN}
      a_sw_req: {value: 919.54 mm^2/m, printed: 920 mm^2/m}
      F_bot: {value: -150 kN}
      F_top: {value: 550 kN}
      a_shift: {value: 500 mm}
      cot_theta: {value: 0.81305}
      M_upper: {value: -761.33 kN*m}
    checks: {stirrups: pass, web_crushing: pass, min_stirrups: pass, spacing: pass, chord_bot: pass, chord_top: pass}
  - name: prestressed-inclined-stirrups
    source: recomputed; formulas (7.30)-(7.33) of the ETH Zurich notes on prestressing, 7.4.1
    inputs: {b_w: 350 mm, z: 1.6 m, concrete: C40/50, steel: B500B, n_legs: 2, d_bar: 18 mm, s: 125 mm, beta: 60 deg, V_d: 3600
          kN, M_d: 5200 kN*m, N_d: -400 kN, e: 180 mm, procedure: simplified, P_inf: 4200 kN, beta_p: 6 deg, e_p: 350
          mm, d_ducts: 180 mm, k_H: 0.5, A_s_bot: 4241 mm^2, rho_w_project: 0.002}
    expect:
      b_w_nom: {value: 260 mm}
      V_w: {value: 3161 kN}
      rho_w: {value: 0.013432}
      alpha_d: {value: 41.953 deg}
      V_Rd: {value: 4147 kN}
      V_upper: {value: 4147 kN}
      alpha_slip: {value: 6.0943 deg}
      sigma_cw: {value: 10.062 MPa}
      F_bot: {value: 938.51 kN}
      F_top: {value: -3824.1 kN}
      a_shift: {value: 428.08 mm}
      M_upper: {value: 7666.1 kN*m}
    checks: {stirrups: pass, web_crushing: pass, min_stirrups: pass, spacing: pass, chord_bot: pass}
  - name: axial-tension
    source: recomputed
    inputs: {b_w: 300 mm, z: 500 mm, concrete: C30/37, steel: B500B, n_legs: 2, d_bar: 14 mm, s: 200 mm, beta: 90 deg, V_d: 600
          kN, M_d: 250 kN*m, N_d: 400 kN, rho_w_project: 0.002, procedure: simplified}
    expect:
      alpha_min: {value: 40 deg}
      alpha_opt: {value: 26.773 deg}
      alpha_d: {value: 40 deg}
      V_Rd_s: {value: 399.02 kN}
      V_Rd_c: {value: 812.47 kN}
      a_sw_req: {value: 2314.8 mm^2/m}
      F_bot: {value: 1057.5 kN}
      F_top: {value: 57.526 kN}
    checks: {stirrups: fail, web_crushing: pass, min_stirrups: pass, spacing: pass}
  - name: strains-in-per-mille
    refused: the chord strain is beyond crushing
    inputs: {b_w: 300 mm, z: 500 mm, concrete: C30/37, steel: B500B, n_legs: 2, d_bar: 14 mm, s: 200 mm, beta: 90 deg, V_d: 600
          kN, M_d: 250 kN*m, N_d: 0 kN, rho_w_project: 0.002, procedure: refined, eps_x_top: -1.5, eps_x_bot: 1.2}
