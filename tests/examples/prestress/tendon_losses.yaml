errata:
  - (7.7) assumes that friction takes force at a constant rate and that the draw-in ends within the tendon. The notebook shows it for comparison (l_1 is l_slip_lin) and otherwise uses the area between the force lines.
  - Example 7.3 accepts 1244 MPa after lock-off, 0.4 % above the limit of 1239 MPa. The area method gives 1242 MPa, so the check fails here. What the example calls P_max at that point is P_0_max_lin.
unconfirmed:
  - The least radius is the estimate of the lecture notes, not a value of a prestressing system.
  - The warning for kinks above 10 mrad is the workbook's own threshold.
cases:
  - name: single-parabola-16m
    source: ETH Zurich, lecture notes Stahlbeton, examples 7.2 and 7.3
    inputs: {e_left: 0 m, segments: [{l: 16 m, e_right: 0 m, f: 0.6 m}], stressing: left, strand: Y1770, n_strands: 19, A_strand: 150
          mm^2, k_jack: 0.75, mu: 0.2, Delta_phi: 5 mrad/m, Delta_slip: 6 mm, k_inf: 0.85, x_table: [0 m, 8 m, 16 m]}
    expect:
      A_p: {value: 2850.0 mm^2, printed: 2850 mm^2}
      P_max: {value: 3783.4 kN, printed: 3783 kN}
      phi_x: {value: [0.0 mrad, 148.89 mrad, 297.78 mrad], printed: [0 mrad, 149 mrad, 298 mrad], abs: 0.3 mrad}
      P_x: {value: [3783.4 kN, 3643.1 kN, 3508.1 kN], printed: [3783 kN, 3643 kN, 3508 kN]}
      dP_dx: {value: 17.208 kN/m, printed: 17.2 kN/m}
      l_slip_lin: {value: 13.92 m, printed: 13.93 m}
      Delta_P_slip_lin: {value: 479.08 kN, printed: 479 kN}
      P_0_max_lin: {value: 3543.8 kN, printed: 3544 kN}
      Delta_l_1: {value: 104.91 mm}
      l_slip_1: {value: 14.106 m}
      Delta_P_slip: {value: 472.37 kN}
      P_0_x: {value: [3311.0 kN, 3438.5 kN, 3508.1 kN]}
      P_0_max: {value: 3539.3 kN}
      sigma_p0_max: {value: 1241.9 MPa}
      P_0_mean: {value: 3435.6 kN}
    checks: {jacking_stress: pass, initial_stress: fail, radius: pass}
  - name: short-tendon-draw-in-beyond-end
    source: recomputed
    inputs: {e_left: 0 mm, segments: [{l: 9 m, e_right: 0 mm, f: 120 mm}], stressing: right, strand: Y1860, n_strands: 4, A_strand: 150
          mm^2, k_jack: 0.75, mu: 0.14, Delta_phi: 7 mrad/m, Delta_slip: 6 mm, k_inf: 0.85, x_table: [0 m, 3 m, 9 m]}
    expect:
      phi_x: {value: [106.57 mrad, 71.059 mrad, 0.0 mrad], abs: 0.1 mrad}
      P_x: {value: [817.36 kN, 823.86 kN, 837.0 kN]}
      P_far: {value: 817.36 kN}
      Delta_l_1: {value: 63.626 mm}
      l_slip_1: {value: 9.0 m}
      Delta_P_slip: {value: 96.714 kN}
      P_0_x: {value: [758.07 kN, 752.1 kN, 740.29 kN]}
      P_0_max: {value: 758.07 kN}
      P_0_min: {value: 740.29 kN}
      l_slip_lin: {value: 9.0 m}
      Delta_P_slip_lin: {value: 97.636 kN}
      P_0_max_lin: {value: 759.0 kN}
    checks: {jacking_stress: pass, initial_stress: pass, radius: pass}
  - name: two-spans-both-ends
    source: recomputed
    inputs: {e_left: 0 m, segments: [{l: 8 m, e_right: 0.5 m, f: 0.125 m}, {l: 10 m, e_right: -0.3 m, f: 0.2 m}, {l: 4 m, e_right: -0.3
              m, f: -0.16 m}, {l: 10 m, e_right: 0.5 m, f: 0.2 m}, {l: 8 m, e_right: 0 m, f: 0.125 m}], stressing: both,
        strand: Y1860, n_strands: 12, A_strand: 150 mm^2, k_jack: 0.73, mu: 0.2, Delta_phi: 5 mrad/m, Delta_slip: 6 mm,
        k_inf: 0.85, x_table: [0 m, 8 m, 20 m, 32 m, 40 m]}
    expect:
      phi_tot: {value: 883.33 mrad}
      P_x: {value: [2444.0 kN, 2365.0 kN, 2193.1 kN, 2033.7 kN, 1967.9 kN]}
      Delta_l_1: {value: 250.55 mm}
      l_slip_1: {value: 14.829 m}
      Delta_P_slip: {value: 282.72 kN}
      Delta_l_2: {value: 16.445 mm}
      l_slip_2: {value: 14.829 m}
      P_0_x: {value: [2161.3 kN, 2233.5 kN, 2193.1 kN, 2233.5 kN, 2161.3 kN]}
      P_0_max: {value: 2298.3 kN}
      P_0_min: {value: 2161.3 kN}
      P_0_mean: {value: 2237.6 kN}
      P_inf_mean: {value: 1902.0 kN}
      l_slip_lin: {value: 13.302 m}
    checks: {jacking_stress: pass, initial_stress: pass, radius: pass}
  - name: station-beyond-the-end
    refused: a station lies outside the tendon
    inputs: {e_left: 0 m, segments: [{l: 16 m, e_right: 0 m, f: 0.6 m}], stressing: left, strand: Y1770, n_strands: 19, A_strand: 150
          mm^2, k_jack: 0.75, mu: 0.2, Delta_phi: 5 mrad/m, Delta_slip: 6 mm, k_inf: 0.85, x_table: [0 m, 8 m, 18 m]}
