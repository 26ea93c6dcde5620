errata:
  - Slide 29 calls the demand on the stirrups, 400 kN/m, V_Rd,s. It is a force per length and no resistance.
  - The beam with an overhang has stirrups Ø12 at 200 mm on slide 24, which are used here, and Ø10 at 150 mm on slide 30.
  - The angle of the T-beam is 38.66°. Slide 43 rounds it to 38.7°, slide 46 to 38.6°, and the latter writes k_cd for k_c.
  - The text puts the governing section of the T-beam at z cot α from the edge of the support; the numbers measure it from the axis.
unconfirmed:
  - The drawings of both published beams were not at hand. Spans and loads are reconstructed from the printed forces.
  - At least a quarter of the bottom bars is anchored at an end support. The lecture does not give this rule.
  - The cap of 0.65 on k_c is that of Model Code 2010.
  - The check of the web at 45° for the whole shear force at a support is this workbook's own, cautious rule.
  - The layout of the truss reproduces both published beams. Its extension to point loads is this workbook's own.
cases:
  - name: overhang-8m
    source: ETH Zurich, Stahlbeton I (Kaufmann, 2022), 3.4 Querkraft, slides 24-40; geometry and load reconstructed, through
        bars added
    inputs: {l: 8 m, l_left: 0 m, l_right: 4 m, z: 1 m, b_w: 400 mm, concrete: C30/37, steel: B500B, q_d: 100 kN/m, support_A: hung,
        support_B: direct, alpha: 45 deg, k_c: 0.55, n_legs: 2, d_bar: 12 mm, s: 200 mm, rho_w_project: 0.002, A_s_bot: 1257
          mm^2, A_s_top: 2124 mm^2, A_s_top_cont: 1062 mm^2, x_out: [0 m, 1 m, 3 m, 6.25 m, 7.75 m, 8 m, 11 m]}
    expect:
      R_A: {value: 300 kN}
      M_span: {value: 450 kN*m, printed: 450 kN*m}
      M_B: {value: -800 kN*m, printed: -800 kN*m}
      V_gov: {value: [200 kN, 400 kN, 300 kN]}
      f_w: {value: [200 kN/m, 100 kN/m, 0 kN/m, 0 kN/m, 100 kN/m, 200 kN/m, 300 kN/m, 400 kN/m, 300 kN/m, 200 kN/m, 100 kN/m,
            0 kN/m], abs: 0.5 kN/m}
      a_sw_req: {value: 919.54 mm^2/m, printed: 920 mm^2/m}
      F_strut: {value: [-335.41 kN, -282.84 kN, -141.42 kN, -141.42 kN, -282.84 kN, -424.26 kN, -565.69 kN, -559.02 kN, -447.21
              kN, -424.26 kN, -282.84 kN, -141.42 kN]}
      F_hang: {value: [300 kN]}
      A_s_bot_req: {value: 1034.5 mm^2, printed: 1034 mm^2}
      A_s_top_req: {value: 1839.1 mm^2, printed: 1839 mm^2}
      F_anchor: {value: [150 kN, 100 kN], printed: [150 kN, 100 kN]}
      F_bot_truss: {value: [150 kN, 350 kN, 450 kN, 150 kN, -550 kN, -550 kN, 0 kN], abs: 1 kN}
      F_bot_shift: {value: [137.5 kN, 337.5 kN, 450 kN, 71.875 kN, -453.12 kN, -562.5 kN, -12.5 kN]}
      F_top_truss: {value: [0 kN, -150 kN, -450 kN, 150 kN, 800 kN, 800 kN, 100 kN], abs: 1 kN}
      F_top_field: {value: [0 kN, -150 kN, -450 kN, 250 kN, 784.38 kN, 800 kN, 100 kN], abs: 1 kN}
      F_top_section: {value: [150 kN, -150 kN, -450 kN, 240.63 kN, 915.63 kN, 1050 kN, 100 kN]}
      x_cut_top_field: {value: [6.7799 m, 9.4601 m]}
      x_cut_top_shift: {value: [6.7708 m, 9.4604 m]}
    checks: {stirrups: pass, web_crushing: pass, support_crushing: pass, min_stirrups: pass, spacing: pass, chord_bot: pass,
        chord_top: pass}
  - name: t-beam-16m
    source: ETH Zurich, Stahlbeton I (Kaufmann, 2022), 3.4 Querkraft, slides 42-46; load reconstructed, through bars added
    inputs: {l: 16 m, z: 1.11 m, b_w: 400 mm, concrete: C25/30, steel: B500B, q_d: 73.4 kN/m, support_A: direct, support_B: direct,
        k_c: 0.55, n_legs: 2, d_bar: 8 mm, s: 125 mm, rho_w_project: 0.002, A_s_bot: 4948 mm^2, A_s_bot_cont: 2827 mm^2,
        x_out: [0 m, 1 m, 4 m, 6.5 m, 8 m]}
    expect:
      R_A: {value: 587.2 kN, printed: 587 kN}
      l_bay: {value: 1.3874 m, printed: 1.387 m}
      alpha_d: {value: 38.662 deg, printed: 38.7 deg}
      V_gov: {value: [485.37 kN, 485.37 kN], printed: [485 kN, 485 kN]}
      F_post: {value: [485.37 kN, 383.53 kN, 281.7 kN, 179.87 kN, 78.036 kN, 0 kN, 0 kN, 78.036 kN, 179.87 kN, 281.7 kN, 383.53
              kN, 485.37 kN], abs: 1 kN}
      a_sw_req: {value: 804.25 mm^2/m, printed: 804 mm^2/m}
      sigma_cw: {value: 2.241 MPa, printed: 2.24 MPa}
      F_bot_max: {value: 2116 kN, printed: 2115 kN}
      F_anchor: {value: [366.96 kN, 366.96 kN], printed: [367 kN, 367 kN]}
      A_s_anchor: {value: [1216.1 mm^2, 1216.1 mm^2]}
      F_bot_field: {value: [366.97 kN, 804.23 kN, 1763.9 kN, 2091.4 kN, 2116 kN]}
      F_top_field: {value: [0 kN, -190.65 kN, -1397 kN, -1959.1 kN, -2116 kN], abs: 1 kN}
      x_cut_bot_field: {value: [2.1286 m, 13.871 m]}
    checks: {stirrups: pass, web_crushing: pass, support_crushing: pass, min_stirrups: pass, spacing: pass, chord_bot: pass}
  - name: point-loads
    source: recomputed
    inputs: {l: 7 m, l_left: 1.5 m, z: 0.8 m, b_w: 300 mm, concrete: C30/37, steel: B500B, q_d: 30 kN/m, q_d_bot: 12 kN/m, loads: [
          {x: 0 m, Q_d: 80 kN}, {x: 3.2 m, Q_d: 120 kN}, {x: 5.5 m, Q_d: 260 kN, chord: bottom}], support_A: direct, support_B: direct,
        alpha: 35 deg, k_c: 0.55, n_legs: 2, d_bar: 10 mm, s: 150 mm, rho_w_project: 0.002, A_s_bot: 2124 mm^2, A_s_top: 628
          mm^2, x_out: [1 m, 2.8 m, 5 m, 7.8 m]}
    expect:
      R_B: {value: 300.82 kN}
      x_0: {value: 5.5 m}
      V_gov: {value: [95.014 kN, 325.19 kN, 252.84 kN]}
      x_post: {value: [0.375 m, 1.125 m, 2 m, 3 m, 4 m, 5 m, 6 m, 7 m, 8 m]}
      f_w: {value: [118.67 kN/m, 160.67 kN/m, 343.18 kN/m, 301.18 kN/m, 139.18 kN/m, 97.179 kN/m, 186.82 kN/m, 228.82 kN/m,
            270.82 kN/m]}
      F_strut: {value: [-88.353 kN, -152.84 kN, -157.93 kN, -440.07 kN, -530.14 kN, -123.69 kN, -270.82 kN, -203.59 kN, -100.45
              kN, -206.16 kN, -347.08 kN, -414.32 kN, -354.74 kN]}
      sigma_cw: {value: 2.8288 MPa}
      F_hang: {value: [260 kN]}
      F_anchor: {value: [37.5 kN, 188.01 kN]}
      F_bot_truss: {value: [-37.5 kN, 438.15 kN, 891.83 kN, 511.54 kN]}
      F_bot_field: {value: [-72.344 kN, 526.34 kN, 878.52 kN, 414.48 kN]}
      F_top_field: {value: [179.27 kN, -148.37 kN, -759.11 kN, -92.126 kN]}
    checks: {stirrups: pass, web_crushing: pass, support_crushing: pass, min_stirrups: pass, spacing: pass, chord_bot: pass,
        chord_top: pass}
  - name: overhang-lifts-A
    refused: support A lifts off; the shear force does not change sign in the span
    inputs: {l: 4 m, l_left: 0 m, l_right: 3 m, z: 0.6 m, b_w: 300 mm, concrete: C30/37, steel: B500B, q_d: 20 kN/m, loads: [
          {x: 7 m, Q_d: 90 kN}], support_A: direct, support_B: direct, alpha: 40 deg, k_c: 0.55, n_legs: 2, d_bar: 10
          mm, s: 200 mm, x_out: [2 m]}
