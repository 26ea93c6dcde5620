errata:
  - The ratio 13/16 of the moment volumes is labelled as that of solutions 1 and 3. It is that of solutions 4 and 3.
unconfirmed:
  - The figures of solution 4 and of the strong band were not available. Edge zones a quarter of the span wide give the printed moment volume 13 q l⁴/192. The uniform pressure on the band is the usual assumption and has no printed numbers to compare with.
cases:
  - name: square-even-split
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2, solution 3 (mu = q l^4/12)
    inputs: {l_x: 10 m, l_y: 10 m, edge_x0: simple, edge_x1: simple, edge_y0: simple, edge_y1: simple, q_d: 12 kN/m^2, c: 0
          m, alpha_x: 0.5, k_clamp: 2.0, d_x: 270 mm, d_y: 255 mm, concrete: C30/37, steel: B500B}
    expect:
      m_span: {value: [75 kN*m/m, 0 kN*m/m, 75 kN*m/m, 0 kN*m/m], abs: 0.1 kN*m/m}
      m_start: {value: [0 kN*m/m, 0 kN*m/m, 0 kN*m/m, 0 kN*m/m], abs: 0.01 kN*m/m}
      m_end: {value: [0 kN*m/m, 0 kN*m/m, 0 kN*m/m, 0 kN*m/m], abs: 0.01 kN*m/m}
      r_start: {value: [30 kN/m, 0 kN/m, 30 kN/m, 0 kN/m], abs: 0.06 kN/m}
      r_end: {value: [30 kN/m, 0 kN/m, 30 kN/m, 0 kN/m], abs: 0.06 kN/m}
      R_total: {value: 1200 kN}
      mu: {value: 10000 kN*m^2, printed: 10000 kN*m^2}
      a_s_bot_req: {value: [655.9 mm^2/m, 0 mm^2/m, 696.84 mm^2/m, 0 mm^2/m], abs: 1 mm^2/m}
      a_s_top_req: {value: [0 mm^2/m, 0 mm^2/m, 0 mm^2/m, 0 mm^2/m], abs: 0.01 mm^2/m}
      xi_u: {value: 0.069925}
    checks: {ductility: pass}
  - name: square-edge-zones
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2, solution 4 (mu = 13 q l^4/192)
    inputs: {l_x: 10 m, l_y: 10 m, edge_x0: simple, edge_x1: simple, edge_y0: simple, edge_y1: simple, q_d: 12 kN/m^2, c: 2.5
          m, alpha_x: 0.5, k_clamp: 2.0, d_x: 270 mm, d_y: 255 mm, concrete: C30/37, steel: B500B}
    expect:
      m_span: {value: [93.75 kN*m/m, 18.75 kN*m/m, 93.75 kN*m/m, 18.75 kN*m/m]}
      m_start: {value: [0 kN*m/m, 0 kN*m/m, 0 kN*m/m, 0 kN*m/m], abs: 0.01 kN*m/m}
      m_end: {value: [0 kN*m/m, 0 kN*m/m, 0 kN*m/m, 0 kN*m/m], abs: 0.01 kN*m/m}
      r_start: {value: [45 kN/m, 15 kN/m, 45 kN/m, 15 kN/m]}
      r_end: {value: [45 kN/m, 15 kN/m, 45 kN/m, 15 kN/m]}
      R_total: {value: 1200 kN}
      mu: {value: 8125 kN*m^2, printed: 8125 kN*m^2}
      a_s_bot_req: {value: [825.67 mm^2/m, 160.68 mm^2/m, 878.04 mm^2/m, 170.27 mm^2/m]}
      a_s_top_req: {value: [0 mm^2/m, 0 mm^2/m, 0 mm^2/m, 0 mm^2/m], abs: 0.01 mm^2/m}
      xi_u: {value: 0.088108}
    checks: {ductility: pass}
  - name: strong-band
    source: recomputed
    inputs: {l_x: 6 m, l_y: 4.5 m, edge_x0: clamped, edge_x1: simple, edge_y0: clamped, edge_y1: free, q_d: 15 kN/m^2, c: 1.1
          m, alpha_x: 0.4, k_clamp: 1.5, b_s: 0.8 m, d_x: 190 mm, d_y: 178 mm, concrete: C30/37, steel: B500B}
    expect:
      m_span: {value: [19.694 kN*m/m, 3.6012 kN*m/m, 11.989 kN*m/m, 1.5916 kN*m/m, 74.206 kN*m/m]}
      m_start: {value: [-29.542 kN*m/m, -5.4018 kN*m/m, -17.983 kN*m/m, -2.3874 kN*m/m, -111.31 kN*m/m]}
      m_end: {value: [0 kN*m/m, 0 kN*m/m, 0 kN*m/m, 0 kN*m/m, 0 kN*m/m], abs: 0.01 kN*m/m}
      r_start: {value: [32.824 kN/m, 9.1503 kN/m, 28.375 kN/m, 7.7256 kN/m, 91.644 kN/m]}
      r_end: {value: [22.976 kN/m, 7.3497 kN/m, 0 kN/m, 0 kN/m, 54.541 kN/m], abs: 0.1 kN/m}
      p_mid: {value: 14.406 kN/m^2}
      p_edge: {value: 0.65552 kN/m^2}
      M_band: {value: 59.364 kN*m}
      R_total: {value: 405 kN}
      mu: {value: 593.91 kN*m^2}
      a_s_bot_req: {value: [241.63 mm^2/m, 43.681 mm^2/m, 156.33 mm^2/m, 20.581 mm^2/m, 949.42 mm^2/m]}
      a_s_top_req: {value: [365.06 mm^2/m, 65.604 mm^2/m, 235.64 mm^2/m, 30.891 mm^2/m, 1470.5 mm^2/m]}
      xi_u: {value: 0.19804}
    checks: {ductility: pass}
  - name: band-forgotten
    refused: free edge without a strong band
    inputs: {l_x: 6 m, l_y: 4.5 m, edge_x0: clamped, edge_x1: simple, edge_y0: clamped, edge_y1: free, q_d: 15 kN/m^2, c: 1.1
          m, alpha_x: 0.4, k_clamp: 1.5, d_x: 190 mm, d_y: 178 mm, concrete: C30/37, steel: B500B}
