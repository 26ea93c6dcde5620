errata:
  - For the square on two adjacent edges, the denominator of the upper bound needs a further factor a. The results a = 0.72 l and q l² = 5.55 m are right.
  - For the clamped square with corner fans, the λ in the brackets of work and dissipation should be the fan's angle. The least value is then 21.73 (1 + λ) at 14.0°, not 21.75 at 14.3°.
  - In the notes on solution 6, the twisting moment is -m_u y/x, and the point load does the work Q times 1.
unconfirmed:
  - A resistance counts as at least 1/10 000 of the largest, so that a moment field can be scaled back into the yield surface. This is the workbook's own choice.
cases:
  - name: simple-square
    source: ETH Zurich, Stahlbeton, example 8.1 and 8.6.2 solution 1; exact q l^2 = 24 m
    inputs: {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 6 m], [0 m, 6 m]], edges: simple, openings: [], columns: [], q: 15 kN/m^2,
        patch_loads: [], point_loads: [], m_Rdx_bot: 30 kN*m/m, m_Rdy_bot: 30 kN*m/m, m_Rdx_top: 30 kN*m/m, m_Rdy_top: 30
          kN*m/m, gap_target: 0.02}
    expect:
      alpha_lower: {min: 1.3067, max: 1.334}
      alpha_upper: {min: 1.3327, max: 1.3733}
      q_lower: {min: 19.6 kN/m^2, max: 20.01 kN/m^2}
      q_upper: {min: 19.99 kN/m^2, max: 20.6 kN/m^2}
      gap: {min: -0.0001, max: 0.03}
      F_d: {value: 540 kN}
    checks: {bending: pass}
  - name: clamped-square
    source: ETH Zurich, Stahlbeton, 8.6.2; exact q l^2 = 42.851 m (Fox 1974), hand bounds 37.96 and 43.5
    inputs: {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 6 m], [0 m, 6 m]], edges: clamped, openings: [], columns: [], q: 40 kN/m^2,
        patch_loads: [], point_loads: [], m_Rdx_bot: 27 kN*m/m, m_Rdy_bot: 27 kN*m/m, m_Rdx_top: 27 kN*m/m, m_Rdy_top: 27
          kN*m/m, gap_target: 0.02}
    expect:
      alpha_lower: {min: 0.78739, max: 0.80386}
      alpha_upper: {min: 0.80305, max: 0.82756}
      q_lower: {min: 31.495 kN/m^2, max: 32.154 kN/m^2}
      q_upper: {min: 32.122 kN/m^2, max: 33.102 kN/m^2}
      gap: {min: -0.0001, max: 0.03}
      F_d: {value: 1440 kN}
    checks: {bending: fail}
  - name: corner-supported-square
    source: ETH Zurich, Stahlbeton, example 8.6 and 8.6.2 solution 2; exact q l^2 = 8 m
    inputs: {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 6 m], [0 m, 6 m]], edges: free, openings: [], columns: [[0 m, 0 m], [6
              m, 0 m], [6 m, 6 m], [0 m, 6 m]], q: 10 kN/m^2, patch_loads: [], point_loads: [], m_Rdx_bot: 54 kN*m/m,
        m_Rdy_bot: 54 kN*m/m, m_Rdx_top: 54 kN*m/m, m_Rdy_top: 54 kN*m/m, gap_target: 0.02}
    expect:
      alpha_lower: {min: 1.176, max: 1.2006}
      alpha_upper: {min: 1.1994, max: 1.236}
      q_lower: {min: 11.76 kN/m^2, max: 12.006 kN/m^2}
      q_upper: {min: 11.994 kN/m^2, max: 12.36 kN/m^2}
      gap: {min: -0.0001, max: 0.03}
      F_d: {value: 360 kN}
    checks: {bending: pass}
  - name: two-adjacent-edges
    source: ETH Zurich, Stahlbeton, 8.6.2; hand bounds q l^2 = 4.5 m and 5.55 m
    inputs: {outline: [[0 m, 0 m], [5 m, 0 m], [5 m, 5 m], [0 m, 5 m]], edges: [free, simple, simple, free], openings: [], columns: [],
        q: 10 kN/m^2, patch_loads: [], point_loads: [], m_Rdx_bot: 50 kN*m/m, m_Rdy_bot: 50 kN*m/m, m_Rdx_top: 50 kN*m/m,
        m_Rdy_top: 50 kN*m/m, gap_target: 0.02}
    expect:
      alpha_lower: {min: 1.0708, max: 1.1012}
      alpha_upper: {min: 1.0977, max: 1.1337}
      q_lower: {min: 10.708 kN/m^2, max: 11.012 kN/m^2}
      q_upper: {min: 10.977 kN/m^2, max: 11.337 kN/m^2}
      gap: {min: -0.0001, max: 0.03}
      F_d: {value: 250 kN}
    checks: {bending: pass}
  - name: footing
    source: ETH Zurich, Stahlbeton, 8.6.2 solution 5 and the square footing, side chosen; three corner supports, which carry
        nothing, prevent rigid-body motion; exact Q = 8 m
    inputs: {outline: [[0 m, 0 m], [4 m, 0 m], [4 m, 4 m], [0 m, 4 m]], edges: free, openings: [], columns: [[0 m, 0 m], [4
              m, 0 m], [0 m, 4 m]], q: -312.5 kN/m^2, patch_loads: [], point_loads: [{x: 2 m, y: 2 m, Q: 5000 kN}], m_Rdx_bot: 659.5
          kN*m/m, m_Rdy_bot: 659.5 kN*m/m, m_Rdx_top: 659.5 kN*m/m, m_Rdy_top: 659.5 kN*m/m, gap_target: 0.02}
    expect:
      alpha_lower: {min: 1.0341, max: 1.0557}
      alpha_upper: {min: 1.0547, max: 1.0869}
      q_lower: {min: -329.91 kN/m^2, max: -323.15 kN/m^2}
      q_upper: {min: -339.64 kN/m^2, max: -329.59 kN/m^2}
      gap: {min: -0.0001, max: 0.03}
      F_d: {value: 0 kN, abs: 1 kN}
    checks: {bending: pass}
  - name: hexagon-point-load
    source: ETH Zurich, Stahlbeton, 8.6.2 solution 6; exact Q = 2 n m tan(pi/n)
    inputs: {outline: {x: 0 m, y: 0 m, radius: 4 m, n: 6}, edges: simple, openings: [], columns: [], q: 0 kN/m^2, patch_loads: [],
        point_loads: [{x: 0 m, y: 0 m, Q: 300 kN}], m_Rdx_bot: 60 kN*m/m, m_Rdy_bot: 60 kN*m/m, m_Rdx_top: 30 kN*m/m,
        m_Rdy_top: 30 kN*m/m, gap_target: 0.02}
    expect:
      alpha_lower: {min: 1.3579, max: 1.3863}
      alpha_upper: {min: 1.3849, max: 1.4272}
      F_lower: {min: 407.38 kN, max: 415.9 kN}
      F_upper: {min: 415.48 kN, max: 428.16 kN}
      gap: {min: -0.0001, max: 0.03}
      F_d: {value: 300 kN}
    checks: {bending: pass}
  - name: short-cantilever
    source: ETH Zurich, Stahlbeton, 8.6.2, short cantilever; exact Q = 2 m cot(alpha) with cot(alpha) = 0.75
    inputs: {outline: [[0 m, 0 m], [2 m, 0 m], [2 m, 3 m], [0 m, 3 m]], edges: [free, free, free, clamped], openings: [], columns: [],
        q: 0 kN/m^2, patch_loads: [], point_loads: [{x: 2 m, y: 1.5 m, Q: 50 kN}], m_Rdx_bot: 40 kN*m/m, m_Rdy_bot: 40
          kN*m/m, m_Rdx_top: 40 kN*m/m, m_Rdy_top: 40 kN*m/m, gap_target: 0.02}
    expect:
      alpha_lower: {min: 1.176, max: 1.2006}
      alpha_upper: {min: 1.1994, max: 1.236}
      F_lower: {min: 58.8 kN, max: 60.03 kN}
      F_upper: {min: 59.97 kN, max: 61.8 kN}
      gap: {min: -0.0001, max: 0.03}
      F_d: {value: 50 kN}
    checks: {bending: pass}
  - name: l-shaped-floor
    source: recomputed; no exact value
    inputs: {outline: [[0 m, 0 m], [12 m, 0 m], [12 m, 5 m], [7 m, 5 m], [7 m, 9 m], [0 m, 9 m]], edges: [simple, simple, free,
          free, simple, clamped], openings: [[[2 m, 5.5 m], [4 m, 5.5 m], [4 m, 7 m], [2 m, 7 m]]], columns: [[7 m, 5
              m]], q: 14 kN/m^2, patch_loads: [{x_1: 8 m, y_1: 1 m, x_2: 10 m, y_2: 3 m, q: 10 kN/m^2}], point_loads: [
          {x: 3 m, y: 2.5 m, Q: 40 kN}], m_Rdx_bot: 60 kN*m/m, m_Rdy_bot: 45 kN*m/m, m_Rdx_top: 80 kN*m/m, m_Rdy_top: 70
          kN*m/m, gap_target: 0.02}
    expect:
      alpha_lower: {min: 1.5986, max: 1.6628}
      alpha_upper: {min: 1.6388, max: 1.7119}
      q_lower: {min: 22.381 kN/m^2, max: 23.28 kN/m^2}
      q_upper: {min: 22.943 kN/m^2, max: 23.966 kN/m^2}
      gap: {min: -0.0001, max: 0.03}
      F_d: {value: 1270 kN}
    checks: {bending: pass}
  - name: hogging-resistance-with-sign
    refused: resistances are positive magnitudes
    inputs: {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 6 m], [0 m, 6 m]], edges: clamped, openings: [], columns: [], q: 20 kN/m^2,
        patch_loads: [], point_loads: [], m_Rdx_bot: 27 kN*m/m, m_Rdy_bot: 27 kN*m/m, m_Rdx_top: -40 kN*m/m, m_Rdy_top: -40
          kN*m/m, gap_target: 0.02}
