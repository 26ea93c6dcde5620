errata: []
unconfirmed:
  - The text of SIA 262:2013 was not at hand, so all rules must be compared with it before design use. The rotation, support strips, k_e, V_Rd_s and the form of sigma_sd follow fib Model Code 2010 as the package structuralcodes 0.7.2 implements it; k_r, k_g, V_Rd_c, V_Rd_max and the approximate k_e agree with OpenCivilToolkitSIA and with an open-source program that cites the 2013 edition.
  - Seen only in OpenCivilToolkitSIA, which cites the 2025 edition, are b_u, the deduction of the load inside a perimeter, the limit of 3 d_v on straight parts, the outer check with d - c_v, c_v <= d_v/6, the range of span ratios, the rotation of 0.02 and b_r at an edge.
  - Not confirmed are f_bd = 1.4 f_ctm/1.5 (that program takes f_ctm, 7 % more), the zone from 0.35 d_v to d_v, b_r at a corner, b_p, the limit of 3 d_v on a part that ends at a slab edge, and the centroid of the full rather than the reduced perimeter.
  - The least shear reinforcement is checked with sigma_sd. Both named programs take f_sd, which is less strict.
  - OpenCivilToolkitSIA takes the centroid of the reduced perimeter, and keeps the inner k_e for the outer perimeter. Either can give a lower resistance than this notebook's.
  - By the workbook's own choice the approximate k_e never exceeds that of the moments given, D_max is at most 32 mm, and shear reinforcement needs level 2.
  - The 2025 edition, as OpenCivilToolkitSIA has it, sets k_g >= 1.2 and E_s = 200 GPa, which lowers V_Rd_c by roughly 10 to 15 % at D_max = 32 mm. It is not applied.
