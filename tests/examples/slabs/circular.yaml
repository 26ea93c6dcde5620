errata:
  - Equation (8.29) lacks the derivative of its outer brace. The notebook prints the full equation and confirms that (8.30) satisfies it.
  - Example 8.7 gives the plate stiffness in MNm³; its unit is MNm. Its deflection w_0 includes creep and is w_inf here.
  - Example 8.7 accepts 62.65 kNm/m against a cracking moment of 62.64 kNm/m as about equal. The utilisation is 1.0001, which the notebook reports as not satisfied.
unconfirmed:
  - The warning for a slab thicker than a fifth of its diameter or ring width, and the refusal of a ring narrower than r_0/200, are our own choice.
cases:
  - name: clamped-13.5m
    source: ETH Zurich, Stahlbeton lecture notes, 8.4.4, example 8.7
    inputs: {r_0: 6.75 m, r_i: 0 m, edge_outer: clamped, h: 0.36 m, concrete: C30/37, nu: 0.2, phi: 2.0, g_1k: 2 kN/m^2, q_k: 0
          kN/m^2, psi_2: 0.3}
    expect:
      D: {value: 136.16 MN*m, printed: 136.1 MN*m}
      q: {value: 11 kN/m^2}
      w_el: {value: 2.6205 mm}
      w_inf: {value: 7.8614 mm, printed: 7.9 mm}
      m_r_max: {value: 37.589 kN*m/m}
      m_r_min: {value: -62.648 kN*m/m, printed: -62.6 kN*m/m}
      m_phi_max: {value: 37.589 kN*m/m}
      m_phi_min: {value: -12.53 kN*m/m}
      m_max: {value: 62.648 kN*m/m}
      m_cr: {value: 62.64 kN*m/m}
      v_outer: {value: 37.125 kN/m}
      v_inner: {value: 0 kN/m, abs: 0.01 kN/m}
      eta_cracking: {value: 1.0001}
  - name: simple-tank-lid
    source: recomputed
    inputs: {r_0: 3.5 m, r_i: 0 m, edge_outer: simple, h: 280 mm, concrete: C30/37, nu: 0.2, phi: 2.0, g_1k: 2 kN/m^2, q_k: 3
          kN/m^2, psi_2: 0.3, w_adm: 20 mm}
    expect:
      D: {value: 64.064 MN*m}
      q: {value: 12 kN/m^2}
      w_el: {value: 1.9032 mm}
      w_inf: {value: 4.7104 mm}
      m_r_max: {value: 29.4 kN*m/m}
      m_r_min: {value: 0 kN*m/m, abs: 0.01 kN*m/m}
      m_phi_max: {value: 29.4 kN*m/m}
      m_phi_min: {value: 14.7 kN*m/m}
      m_max: {value: 29.4 kN*m/m}
      m_cr: {value: 37.893 kN*m/m}
      v_outer: {value: 21 kN/m}
      v_inner: {value: 0 kN/m, abs: 0.01 kN/m}
      eta_cracking: {value: 0.77586}
    checks: {cracking: pass, deflection: pass}
  - name: roof-with-skylight
    source: recomputed
    inputs: {r_0: 6 m, r_i: 1.5 m, edge_outer: simple, edge_inner: free, h: 320 mm, concrete: C35/45, nu: 0.2, phi: 2.0, g_1k: 1.5
          kN/m^2, q_k: 1 kN/m^2, psi_2: 0.0, p_k: 4 kN/m, w_adm: 40 mm}
    expect:
      D: {value: 99.652 MN*m}
      q: {value: 10.5 kN/m^2}
      w_el: {value: 11.31 mm}
      w_inf: {value: 30.951 mm}
      m_r_max: {value: 41.077 kN*m/m}
      m_r_min: {value: 0 kN*m/m, abs: 0.01 kN*m/m}
      m_phi_max: {value: 140.92 kN*m/m}
      m_phi_min: {value: 44.28 kN*m/m}
      m_max: {value: 140.92 kN*m/m}
      m_cr: {value: 54.613 kN*m/m}
      v_outer: {value: 30.531 kN/m}
      v_inner: {value: 0 kN/m, abs: 0.01 kN/m}
      eta_cracking: {value: 2.5804}
    checks: {cracking: fail, deflection: pass}
  - name: line-load-on-solid-plate
    refused: a line load needs a free edge
    inputs: {r_0: 3.5 m, r_i: 0 m, edge_outer: simple, h: 280 mm, concrete: C30/37, nu: 0.2, phi: 2.0, g_1k: 2 kN/m^2, q_k: 3
          kN/m^2, psi_2: 0.3, w_adm: 20 mm, p_k: 4 kN/m}
