errata: []
unconfirmed:
  - The source's diagram of the shares of the strips was not available. Its moment q l²/8 over the columns of an endless slab fits 75 % on half the width, but is given for slabs with column heads. The defaults of k_span and k_end are common practice.
  - The factor k_cross, which raises the column forces for continuity across the frame, is the workbook's own choice.
cases:
  - name: endless-slab
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.4, closing remark (q l^3/12 and q l^2/8 with q = 18 kN/m^2)
    inputs: {spans_x: [8 m, 8 m], spans_y: [8 m, 8 m], direction: x, row: 1, h: 280 mm, g_1k: 3 kN/m^2, q_k: 3 kN/m^2, pattern_loading: false,
        ends: fixed, storey_heights: [], k_width: 0.5, k_sup: 0.75, k_end: 1.0, k_span: 0.6}
    expect:
      b: {value: 8 m}
      b_colstrip: {value: 4 m}
      g_d: {value: 13.5 kN/m^2}
      q_d: {value: 18 kN/m^2}
      M_sup: {value: [-768 kN*m, -768 kN*m, -768 kN*m], printed: [-768 kN*m, -768 kN*m, -768 kN*m]}
      M_span: {value: [384 kN*m, 384 kN*m]}
      M_mid_min: {value: [384 kN*m, 384 kN*m]}
      M_col: {value: [768 kN*m, 0 kN*m, 768 kN*m], abs: 2 kN*m}
      R_max: {value: [576 kN, 1152 kN, 576 kN]}
      N_d: {value: [720 kN, 1440 kN, 720 kN]}
      k_cross: {value: 1.25}
      m_sup_colstrip: {value: [-144 kN*m/m, -144 kN*m/m, -144 kN*m/m], printed: [-144 kN*m/m, -144 kN*m/m, -144 kN*m/m]}
      m_sup_midstrip: {value: [-48 kN*m/m, -48 kN*m/m, -48 kN*m/m]}
      m_span_colstrip: {value: [57.6 kN*m/m, 57.6 kN*m/m]}
      m_span_midstrip: {value: [38.4 kN*m/m, 38.4 kN*m/m]}
  - name: office-three-bays
    source: recomputed
    inputs: {spans_x: [7.2 m, 8.4 m, 6 m], spans_y: [7 m, 7.8 m, 7 m], direction: x, row: 1, h: 300 mm, g_1k: 2 kN/m^2, q_k: 3
          kN/m^2, pattern_loading: true, ends: columns, storey_heights: [3.4 m, 3 m], c_x: 400 mm, c_y: 300 mm, k_col: 1.0,
        k_width: 0.5, k_sup: 0.75, k_end: 1.0, k_span: 0.6, m_Rd_top: 180 kN*m/m, m_Rd_bot: 60 kN*m/m}
    expect:
      b: {value: 7.4 m}
      b_colstrip: {value: 3.7 m}
      g_d: {value: 12.825 kN/m^2}
      q_d: {value: 17.325 kN/m^2}
      M_sup: {value: [-181.25 kN*m, -793.79 kN*m, -699.75 kN*m, -102.62 kN*m]}
      M_span: {value: [421.92 kN*m, 445.33 kN*m, 283.21 kN*m]}
      M_mid_min: {value: [231.8 kN*m, 259.19 kN*m, 118.53 kN*m]}
      M_col: {value: [181.25 kN*m, 57.509 kN*m, 80.55 kN*m, 102.62 kN*m]}
      R_max: {value: [393.27 kN, 1105.5 kN, 1016.5 kN, 314.53 kN]}
      N_d: {value: [434.76 kN, 1222.1 kN, 1123.8 kN, 347.71 kN]}
      k_cross: {value: 1.1055}
      m_sup_colstrip: {value: [-48.985 kN*m/m, -160.9 kN*m/m, -141.84 kN*m/m, -27.735 kN*m/m]}
      m_sup_midstrip: {value: [0 kN*m/m, -53.634 kN*m/m, -47.281 kN*m/m, 0 kN*m/m], abs: 0.1 kN*m/m}
      m_span_colstrip: {value: [68.42 kN*m/m, 72.215 kN*m/m, 45.925 kN*m/m]}
      m_span_midstrip: {value: [45.613 kN*m/m, 48.143 kN*m/m, 30.617 kN*m/m]}
    checks: {bending_top: pass, bending_bot: fail}
  - name: rows-counted-from-one
    refused: no such row of columns
    inputs: {spans_x: [7.2 m, 8.4 m, 6 m], spans_y: [7 m, 7.8 m, 7 m], direction: x, row: 4, h: 300 mm, g_1k: 2 kN/m^2, q_k: 3
          kN/m^2, pattern_loading: true, ends: columns, storey_heights: [3.4 m, 3 m], c_x: 400 mm, c_y: 300 mm, k_col: 1.0,
        k_width: 0.5, k_sup: 0.75, k_end: 1.0, k_span: 0.6, m_Rd_top: 180 kN*m/m, m_Rd_bot: 60 kN*m/m}