cases:
  - name: level-1-edge
    source: Lips, Muttoni, Fernandez Ruiz (EPFL 2011), Model Code 2010 punching design example, level I (seen in extract); resistances
        recomputed to SIA 262
    inputs: {position: edge, N_d: 265 kN, shape: rectangular, c_x: 260 mm, c_y: 260 mm, l_x: 6 m, l_y: 5.6 m, d_x: 200 mm, d_y: 200
          mm, concrete: C30/37, steel: B500B, E_s: 200 GPa, D_max: 32 mm, level: 1, q_d: 0 kN/m^2, M_dx: 0 kN*m, M_dy: 0
          kN*m, k_e_method: approximate}
    expect:
      u_0: {value: 1094.2 mm}
      k_e: {value: 0.7}
      u: {value: 765.91 mm, printed: 766 mm}
      r_sx: {value: 1320 mm, printed: 1.32 m}
      psi: {value: 0.021532, printed: 0.0215}
      k_r: {value: 0.81621}
      V_Rd_c: {value: 137.53 kN}
      V_Rd_max: {value: 275.06 kN}
    checks: {punching: fail}
  - name: level-1-corner
    source: Lips, Muttoni, Fernandez Ruiz (EPFL 2011), Model Code 2010 punching design example, level I (seen in extract); resistances
        recomputed to SIA 262
    inputs: {position: corner, N_d: 93 kN, shape: rectangular, c_x: 260 mm, c_y: 260 mm, l_x: 6 m, l_y: 5.6 m, d_x: 200 mm,
        d_y: 200 mm, concrete: C30/37, steel: B500B, E_s: 200 GPa, D_max: 32 mm, level: 1, q_d: 0 kN/m^2, M_dx: 0 kN*m,
        M_dy: 0 kN*m, k_e_method: approximate}
    expect:
      u_0: {value: 677.08 mm}
      k_e: {value: 0.65}
      u: {value: 440.1 mm, printed: 440 mm}
      r_sx: {value: 1320 mm, printed: 1.32 m}
      psi: {value: 0.021532, printed: 0.0215}
      k_r: {value: 0.81621}
      V_Rd_c: {value: 79.028 kN}
      V_Rd_max: {value: 158.06 kN}
    checks: {punching: fail}
  - name: interior-with-studs
    source: recomputed
    inputs: {position: interior, shape: rectangular, c_x: 350 mm, c_y: 350 mm, l_x: 8 m, l_y: 7.2 m, d_x: 262 mm, d_y: 242 mm,
        a_sx: 2094 mm^2/m, a_sy: 2094 mm^2/m, concrete: C30/37, steel: B500B, D_max: 32 mm, level: 2, N_d: 1080 kN, M_dx: 45
          kN*m, M_dy: -20 kN*m, q_d: 18 kN/m^2, k_e_method: eccentricity, A_sw: 2460 mm^2, d_bar_w: 14 mm, l_out: 700
          mm, c_v: 25 mm, k_sys: 2.0}
    expect:
      u_0: {value: 2191.7 mm}
      u_red: {value: 2191.7 mm}
      e_ux: {value: 41.667 mm}
      e_uy: {value: -18.519 mm}
      u: {value: 2051.3 mm}
      r_sx: {value: 1760 mm}
      r_sy: {value: 1584 mm}
      b_s: {value: 2504.5 mm}
      u_out: {value: 6370.5 mm}
      A_u: {value: 0.34878 m^2}
      k_e: {value: 0.93596}
      psi: {value: 0.011836}
      k_r: {value: 1.0133}
      k_e_out: {value: 0.97837}
      m_sdx: {value: 143.15 kN*m/m}
      m_sdy: {value: 138.18 kN*m/m}
      m_Rdx: {value: 217.91 kN*m/m}
      m_Rdy: {value: 199.69 kN*m/m}
      V_d: {value: 1073.7 kN}
      V_Rd_c: {value: 576.19 kN}
      V_R: {value: 746.8 kN}
      V_Rd_max: {value: 1152.4 kN}
      V_Rd_s: {value: 1001.6 kN}
      V_d_out: {value: 1019.9 kN}
      V_Rd_out: {value: 1611.9 kN}
      sigma_sd: {value: 435 MPa}
      A_sw_req: {value: 1318.6 mm^2}
    checks: {bending: pass, punching: pass, crushing: pass, punching_outside: pass, min_stirrups: pass}
  - name: edge-round
    source: recomputed
    inputs: {position: edge, shape: round, c_x: 350 mm, overhang_x: 100 mm, l_x: 6.5 m, l_y: 7 m, d_x: 225 mm, d_y: 241 mm,
        a_sx: 1340 mm^2/m, a_sy: 1340 mm^2/m, concrete: C30/37, steel: B500B, D_max: 32 mm, level: 2, N_d: 310 kN, M_dx: 70
          kN*m, M_dy: 12 kN*m, q_d: 15 kN/m^2, k_e_method: eccentricity}
    expect:
      u_0: {value: 1465.8 mm}
      u_red: {value: 1465.8 mm}
      e_ux: {value: 161.46 mm}
      e_uy: {value: 38.71 mm}
      u: {value: 1152.8 mm}
      r_sx: {value: 1430 mm}
      r_sy: {value: 1540 mm}
      b_s: {value: 2226 mm}
      A_u: {value: 0.2938 m^2}
      k_e: {value: 0.78649}
      psi: {value: 0.0098436}
      k_r: {value: 1.159}
      m_sdx: {value: 77.672 kN*m/m}
      m_sdy: {value: 76.398 kN*m/m}
      m_Rdx: {value: 122.66 kN*m/m}
      m_Rdy: {value: 131.98 kN*m/m}
      V_d: {value: 305.59 kN}
      V_Rd_c: {value: 342.44 kN}
      V_R: {value: 326.3 kN}
      V_Rd_max: {value: 684.87 kN}
    checks: {bending: pass, punching: pass}
  - name: studs-at-level-1
    refused: shear reinforcement needs level 2
    inputs: {position: interior, shape: rectangular, c_x: 350 mm, c_y: 350 mm, l_x: 8 m, l_y: 7.2 m, d_x: 262 mm, d_y: 242 mm,
        a_sx: 2094 mm^2/m, a_sy: 2094 mm^2/m, concrete: C30/37, steel: B500B, D_max: 32 mm, level: 1, N_d: 1080 kN, M_dx: 45
          kN*m, M_dy: -20 kN*m, q_d: 18 kN/m^2, k_e_method: eccentricity, A_sw: 2460 mm^2, d_bar_w: 14 mm, l_out: 700
          mm, c_v: 25 mm, k_sys: 2.0}
