errata:
  - The source checks bending with d = 600 mm, although its h = 700 mm would allow 624 mm. The example keeps 600 mm.
  - The source gives no size of footing or column and only mentions punching, so l, c, D_max and the level are assumed here. Punching fails, in line with its warning that shear reinforcement or more depth will be needed.
unconfirmed:
  - The punching rules are those of slabs/punching, with the same reservations.
  - Taking r_s = l/2 is the workbook's own choice, since the radial moment vanishes at the edge.
  - The fan around a slender column, the second term of m_d, is not in the source. It follows from the work equation of a cone, with the column force spread over a circle.
cases:
  - name: pad-5MN
    source: ETH Zurich, Stahlbeton lecture notes, 8.6.2, square pad footing
    inputs: {N_d: 5 MN, l: 3.2 m, shape: square, c: 0.7 m, h: 0.7 m, d: 600 mm, c_nom: 50 mm, d_bar: 26 mm, s: 200 mm, concrete: C30/37,
        steel: B500B, D_max: 32 mm, level: 2}
    expect:
      m_d: {value: 625 kN*m/m}
      m_d_red: {value: 488.28 kN*m/m}
      m_Rd: {value: 659.53 kN*m/m, printed: 659.5 kN*m/m}
      d_low: {value: 0.35355 m, printed: 0.35 m}
      d_high: {value: 0.88388 m, printed: 0.88 m}
      omega: {value: 0.090941, printed: 0.0909}
      xi_u: {value: 0.11321}
      psi: {value: 0.0060552}
      k_r: {value: 0.90583}
      a_s_req: {value: 2508.7 mm^2/m, printed: 2509 mm^2/m}
      a_s: {value: 2654.6 mm^2/m, printed: 2655 mm^2/m}
      f_s: {value: 1154.8 kN/m, printed: 1155 kN/m}
      c_block: {value: 57.739 mm, printed: 58 mm}
      h_req: {value: 676 mm, printed: 676 mm}
      u: {value: 4685 mm}
      p_d: {value: 488.28 kN/m^2}
      sigma_d: {value: 511.91 kN/m^2}
      V_d: {value: 4212.5 kN}
      V_Rd_c: {value: 2800.9 kN}
      V_Rd_max: {value: 5601.8 kN}
    checks: {bending: pass, ductility: pass, depth: pass, punching: fail}
  - name: pad-round-column
    source: recomputed
    inputs: {N_d: 1800 kN, l: 2.4 m, shape: round, c: 400 mm, h: 650 mm, d: 570 mm, c_nom: 50 mm, d_bar: 18 mm, s: 150 mm, concrete: C25/30,
        steel: B500B, D_max: 32 mm, level: 2, sigma_Rd: 400 kN/m^2}
    expect:
      m_d: {value: 225 kN*m/m}
      m_d_red: {value: 193.17 kN*m/m}
      m_Rd: {value: 404.13 kN*m/m}
      d_low: {value: 0.23355 m}
      d_high: {value: 0.58387 m}
      omega: {value: 0.042891}
      xi_u: {value: 0.092311}
      psi: {value: 0.0022655}
      k_r: {value: 1.4653}
      a_s_req: {value: 927.33 mm^2/m}
      a_s: {value: 1696.5 mm^2/m}
      f_s: {value: 737.96 kN/m}
      c_block: {value: 44.725 mm}
      h_req: {value: 638 mm}
      u: {value: 3047.3 mm}
      p_d: {value: 312.5 kN/m^2}
      sigma_d: {value: 334.44 kN/m^2}
      V_d: {value: 1569.1 kN}
      V_Rd_c: {value: 2545.2 kN}
      V_Rd_max: {value: 5090.5 kN}
    checks: {bending: pass, ductility: pass, depth: pass, punching: pass, soil: pass}
  - name: slender-steel-column
    source: recomputed
    inputs: {N_d: 900 kN, l: 3 m, shape: square, c: 200 mm, h: 500 mm, d: 430 mm, c_nom: 40 mm, d_bar: 14 mm, s: 150 mm, concrete: C30/37,
        steel: B500B, D_max: 32 mm, level: 2}
    expect:
      m_d: {value: 119.69 kN*m/m}
      m_d_red: {value: 105 kN*m/m}
      m_Rd: {value: 186.98 kN*m/m}
      omega: {value: 0.032907}
      a_s_req: {value: 650.58 mm^2/m}
      psi: {value: 0.0048765}
      V_d: {value: 864.28 kN}
      V_Rd_c: {value: 1229.5 kN}
    checks: {bending: pass, ductility: pass, depth: pass, punching: pass}
  - name: compression-entered-negative
    refused: the column force must be positive
    inputs: {N_d: -1800 kN, l: 2.4 m, shape: round, c: 400 mm, h: 650 mm, d: 570 mm, c_nom: 50 mm, d_bar: 18 mm, s: 150 mm,
        concrete: C25/30, steel: B500B, D_max: 32 mm, level: 2, sigma_Rd: 400 kN/m^2}
