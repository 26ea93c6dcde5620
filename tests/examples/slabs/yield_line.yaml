errata:
  - The resistance of a yield line appears as m_nn in (8.53). It is m_nu of (8.36).
unconfirmed:
  - The largest reduction factor k_red_max (0.95, 0.85 or 0.80) is the workbook's own choice and not a rule of the standard; it is not proved for every slab. It allows for the corner levers and fans that straight patterns omit; the clamped square, for one, fails at 42.85 and not at 48 m_u/l².
  - The source gives the dissipation but no rectangular slab, so only the simply supported square has a published value.
cases:
  - name: square-simple
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2, solution 1
    inputs: {l_x: 10 m, l_y: 10 m, edge_x0: simple, edge_x1: simple, edge_y0: simple, edge_y1: simple, m_Rdx_bot: 100 kN*m/m,
        m_Rdy_bot: 100 kN*m/m, q_d: 20 kN/m^2, corner_top_bars: true}
    expect:
      q_upper: {value: 24 kN/m^2, printed: 24 kN/m^2}
      a_x0: {value: 5 m, rel: 0.01}
      a_x1: {value: 5 m, rel: 0.01}
      a_y0: {value: 5 m, rel: 0.01}
      a_y1: {value: 5 m, rel: 0.01}
      D: {value: 800 kN, rel: 0.01}
      V_swept: {value: 33.333 m^2, rel: 0.01}
      k_red_max: {value: 0.95}
      q_Rd: {value: 22.8 kN/m^2}
      eta: {value: 0.87719}
    checks: {bending: pass}
  - name: corner-panel
    source: recomputed
    inputs: {l_x: 8 m, l_y: 5.5 m, edge_x0: clamped, edge_x1: simple, edge_y0: clamped, edge_y1: simple, m_Rdx_bot: 22 kN*m/m,
        m_Rdy_bot: 35 kN*m/m, m_Rd_top_x0: 40 kN*m/m, m_Rd_top_y0: 55 kN*m/m, q_d: 18 kN/m^2, corner_top_bars: false}
    expect:
      q_upper_1: {value: 29.652 kN/m^2}
      q_upper_2: {value: 30.929 kN/m^2}
      q_upper: {value: 29.652 kN/m^2}
      q_Rd: {value: 25.204 kN/m^2}
      a_x0: {value: 3.542 m, rel: 0.01}
      a_x1: {value: 2.1099 m, rel: 0.01}
      a_y0: {value: 3.3875 m, rel: 0.01}
      a_y1: {value: 2.1125 m, rel: 0.01}
      l_ridge: {value: 2.3481 m, abs: 0.03 m}
      D: {value: 498.71 kN, rel: 0.01}
      V_swept: {value: 16.819 m^2, rel: 0.01}
      k_red_max: {value: 0.85}
      eta: {value: 0.71418}
    checks: {bending: pass}
  - name: wide-free-edge
    source: recomputed
    inputs: {l_x: 7 m, l_y: 3 m, edge_x0: simple, edge_x1: simple, edge_y0: clamped, edge_y1: free, m_Rdx_bot: 25 kN*m/m, m_Rdy_bot: 15
          kN*m/m, m_Rd_top_y0: 30 kN*m/m, q_d: 19 kN/m^2, corner_top_bars: true}
    expect:
      q_upper_1: {value: 21.122 kN/m^2}
      q_upper_2: {value: 19.293 kN/m^2}
      q_upper: {value: 19.293 kN/m^2}
      q_Rd: {value: 15.434 kN/m^2}
      a_x0: {value: 2.2629 m, rel: 0.01}
      a_x1: {value: 2.2629 m, rel: 0.01}
      a_y0: {value: 3 m, rel: 0.01}
      l_ridge: {value: 2.4742 m, abs: 0.03 m}
      D: {value: 158.92 kN, rel: 0.01}
      V_swept: {value: 8.2371 m^2, rel: 0.01}
      k_red_max: {value: 0.8}
      eta: {value: 1.231}
    checks: {bending: fail}
  - name: narrow-free-edge
    source: recomputed
    inputs: {l_x: 4.5 m, l_y: 7 m, edge_x0: clamped, edge_x1: simple, edge_y0: simple, edge_y1: free, m_Rdx_bot: 30 kN*m/m,
        m_Rdy_bot: 18 kN*m/m, m_Rd_top_x0: 45 kN*m/m, q_d: 16 kN/m^2, corner_top_bars: true, k_red: 0.75}
    expect:
      q_upper_1: {value: 24.654 kN/m^2}
      q_upper_2: {value: 30.712 kN/m^2}
      q_upper: {value: 24.654 kN/m^2}
      q_Rd: {value: 18.491 kN/m^2}
      a_x0: {value: 2.7566 m, rel: 0.01}
      a_x1: {value: 1.7434 m, rel: 0.01}
      a_y0: {value: 2.093 m, rel: 0.01}
      l_ridge: {value: 4.907 m, abs: 0.03 m}
      D: {value: 349.61 kN, rel: 0.01}
      V_swept: {value: 14.18 m^2, rel: 0.01}
      k_red_max: {value: 0.8}
      eta: {value: 0.86529}
    checks: {bending: pass}
  - name: free-edge-bottom-bars-only
    refused: a free edge needs top bars
    inputs: {l_x: 7 m, l_y: 3 m, edge_x0: simple, edge_x1: simple, edge_y0: clamped, edge_y1: free, m_Rdx_bot: 25 kN*m/m, m_Rdy_bot: 15
          kN*m/m, m_Rd_top_y0: 30 kN*m/m, q_d: 19 kN/m^2, corner_top_bars: false}
