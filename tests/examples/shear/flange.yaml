errata:
  - The slides call v_max, v_web, v_flange, v_bay, t_bay and t_d by the names s_max, s_w, s_f, n_xy, f_q and t_s, and both stress blocks c.
  - Slide 48 gives 587 / 1.110 as 533 kN/m, and slide 53 continues with 530. The quotient is 529, so the printed 242.3 and 113.0 kN/m are about 0.5 % high.
  - The plan of slides 49 and 50 was not at hand. The bays are reconstructed from the stress field of the web and the flange angle is taken as the web's 38.7°, which gives 410 kN/m against the printed 411. The bottom bars are assumed.
  - The last remark of slide 53 writes two cotangents where tan α_f = 0.5 and α_f = 45° are meant.
  - Slide 47 calls it merely uneconomical to add the steel for bending and for transverse tension. It is unsafe where the tension acts outside the bars, as in the lecture's own example (1158 against 1299 mm²/m).
unconfirmed:
  - The checks of the flange struts and of ductility are added to the lecture's method; the strut stress is a mean over the flange thickness.
  - The warning against struts flatter than 35° in a tension flange is our own choice.
cases:
  - name: t-beam-stress-field
    source: ETH Zurich, Stahlbeton I (Kaufmann, 2022), 3.4 Querkraft, slides 49-51; bays and alpha_f reconstructed
    inputs: {model: stress_field, b_eff: 4.52 m, b_w: 0.4 m, h_f: 180 mm, concrete: C25/30, steel: B500B, A_s: 4948 mm^2, k_c: 0.55,
        m_d: -13.3 kN*m/m, a_edge_top: 35 mm, a_edge_bot: 35 mm, a_s_bot: 393 mm^2/m, a_s_top: 1340 mm^2/m, alpha_f: 38.7
          deg, bays: [{l: 1.387 m, Delta_F: 366.9 kN}, {l: 1.387 m, Delta_F: 606.5 kN}, {l: 1.387 m, Delta_F: 479.3 kN},
          {l: 1.387 m, Delta_F: 352.1 kN}, {l: 1.387 m, Delta_F: 224.9 kN}, {l: 1.065 m, Delta_F: 86.3 kN}]}
    expect:
      h_c_long: {value: 28.86 mm}
      z_t: {value: 14.43 mm, printed: 14.4 mm}
      v_bay: {value: [132.26 kN/m, 218.64 kN/m, 172.78 kN/m, 126.93 kN/m, 81.074 kN/m, 40.516 kN/m]}
      F_tie: {value: [146.97 kN, 242.95 kN, 192 kN, 141.04 kN, 90.089 kN, 34.57 kN]}
      t_bay: {value: [162.2 kN/m, 410.31 kN/m, 253.02 kN/m, 152.39 kN/m, 82.481 kN/m, 36.317 kN/m]}
      x_tie: {value: [2.7733 m, 3.6794 m, 4.2715 m, 5.0303 m, 5.9559 m, 7.0481 m, 8 m]}
      b_used: {value: 4.4436 m}
      t_d: {value: 410.31 kN/m, printed: 411 kN/m}
      sigma_c: {value: 2.4893 MPa}
      h_c_trans: {value: 9.3909 mm, printed: 9.4 mm}
      n_c: {value: 154.95 kN/m, printed: 155.1 kN/m}
      n_s_top: {value: 565.26 kN/m, printed: 566.1 kN/m}
      n_s_bot: {value: 0 kN/m, abs: 0.5 kN/m}
      n_Rd_top: {value: 582.9 kN/m, printed: 583 kN/m}
      a_s_top_req: {value: 1299.4 mm^2/m}
      a_s_added: {value: 1158.3 mm^2/m}
    checks: {width: pass, reinforcement_top: pass, reinforcement_bot: pass, flange_crushing: pass, ductility: pass}
  - name: t-beam-simplified
    source: ETH Zurich, Stahlbeton I (Kaufmann, 2022), 3.4 Querkraft, slides 48 and 52-53, with the slab's original bars 10
        at 200
    inputs: {model: simplified, b_eff: 4.52 m, b_w: 0.4 m, h_f: 180 mm, concrete: C25/30, steel: B500B, A_s: 4948 mm^2, k_c: 0.55,
        m_d: -13.3 kN*m/m, a_edge_top: 35 mm, a_edge_bot: 35 mm, a_s_bot: 393 mm^2/m, a_s_top: 393 mm^2/m, alpha_f: 25
          deg, V_d: 587 kN, z: 1.11 m}
    expect:
      v_max: {value: 528.83 kN/m, printed: 533 kN/m, rel: 0.01}
      v_web: {value: 46.799 kN/m, printed: 46.9 kN/m}
      v_flange: {value: 241.01 kN/m, printed: 242.3 kN/m, rel: 0.01}
      t_d: {value: 112.39 kN/m, printed: 113.0 kN/m, rel: 0.01}
      sigma_c: {value: 3.4958 MPa}
      h_c_trans: {value: 6.6791 mm}
      n_s_top: {value: 222.59 kN/m}
      a_s_top_req: {value: 511.71 mm^2/m}
      a_s_added: {value: 473.43 mm^2/m}
    checks: {reinforcement_top: fail, reinforcement_bot: pass, flange_crushing: pass, ductility: pass}
  - name: tension-flange
    source: recomputed
    inputs: {model: simplified, b_eff: 2.4 m, b_w: 0.5 m, h_f: 240 mm, concrete: C30/37, steel: B500B, V_d: -1250 kN, z: 1.25
          m, k_outstand: 0.3, alpha_f: 40 deg, k_c: 0.4, z_chord: 120 mm, m_d: -9 kN*m/m, a_edge_top: 40 mm, a_edge_bot: 45
          mm, a_s_top: 524 mm^2/m, a_s_bot: 393 mm^2/m}
    expect:
      v_max: {value: 1000 kN/m}
      v_flange: {value: 300 kN/m}
      t_d: {value: 251.73 kN/m}
      sigma_c: {value: 2.5386 MPa}
      h_c_trans: {value: 0 mm, abs: 0.5 mm}
      n_s_top: {value: 179.87 kN/m}
      n_s_bot: {value: 71.861 kN/m}
      a_s_top_req: {value: 413.49 mm^2/m}
      a_s_bot_req: {value: 165.2 mm^2/m}
    checks: {reinforcement_top: pass, reinforcement_bot: pass, flange_crushing: pass, ductility: pass}
  - name: struts-too-flat
    refused: too flat for the stress field
    inputs: {model: stress_field, b_eff: 4.52 m, b_w: 0.4 m, h_f: 180 mm, concrete: C25/30, steel: B500B, A_s: 4948 mm^2, k_c: 0.55,
        m_d: -13.3 kN*m/m, a_edge_top: 35 mm, a_edge_bot: 35 mm, a_s_bot: 393 mm^2/m, a_s_top: 1340 mm^2/m, alpha_f: 25
          deg, bays: [{l: 1.387 m, Delta_F: 313.4 kN}, {l: 1.387 m, Delta_F: 660 kN}, {l: 1.387 m, Delta_F: 479.3 kN},
          {l: 1.387 m, Delta_F: 352.1 kN}, {l: 1.387 m, Delta_F: 224.9 kN}, {l: 1.065 m, Delta_F: 86.3 kN}]}
