errata:
  - The figures that fix the signs of (7.8) to (7.10) were not available. The formulas hold with eccentricities positive downwards, sags measured from the chord, and X the sagging secondary moment alone.
  - The source counts supports from 0 in (7.8) and (7.9), the notebook from 1. It has no numerical example, so the cases put numbers into its formulas.
unconfirmed: []
cases:
  - name: pinned-fixed
    source: ETH Zurich, lecture notes Stahlbeton, formula (7.8), numbers recomputed
    inputs: {P: 2000 kN, e_left: 0.1 m, spans: [{l: 15 m, e_right: -0.35 m, f: 0.5 m}], end_left: pinned, end_right: fixed}
    expect:
      M_prim: {value: [-200.0 kN*m, 700.0 kN*m]}
      M_sec: {value: [0.0 kN*m, 400.0 kN*m], abs: 0.4 kN*m}
      M_P: {value: [-200.0 kN*m, 1100.0 kN*m]}
      M_sec_mid: {value: [200.0 kN*m]}
      M_P_mid: {value: [-550.0 kN*m]}
      V_sec: {value: [26.667 kN]}
      R_sec: {value: [26.667 kN, -26.667 kN]}
      u: {value: [35.556 kN/m]}
  - name: two-spans
    source: ETH Zurich, lecture notes Stahlbeton, formula (7.9), numbers recomputed
    inputs: {P: 3000 kN, e_left: 0.05 m, spans: [{l: 20 m, e_right: -0.4 m, f: 0.7 m}, {l: 16 m, e_right: -0.1 m, f: 0.45 m}],
        end_left: pinned, end_right: pinned}
    expect:
      M_prim: {value: [-150.0 kN*m, 1200.0 kN*m, 300.0 kN*m]}
      M_sec: {value: [0.0 kN*m, 541.67 kN*m, 0.0 kN*m], abs: 0.5 kN*m}
      M_P: {value: [-150.0 kN*m, 1741.7 kN*m, 300.0 kN*m]}
      M_sec_mid: {value: [270.83 kN*m, 270.83 kN*m]}
      M_P_mid: {value: [-1304.2 kN*m, -329.17 kN*m]}
      V_sec: {value: [27.083 kN, -33.854 kN]}
      R_sec: {value: [27.083 kN, -60.938 kN, 33.854 kN]}
      u: {value: [42.0 kN/m, 42.188 kN/m]}
  - name: fixed-fixed
    source: ETH Zurich, lecture notes Stahlbeton, formula (7.10), numbers recomputed
    inputs: {P: 1500 kN, e_left: -0.3 m, spans: [{l: 18 m, e_right: -0.2 m, f: 0.6 m}], end_left: fixed, end_right: fixed}
    expect:
      M_prim: {value: [450.0 kN*m, 300.0 kN*m]}
      M_sec: {value: [150.0 kN*m, 300.0 kN*m]}
      M_P: {value: [600.0 kN*m, 600.0 kN*m]}
      M_sec_mid: {value: [225.0 kN*m]}
      M_P_mid: {value: [-300.0 kN*m]}
      V_sec: {value: [8.3333 kN]}
      R_sec: {value: [8.3333 kN, -8.3333 kN]}
      u: {value: [22.222 kN/m]}
  - name: three-spans-stiffer-middle
    source: recomputed
    inputs: {P: 5000 kN, e_left: 0 m, spans: [{l: 22 m, e_right: -0.45 m, f: 0.7 m, k_EI: 1.0}, {l: 30 m, e_right: -0.45 m,
            f: 1.15 m, k_EI: 1.4}, {l: 18 m, e_right: 0 m, f: 0.5 m, k_EI: 1.0}], end_left: pinned, end_right: pinned}
    expect:
      M_prim: {value: [0.0 kN*m, 2250.0 kN*m, 2250.0 kN*m, 0.0 kN*m], abs: 2.0 kN*m}
      M_sec: {value: [0.0 kN*m, 1563.3 kN*m, 980.08 kN*m, 0.0 kN*m], abs: 2.0 kN*m}
      M_P: {value: [0.0 kN*m, 3813.3 kN*m, 3230.1 kN*m, 0.0 kN*m], abs: 4.0 kN*m}
      M_sec_mid: {value: [781.65 kN*m, 1271.7 kN*m, 490.04 kN*m]}
      M_P_mid: {value: [-1593.3 kN*m, -2228.3 kN*m, -884.96 kN*m]}
      V_sec: {value: [71.059 kN, -19.441 kN, -54.449 kN]}
      R_sec: {value: [71.059 kN, -90.5 kN, -35.008 kN, 54.449 kN]}
      u: {value: [57.851 kN/m, 51.111 kN/m, 61.728 kN/m]}
  - name: force-entered-as-compression
    refused: 'P: must be'
    inputs: {P: -3000 kN, e_left: 0.05 m, spans: [{l: 20 m, e_right: -0.4 m, f: 0.7 m}, {l: 16 m, e_right: -0.1 m, f: 0.45 m}],
        end_left: pinned, end_right: pinned}
