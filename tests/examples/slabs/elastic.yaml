errata:
  - Two equations carry the number (8.24), that of the shear forces and the plate equation.
  - The principal directions of (8.14) are those in which the twisting moment m_nt vanishes.
  - Equation (8.29) omits the derivative of its outer brace; without it the equation is of third order.
  - Example 8.7 gives the plate stiffness in MNm³. The figure 136.1 is right, and its unit is MNm.
unconfirmed:
  - The moment maxima leave out circles around the singular points, by default with the slab's thickness as radius. This is the workbook's own choice.
  - The warnings for a slab thicker than a tenth of its shortest span, and for a change of more than 3 % on the coarser mesh, use the workbook's own limits.
cases:
  - name: circle
    source: ETH Zurich, Stahlbeton, example 8.7; the circle as a polygon of 96 sides
    inputs: {outline: {x: 0 m, y: 0 m, radius: 6.75 m, n: 96}, edges: clamped, openings: [], columns: [], q: 11 kN/m^2, patch_loads: [],
        point_loads: [], h: 360 mm, concrete: C30/37, E_c: 33.6 GPa, nu: 0.2, phi: 2, points: [[0 m, 0 m], [3.375 m, 0
              m], [6.3 m, 0 m]]}
    expect:
      D: {value: 136.08 MN*m, printed: 136.1 MN*m}
      w_max: {value: 7.8548 mm, printed: 7.9 mm, rel: 0.01}
      m_x: {value: [37.562 kN*m/m, 12.503 kN*m/m, -49.756 kN*m/m], abs: 0.75 kN*m/m}
      m_y: {value: [37.562 kN*m/m, 25.033 kN*m/m, -6.0968 kN*m/m], abs: 0.75 kN*m/m}
  - name: simple-square
    source: recomputed; classical case (Timoshenko and Woinowsky-Krieger), Levy series
    inputs: {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 6 m], [0 m, 6 m]], edges: simple, openings: [], columns: [], q: 10 kN/m^2,
        patch_loads: [], point_loads: [], h: 200 mm, concrete: C30/37, nu: 0.3, phi: 0, points: [[3 m, 3 m], [1.5 m, 1
              m]], w_adm: 20 mm, m_Rdx_bot: 25 kN*m/m, m_Rdy_bot: 25 kN*m/m, m_Rdx_top: 10 kN*m/m, m_Rdy_top: 10 kN*m/m}
    expect:
      w_max: {value: 2.1376 mm, rel: 0.01}
      m_x: {value: [17.239 kN*m/m, 7.8857 kN*m/m], abs: 0.26 kN*m/m}
      m_xy: {value: [0 kN*m/m, -6.0458 kN*m/m], abs: 0.26 kN*m/m}
      m_dx_bot: {value: [17.239 kN*m/m, 13.932 kN*m/m], abs: 0.26 kN*m/m}
      m_dy_top: {value: [0 kN*m/m, 0 kN*m/m], abs: 0.26 kN*m/m}
      m_dx_bot_max: {value: 17.239 kN*m/m, abs: 0.26 kN*m/m}
      m_dx_top_max: {value: 11.694 kN*m/m, abs: 0.26 kN*m/m}
      R_edges: {value: [113.39 kN, 113.39 kN, 113.39 kN, 113.39 kN], abs: 1.7 kN}
      R_corners: {value: [-23.387 kN, -23.387 kN, -23.387 kN, -23.387 kN], abs: 1.7 kN}
    checks: {bending_bot: pass, bending_top: fail, deflection: pass}
  - name: clamped-square
    source: recomputed; classical case (Timoshenko and Woinowsky-Krieger), polynomial series
    inputs: {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 6 m], [0 m, 6 m]], edges: clamped, openings: [], columns: [], q: 10 kN/m^2,
        patch_loads: [], point_loads: [], h: 200 mm, concrete: C30/37, nu: 0.3, phi: 0, points: [[3 m, 3 m], [0 m, 3 m]]}
    expect:
      w_max: {value: 0.6658 mm, rel: 0.01}
      m_x: {value: [8.2458 kN*m/m, -18.48 kN*m/m], abs: 0.28 kN*m/m}
      m_y: {value: [8.2458 kN*m/m, -5.5441 kN*m/m], abs: 0.28 kN*m/m}
      m_dy_top_max: {value: 18.48 kN*m/m, abs: 0.28 kN*m/m}
  - name: corner-supported-square
    source: recomputed; classical case (Timoshenko and Woinowsky-Krieger), polynomial series
    inputs: {outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 6 m], [0 m, 6 m]], edges: free, openings: [], columns: [[0 m, 0 m], [6
              m, 0 m], [6 m, 6 m], [0 m, 6 m]], q: 10 kN/m^2, patch_loads: [], point_loads: [], h: 200 mm, concrete: C30/37,
        nu: 0.3, phi: 0, points: [[3 m, 3 m], [3 m, 0 m]]}
    expect:
      w: {value: [13.421 mm, 9.3385 mm], abs: 0.13 mm}
      m_x: {value: [40.216 kN*m/m, 54.16 kN*m/m], abs: 0.81 kN*m/m}
      m_y: {value: [40.216 kN*m/m, 0 kN*m/m], abs: 0.81 kN*m/m}
      R_columns: {value: [90 kN, 90 kN, 90 kN, 90 kN], rel: 0.01}
  - name: equilateral-triangle
    source: recomputed; classical case (Timoshenko and Woinowsky-Krieger), closed form
    inputs: {outline: {x: 0 m, y: 0 m, radius: 4 m, n: 3}, edges: simple, openings: [], columns: [], q: 10 kN/m^2, patch_loads: [],
        point_loads: [], h: 200 mm, concrete: C30/37, nu: 0.3, phi: 0, points: [[0 m, 0 m], [1 m, 1 m]]}
    expect:
      w: {value: [0.54135 mm, 0.26644 mm], abs: 0.0054 mm}
      m_x: {value: [8.6667 kN*m/m, 3.5625 kN*m/m], abs: 0.13 kN*m/m}
      m_y: {value: [8.6667 kN*m/m, 6.1875 kN*m/m], abs: 0.13 kN*m/m}
      m_xy: {value: [0 kN*m/m, 0.4375 kN*m/m], abs: 0.13 kN*m/m}
      R_edges: {value: [69.282 kN, 69.282 kN, 69.282 kN], abs: 1 kN}
  - name: mixed-edges-column
    source: recomputed; Levy series
    inputs: {outline: [[0 m, 0 m], [8 m, 0 m], [8 m, 6 m], [0 m, 6 m]], edges: [clamped, simple, free, simple], openings: [],
        columns: [[5 m, 6 m]], q: 9 kN/m^2, patch_loads: [{x_1: 1 m, y_1: 2 m, x_2: 3 m, y_2: 4.5 m, q: 15 kN/m^2}], point_loads: [
          {x: 6 m, y: 3 m, Q: 50 kN}], h: 240 mm, concrete: C25/30, nu: 0.2, phi: 2, points: [[2 m, 3.5 m], [4 m, 0 m],
          [2.5 m, 6 m]]}
    expect:
      w: {value: [6.0575 mm, 0 mm, 5.8348 mm], abs: 0.061 mm}
      m_x: {value: [24.111 kN*m/m, -10.345 kN*m/m, 30.349 kN*m/m], abs: 0.78 kN*m/m}
      m_y: {value: [19.409 kN*m/m, -51.725 kN*m/m, 0 kN*m/m], abs: 0.78 kN*m/m}
      m_xy: {value: [-1.3366 kN*m/m, 0 kN*m/m, 7.9661 kN*m/m], abs: 0.78 kN*m/m}
      R_edges: {value: [287.96 kN, 78.038 kN, 0 kN, 90.602 kN], abs: 4.3 kN}
      R_corners: {value: [0 kN, 0 kN, -23.27 kN, 0.2919 kN], abs: 4.3 kN}
      R_columns: {value: [123.38 kN], rel: 0.01}
      R_total: {value: 557 kN}
  - name: l-shaped-floor
    source: recomputed; converged finite elements, confirmed with a second element type
    inputs: {outline: [[0 m, 0 m], [12 m, 0 m], [12 m, 5 m], [7 m, 5 m], [7 m, 9 m], [0 m, 9 m]], edges: [simple, simple, free,
          free, simple, clamped], openings: [[[2 m, 5.5 m], [4 m, 5.5 m], [4 m, 7 m], [2 m, 7 m]]], columns: [[7 m, 5
              m]], q: 14 kN/m^2, patch_loads: [{x_1: 8 m, y_1: 1 m, x_2: 10 m, y_2: 3 m, q: 10 kN/m^2}], point_loads: [
          {x: 3 m, y: 2.5 m, Q: 40 kN}], h: 260 mm, concrete: C30/37, nu: 0.2, phi: 2, points: [[4.5 m, 3.5 m], [9 m,
            2.5 m], [0 m, 4 m]]}
    expect:
      w_max: {value: 8.2189 mm, rel: 0.01}
      w: {value: [8.1514 mm, 5.7346 mm, 0 mm], abs: 0.082 mm}
      m_x: {value: [27.226 kN*m/m, 18.665 kN*m/m, -71.478 kN*m/m], abs: 1.1 kN*m/m}
      m_y: {value: [22.702 kN*m/m, 32.658 kN*m/m, -14.296 kN*m/m], abs: 1.1 kN*m/m}
      m_xy: {value: [7.4971 kN*m/m, -3.6946 kN*m/m, 0 kN*m/m], abs: 1.1 kN*m/m}
      R_columns: {value: [342.53 kN], rel: 0.01}
      R_total: {value: 1270 kN}
  - name: balcony-on-a-hinge
    refused: the supports leave a rigid-body motion
    inputs: {outline: [[0 m, 0 m], [5 m, 0 m], [5 m, 2 m], [0 m, 2 m]], edges: [simple, free, free, free], openings: [], columns: [],
        q: 12 kN/m^2, patch_loads: [], point_loads: [], h: 220 mm, concrete: C30/37, nu: 0.2, phi: 2, points: []}
