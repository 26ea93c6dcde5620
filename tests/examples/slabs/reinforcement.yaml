errata:
  - Example 8.8 states its moments in kN, which means kNm/m. It gives no section or bars; those of the examples are assumed.
  - The principal directions above (8.14) are those where the twisting moment m_nt vanishes, not the bending moments.
unconfirmed: []
cases:
  - name: example-8.8
    source: ETH Zurich, Stahlbeton lecture notes, 8.5.1, example 8.8
    inputs: {m_x: [30 kN*m/m], m_y: [0 kN*m/m], m_xy: [20 kN*m/m], h: 220 mm, c_nom: 25 mm, concrete: C30/37, steel: B500B,
        outer_layer: x, bars_x_bot: {d_bar: 12 mm, s: 150 mm}, bars_y_bot: {d_bar: 10 mm, s: 200 mm}, bars_x_top: {d_bar: 8
            mm, s: 200 mm}, bars_y_top: {d_bar: 10 mm, s: 200 mm}, correction: false}
    expect:
      m_1: {value: [40 kN*m/m]}
      m_2: {value: [-10 kN*m/m]}
      m_dx_bot: {value: [50 kN*m/m]}
      m_dy_bot: {value: [20 kN*m/m]}
      m_dx_top: {value: [0 kN*m/m], abs: 0.01 kN*m/m}
      m_dy_top: {value: [20 kN*m/m]}
      m_Rdx_bot: {value: 59.299 kN*m/m}
      m_Rdy_bot: {value: 29.677 kN*m/m}
      m_Rdx_top: {value: 20.583 kN*m/m}
      m_Rdy_top: {value: 30.36 kN*m/m}
      phi_1: {value: [26.565 deg]}
      d: {value: [189 mm, 178 mm, 191 mm, 182 mm]}
      a_s_req: {value: [631.08 mm^2/m, 262.51 mm^2/m, 0 mm^2/m, 256.55 mm^2/m], abs: 1 mm^2/m}
      a_s: {value: [753.98 mm^2/m, 392.7 mm^2/m, 251.33 mm^2/m, 392.7 mm^2/m]}
      xi_u: {value: [0.10208, 0.056452, 0.03367, 0.055211]}
      eta_layer: {value: [0.84318, 0.67392, 0.0, 0.65875], abs: 0.002}
      eta_bot: {value: [0.79266]}
      eta_top: {value: [0.35345]}
    checks: {bending_bot: pass, bending_top: pass, ductility: pass}
  - name: example-8.8-corrected
    source: ETH Zurich, Stahlbeton lecture notes, 8.5.1, example 8.8
    inputs: {m_x: [30 kN*m/m], m_y: [0 kN*m/m], m_xy: [20 kN*m/m], h: 220 mm, c_nom: 25 mm, concrete: C30/37, steel: B500B,
        outer_layer: x, bars_x_bot: {d_bar: 12 mm, s: 150 mm}, bars_y_bot: {d_bar: 10 mm, s: 200 mm}, bars_x_top: {d_bar: 8
            mm, s: 200 mm}, bars_y_top: {d_bar: 10 mm, s: 200 mm}, correction: true}
    expect:
      m_dx_bot: {value: [50 kN*m/m]}
      m_dy_bot: {value: [20 kN*m/m]}
      m_dx_top: {value: [0 kN*m/m], abs: 0.01 kN*m/m}
      m_dy_top: {value: [13.333 kN*m/m]}
      a_s_req: {value: [631.08 mm^2/m, 262.51 mm^2/m, 0 mm^2/m, 170.14 mm^2/m], abs: 1 mm^2/m}
      eta_layer: {value: [0.84318, 0.67392, 0.0, 0.43917], abs: 0.002}
      eta_bot: {value: [0.79266]}
      eta_top: {value: [0.35345]}
    checks: {bending_bot: pass, bending_top: pass, ductility: pass}
  - name: field-corner-support
    source: recomputed
    inputs: {m_x: [62 kN*m/m, 4 kN*m/m, -95 kN*m/m, -30 kN*m/m], m_y: [38 kN*m/m, 3 kN*m/m, -20 kN*m/m, 25 kN*m/m], m_xy: [
          5 kN*m/m, -41 kN*m/m, 12 kN*m/m, 18 kN*m/m], v_x: [5 kN/m, -30 kN/m, 110 kN/m, -40 kN/m], v_y: [-3 kN/m, -28
            kN/m, 20 kN/m, 35 kN/m], correction: true, h: 260 mm, c_nom: 30 mm, concrete: C30/37, steel: B500B, outer_layer: x,
        bars_x_bot: {d_bar: 12 mm, s: 150 mm}, bars_y_bot: {d_bar: 12 mm, s: 200 mm}, bars_x_top: {d_bar: 14 mm, s: 175
            mm}, bars_y_top: {d_bar: 10 mm, s: 150 mm}}
    expect:
      m_1: {value: [63 kN*m/m, 44.503 kN*m/m, -18.127 kN*m/m, 30.367 kN*m/m]}
      m_2: {value: [37 kN*m/m, -37.503 kN*m/m, -96.873 kN*m/m, -35.367 kN*m/m]}
      m_dx_bot: {value: [67 kN*m/m, 45 kN*m/m, 0 kN*m/m, 0 kN*m/m], abs: 0.1 kN*m/m}
      m_dy_bot: {value: [43 kN*m/m, 44 kN*m/m, 0 kN*m/m, 35.8 kN*m/m], abs: 0.09 kN*m/m}
      m_dx_top: {value: [0 kN*m/m, 37 kN*m/m, 107 kN*m/m, 42.96 kN*m/m], abs: 0.2 kN*m/m}
      m_dy_top: {value: [0 kN*m/m, 38 kN*m/m, 32 kN*m/m, 0 kN*m/m], abs: 0.08 kN*m/m}
      m_Rdx_bot: {value: 70.779 kN*m/m}
      m_Rdy_bot: {value: 50.636 kN*m/m}
      m_Rdx_top: {value: 81.67 kN*m/m}
      m_Rdy_top: {value: 46.762 kN*m/m}
      phi_1: {value: [11.31 deg, -44.651 deg, 81.128 deg, 73.397 deg]}
      phi_0: {value: [-30.964 deg, -136.97 deg, 10.305 deg, 138.81 deg]}
      v_0: {value: [5.831 kN/m, 41.037 kN/m, 111.8 kN/m, 53.151 kN/m]}
      d: {value: [224 mm, 212 mm, 223 mm, 211 mm]}
      a_s_req: {value: [712.23 mm^2/m, 489.41 mm^2/m, 1169.8 mm^2/m, 423.24 mm^2/m]}
      a_s: {value: [753.98 mm^2/m, 565.49 mm^2/m, 879.65 mm^2/m, 523.6 mm^2/m]}
      xi_u: {value: [0.08613, 0.068254, 0.10094, 0.063497]}
      eta_layer: {value: [0.94661, 0.86894, 1.3102, 0.81263]}
      eta_bot: {value: [0.91768, 0.74274, 0.0, 0.58346], abs: 0.002}
      eta_top: {value: [0.0, 0.60693, 1.2113, 0.45322], abs: 0.002}
    checks: {bending_bot: pass, bending_top: fail, ductility: pass}
  - name: one-twist-missing
    refused: lists of unequal length
    inputs: {m_x: [62 kN*m/m, 4 kN*m/m, -95 kN*m/m, -30 kN*m/m], m_y: [38 kN*m/m, 3 kN*m/m, -20 kN*m/m, 25 kN*m/m], m_xy: [
          5 kN*m/m, -41 kN*m/m, 12 kN*m/m], v_x: [5 kN/m, -30 kN/m, 110 kN/m, -40 kN/m], v_y: [-3 kN/m, -28 kN/m, 20 kN/m,
          35 kN/m], correction: true, h: 260 mm, c_nom: 30 mm, concrete: C30/37, steel: B500B, outer_layer: x, bars_x_bot: {
          d_bar: 12 mm, s: 150 mm}, bars_y_bot: {d_bar: 12 mm, s: 200 mm}, bars_x_top: {d_bar: 14 mm, s: 175 mm}, bars_y_top: {
          d_bar: 10 mm, s: 150 mm}}
