errata:
  - Slides 54 to 65 show the models without numbers, so the cases use sizes and loads of our own.
  - Slide 61 writes s for the stresses σ. Its node is hydrostatic in the plane only; the stress across the thickness is zero.
unconfirmed:
  - The strength factors of the nodes (1.0, 0.8 and 0.55 for CCC, CCT and CTT) are our own choice.
  - So is the least angle of 25° between a strut and a tie.
  - Redundant members share the load by least complementary energy, with struts five times as stiff as ties.
  - A mechanism is accepted up to an imbalance of 0.5 % of the load, and a force of up to 0.1 % of the largest counts as zero.
cases:
  - name: deep-beam-direct-struts
    source: recomputed; type of slide 54, the load 2V in two halves
    inputs: {t: 300 mm, concrete: C30/37, k_c: 0.8, steel: B500B, nodes: [{id: A, x: 0 mm, y: 0 mm}, {id: B, x: 4000 mm, y: 0
              mm}, {id: C, x: 1900 mm, y: 1600 mm}, {id: D, x: 2100 mm, y: 1600 mm}], members: [{id: AC, start: A, end: C,
            kind: strut, w: 400 mm}, {id: CD, start: C, end: D, kind: strut, w: 260 mm, k_c: 1.0}, {id: DB, start: D,
            end: B, kind: strut, w: 400 mm}, {id: AB, start: A, end: B, kind: tie, A_s: 3186 mm^2, w: 260 mm}], supports: [
          {node: A, fix: xy, l_plate: 250 mm}, {node: B, fix: y, l_plate: 250 mm}], loads: [{node: C, F_y: -1000 kN, l_plate: 200
              mm}, {node: D, F_y: -1000 kN, l_plate: 200 mm}]}
    expect:
      n_mechanisms: {value: 1}
      n_redundant: {value: 0, abs: 0.0001}
      F: {value: [-1552.5 kN, -1187.5 kN, -1552.5 kN, 1187.5 kN]}
      R_y: {value: [1000 kN, 1000 kN]}
      A_s_req: {value: [2729.9 mm^2]}
      w_req: {value: [323.43 mm, 197.92 mm, 323.43 mm]}
      k_c_node: {value: [0.8, 0.8, 1, 1]}
      w_start: {value: [323.43 mm, 197.92 mm, 258.74 mm, 247.4 mm]}
      sigma_plate: {value: [13.333 MPa, 13.333 MPa, 16.667 MPa, 16.667 MPa]}
      l_plate_req: {value: [208.33 mm, 208.33 mm, 166.67 mm, 166.67 mm]}
      theta_min: {value: 40.101 deg}
    checks: {ties: pass, struts: pass, nodes: pass, bearing: pass, angle: pass}
  - name: corbel
    source: recomputed; type of slide 57
    inputs: {t: 400 mm, concrete: C30/37, k_c: 0.8, steel: B500B, nodes: [{id: A, x: 650 mm, y: 500 mm}, {id: B, x: 0 mm, y: 500
              mm}, {id: C, x: 320 mm, y: 0 mm}, {id: D, x: 0 mm, y: 0 mm}], members: [{id: AB, start: A, end: B, kind: tie,
            A_s: 1257 mm^2}, {id: AC, start: A, end: C, kind: strut, w: 150 mm}, {id: BC, start: B, end: C, kind: strut,
            w: 200 mm}, {id: BD, start: B, end: D, kind: tie, A_s: 1608 mm^2}], supports: [{node: C, fix: xy}, {node: D,
            fix: y}], loads: [{node: A, F_x: 100 kN, F_y: -500 kN, l_plate: 150 mm, b_plate: 300 mm}]}
    expect:
      F: {value: [430 kN, -599.08 kN, -797.69 kN, 671.88 kN]}
      R_x: {value: [-100 kN, 0 kN], abs: 1 kN}
      R_y: {value: [1171.9 kN, -671.88 kN]}
      A_s_req: {value: [988.51 mm^2, 1544.5 mm^2]}
      w_req: {value: [93.607 mm, 124.64 mm]}
      k_c_node: {value: [0.8, 0.55, 1, 0.8]}
      w_end: {value: [97.727 mm, 74.885 mm, 99.712 mm, 104.98 mm]}
      sigma_plate: {value: [11.331 MPa]}
    checks: {ties: pass, struts: pass, nodes: pass, bearing: pass, angle: pass}
  - name: dapped-end
    source: recomputed; type of slide 57, hanger and diagonal bar sharing the load by the energy rule; the bearing force is
        the load, the cut the support
    inputs: {t: 350 mm, concrete: C35/45, k_c: 0.55, steel: B500B, nodes: [{id: A, x: 0 mm, y: 400 mm}, {id: B, x: 300 mm, y: 700
              mm}, {id: C, x: 300 mm, y: 0 mm}, {id: D, x: 800 mm, y: 400 mm}, {id: E, x: 1100 mm, y: 700 mm}, {id: F,
            x: 700 mm, y: 0 mm}, {id: G, x: 0 mm, y: 700 mm}, {id: H, x: 1100 mm, y: 0 mm}], members: [{id: AB, start: A,
            end: B, kind: strut}, {id: AD, start: A, end: D, kind: tie, A_s: 804 mm^2}, {id: BC, start: B, end: C, kind: tie,
            A_s: 905 mm^2}, {id: CD, start: C, end: D, kind: strut}, {id: BD, start: B, end: D, kind: strut}, {id: DE,
            start: D, end: E, kind: strut}, {id: BE, start: B, end: E, kind: strut}, {id: CF, start: C, end: F, kind: tie},
          {id: FH, start: F, end: H, kind: tie}, {id: AG, start: A, end: G, kind: strut}, {id: GB, start: G, end: B, kind: strut},
          {id: GF, start: G, end: F, kind: tie, A_s: 942 mm^2}, {id: FE, start: F, end: E, kind: strut}], supports: [
          {node: E, fix: xy}, {node: H, fix: x}], loads: [{node: A, F_y: 400 kN, l_plate: 150 mm, b_plate: 250 mm}]}
    expect:
      n_mechanisms: {value: 1}
      n_redundant: {value: 1}
      F: {value: [-220.05 kN, 155.6 kN, 195.61 kN, -313.13 kN, -77.768 kN, -220.05 kN, -333.31 kN, 244.51 kN, 628.57 kN,
            -244.4 kN, -244.4 kN, 345.64 kN, -281.49 kN]}
      R_x: {value: [-628.57 kN, 628.57 kN]}
      A_s_req: {value: [357.7 mm^2, 449.68 mm^2, 562.1 mm^2, 1445 mm^2, 794.57 mm^2]}
      k_c_node: {value: [0.8, 0.8, 0.55, 0.8, 1, 0.55, 0.8, 0.8]}
      l_plate_req: {value: [90.909 mm]}
      theta_min: {value: 30.964 deg}
    checks: {ties: pass, bearing: pass, angle: pass}
  - name: closing-corner
    source: recomputed; type of slide 56, 200 kNm
    inputs: {t: 300 mm, concrete: C30/37, k_c: 0.8, steel: B500B, nodes: [{id: A, x: 0 mm, y: 500 mm}, {id: B, x: 400 mm, y: 0
              mm}, {id: C, x: 1000 mm, y: 500 mm}, {id: D, x: 1000 mm, y: 0 mm}, {id: E, x: 0 mm, y: -600 mm}, {id: F,
            x: 400 mm, y: -600 mm}], members: [{id: AC, start: A, end: C, kind: tie, A_s: 1257 mm^2}, {id: AE, start: A,
            end: E, kind: tie, A_s: 1257 mm^2}, {id: AB, start: A, end: B, kind: strut, w: 220 mm}, {id: BD, start: B,
            end: D, kind: strut, w: 120 mm}, {id: BF, start: B, end: F, kind: strut, w: 120 mm}], supports: [{node: E,
            fix: y}, {node: F, fix: y}], loads: [{node: C, F_x: 400 kN}, {node: D, F_x: -400 kN}]}
    expect:
      n_mechanisms: {value: 5}
      F: {value: [400 kN, 500 kN, -640.31 kN, -400 kN, -500 kN]}
      R_y: {value: [-500 kN, 500 kN]}
      A_s_req: {value: [919.54 mm^2, 1149.4 mm^2]}
      w_req: {value: [133.4 mm, 83.333 mm, 104.17 mm]}
      k_c_node: {value: [0.55, 1, 0.8, 1, 0.8, 1]}
      w_start: {value: [121.21 mm, 151.52 mm, 194.03 mm, 66.667 mm, 83.333 mm]}
      w_end: {value: [83.333 mm, 104.17 mm, 106.72 mm, 66.667 mm, 83.333 mm]}
    checks: {ties: pass, struts: pass, nodes: pass, angle: pass}
  - name: opening-corner
    source: recomputed; type of slide 56, 200 kNm, each tie anchored in the other member's compression chord
    inputs: {t: 300 mm, concrete: C30/37, k_c: 0.8, steel: B500B, nodes: [{id: A, x: 0 mm, y: 0 mm, k_c: 0.55}, {id: B, x: 400
              mm, y: 500 mm, k_c: 0.55}, {id: C, x: 1000 mm, y: 500 mm}, {id: D, x: 1000 mm, y: 0 mm}, {id: E, x: 0 mm,
            y: -600 mm}, {id: F, x: 400 mm, y: -600 mm}], members: [{id: AD, start: A, end: D, kind: tie, A_s: 1257 mm^2},
          {id: BF, start: B, end: F, kind: tie, A_s: 1257 mm^2}, {id: AB, start: A, end: B, kind: strut, w: 220 mm}, {
            id: BC, start: B, end: C, kind: strut, w: 120 mm}, {id: AE, start: A, end: E, kind: strut, w: 120 mm}], supports: [
          {node: E, fix: y}, {node: F, fix: y}], loads: [{node: C, F_x: -400 kN}, {node: D, F_x: 400 kN}]}
    expect:
      n_mechanisms: {value: 5}
      F: {value: [400 kN, 500 kN, -640.31 kN, -400 kN, -500 kN]}
      R_y: {value: [500 kN, -500 kN]}
      A_s_req: {value: [919.54 mm^2, 1149.4 mm^2]}
      w_req: {value: [133.4 mm, 83.333 mm, 104.17 mm]}
      k_c_node: {value: [0.55, 0.55, 1, 0.8, 1, 0.8]}
      w_start: {value: [121.21 mm, 151.52 mm, 194.03 mm, 121.21 mm, 151.52 mm]}
      theta_min: {value: 38.66 deg}
    checks: {ties: pass, struts: pass, nodes: fail, angle: pass}
  - name: unequal-loads-on-a-mechanism
    refused: nodes out of equilibrium, which would move
    inputs: {t: 300 mm, concrete: C30/37, k_c: 0.8, steel: B500B, nodes: [{id: A, x: 0 mm, y: 0 mm}, {id: B, x: 4000 mm, y: 0
              mm}, {id: C, x: 1900 mm, y: 1600 mm}, {id: D, x: 2100 mm, y: 1600 mm}], members: [{id: AC, start: A, end: C,
            kind: strut, w: 400 mm}, {id: CD, start: C, end: D, kind: strut, w: 260 mm, k_c: 1.0}, {id: DB, start: D,
            end: B, kind: strut, w: 400 mm}, {id: AB, start: A, end: B, kind: tie, A_s: 3186 mm^2, w: 260 mm}], supports: [
          {node: A, fix: xy, l_plate: 250 mm}, {node: B, fix: y, l_plate: 250 mm}], loads: [{node: C, F_y: -1200 kN, l_plate: 200
              mm}, {node: D, F_y: -1000 kN, l_plate: 200 mm}]}
