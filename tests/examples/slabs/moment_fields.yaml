errata:
  - For the polygon under a point load, the remarks give m_xy = -m_u y/x². Equilibrium needs -m_u y/x, as on the page before. The corner force quoted there, m_u tan(π/n), is that of one side only; the whole is twice as large.
  - The circle under a point load has m_r = 0 and m_φ = m_u, although the text equates both moments with m_u.
  - The upper bound of the square on two adjacent edges has lost a factor a in its denominator. It is q = 6 m_u (l² + a²)/(l² a (3 l - a)); the optimum quoted is right.
  - The least upper bound of the clamped square is 21.73 (1 + λ) m_u/l² at a half-angle of 14.0°, against the printed 21.75 at 14.3°. In the brackets of W and D, λ stands for that angle.
  - In example 8.5 the sum of the support forces lacks the length l of an edge.
unconfirmed:
  - The figures of the cantilevers were not available. Their geometry here is the one for which the printed fields and loads hold.
  - The mechanisms of the long cantilever, the rectangle and the polygon carried at its corners are the workbook's own. For a long cantilever of finite length the source may have a closer upper bound.
cases:
  - name: square-simple
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: square_simple, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, q_d: 12 kN/m^2}
    expect:
      q_lower: {value: 24 kN/m^2, printed: 24 kN/m^2}
      q_upper: {value: 24 kN/m^2}
      r_edge: {value: 40 kN/m, printed: 40 kN/m}
      R_corner: {value: -100 kN, printed: -100 kN}
      mu_mesh: {value: 10000 kN*m^2, printed: 10000 kN*m^2}
      mu_top: {value: 655.37 kN*m^2, rel: 0.01}
    checks: {bending: pass}
  - name: square-corners
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: square_corners, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, q_d: 12 kN/m^2}
    expect:
      q_lower: {value: 8 kN/m^2, printed: 8 kN/m^2}
      q_upper: {value: 8 kN/m^2}
      R_corner: {value: 300 kN}
    checks: {bending: fail}
  - name: square-strips
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: square_strips, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, q_d: 12 kN/m^2}
    expect:
      q_lower: {value: 16 kN/m^2, printed: 16 kN/m^2}
      q_upper: {value: 24 kN/m^2}
      mu_bot: {value: 10000 kN*m^2, printed: 10000 kN*m^2}
    checks: {bending: pass}
  - name: square-strips-banded
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: square_strips_banded, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, q_d: 12 kN/m^2}
    expect:
      q_lower: {value: 12.8 kN/m^2}
      q_upper: {value: 24 kN/m^2}
      mu_bot: {value: 8125 kN*m^2, printed: 8125 kN*m^2}
    checks: {bending: pass}
  - name: square-centre
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: square_centre, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, q_d: 12 kN/m^2}
    expect:
      q_lower: {value: 8 kN/m^2, printed: 8 kN/m^2}
      q_upper: {value: 8 kN/m^2}
      mu_top: {value: 17500 kN*m^2, rel: 0.01}
    checks: {bending: fail}
  - name: square-clamped
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: square_clamped, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, q_d: 12 kN/m^2}
    expect:
      q_lower: {value: 37.963 kN/m^2, printed: 37.96 kN/m^2}
      q_upper: {value: 43.464 kN/m^2, printed: 43.5 kN/m^2}
      ratio: {value: 0.87344, printed: 0.87}
    checks: {bending: pass}
  - name: square-two-edges
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: square_two_edges, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, q_d: 12 kN/m^2}
    expect:
      q_lower: {value: 4.5 kN/m^2, printed: 4.5 kN/m^2}
      q_upper: {value: 5.5497 kN/m^2, printed: 5.55 kN/m^2}
      t_opt: {value: 0.72076, printed: 0.72, rel: 0.01}
      R_corner: {value: -400 kN}
    checks: {bending: fail}
  - name: polygon-uniform
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: polygon_uniform, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, n: 6, q_d: 12 kN/m^2}
    expect:
      q_lower: {value: 24 kN/m^2, printed: 24 kN/m^2}
      q_upper: {value: 24 kN/m^2}
      m_d_top: {value: 16.667 kN*m/m}
    checks: {bending: pass}
  - name: polygon-point
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: polygon_point, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, n: 4, Q_d: 500 kN}
    expect:
      Q_lower: {value: 800 kN, printed: 800 kN}
      Q_upper: {value: 800 kN}
      R_corner: {value: -125 kN}
    checks: {bending: pass}
  - name: polygon-point-corners
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: polygon_point_corners, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, n: 6, Q_d: 500 kN}
    expect:
      Q_lower: {value: 519.62 kN}
      Q_upper: {value: 692.82 kN}
      R_corner: {value: 83.333 kN}
    checks: {bending: pass}
  - name: circle-uniform
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: circle_uniform, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, q_d: 12 kN/m^2}
    expect:
      Q_lower: {value: 1885 kN}
      Q_upper: {value: 1885 kN}
      r_edge: {value: 30 kN/m}
    checks: {bending: pass}
  - name: circle-point
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: circle_point, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, Q_d: 500 kN}
    expect:
      Q_lower: {value: 628.32 kN}
      Q_upper: {value: 628.32 kN}
      r_edge: {value: 15.915 kN/m}
    checks: {bending: pass}
  - name: circle-centre
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: circle_centre, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, q_d: 10 kN/m^2}
    expect:
      Q_lower: {value: 942.48 kN}
      Q_upper: {value: 942.48 kN}
      m_d_bot: {value: 41.667 kN*m/m}
    checks: {bending: pass}
  - name: cantilever-short
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: cantilever_short, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, b: 12 m, Q_d: 200 kN}
    expect:
      Q_lower: {value: 120 kN}
      Q_upper: {value: 120 kN}
      m_d_bot: {value: 60 kN*m/m}
    checks: {bending: fail}
  - name: cantilever-long
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: cantilever_long, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, Q_d: 500 kN}
    expect:
      Q_lower: {value: 514.16 kN}
      Q_upper: {value: 514.16 kN}
      m_d_top: {value: 97.246 kN*m/m}
    checks: {bending: pass}
  - name: rectangle-point
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2
    inputs: {case: rectangle_point, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 100 kN*m/m, b: 6 m, Q_d: 200 kN}
    expect:
      Q_lower: {value: 240 kN}
      Q_upper: {value: 240 kN}
      mu_bot: {value: 3400 kN*m^2}
    checks: {bending: pass}
  - name: clamped-weak-top
    source: recomputed
    inputs: {case: square_clamped, l: 7.5 m, m_Rd_bot: 45 kN*m/m, m_Rd_top: 30 kN*m/m, q_d: 17 kN/m^2}
    expect:
      q_lower: {value: 20.247 kN/m^2}
      q_upper: {value: 28.976 kN/m^2}
      Q_lower: {value: 1138.9 kN}
      Q_upper: {value: 1629.9 kN}
      ratio: {value: 0.69875}
      t_opt: {value: 0.24389, rel: 0.01}
      eta: {value: 0.83964}
      m_d_bot: {value: 25.189 kN*m/m}
      m_d_top: {value: 25.189 kN*m/m}
      mu_mesh: {value: 2833.8 kN*m^2}
      mu_bot: {value: 2264 kN*m^2}
      mu_top: {value: 475.55 kN*m^2, rel: 0.01}
    checks: {bending: pass}
  - name: no-top-bars-at-corners
    refused: this field needs top bars
    inputs: {case: square_simple, l: 10 m, m_Rd_bot: 100 kN*m/m, m_Rd_top: 0 kN*m/m, q_d: 12 kN/m^2}
