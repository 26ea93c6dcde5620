# After ETH Zurich, Stahlbeton I, 3.4 Querkraft, slide 54, which gives no numbers; sizes and loads are our own.
# A deep beam with direct struts. The central load is split into two halves, each at a node of its own.
t: 300 mm
concrete: C30/37
k_c: 0.8
steel: B500B
nodes:
  - {id: A, x: 0 mm, y: 0 mm}
  - {id: B, x: 4000 mm, y: 0 mm}
  - {id: C, x: 1900 mm, y: 1600 mm}
  - {id: D, x: 2100 mm, y: 1600 mm}
members:
  - {id: AC, start: A, end: C, kind: strut, w: 400 mm}
  - {id: CD, start: C, end: D, kind: strut, w: 260 mm, k_c: 1.0}
  - {id: DB, start: D, end: B, kind: strut, w: 400 mm}
  - {id: AB, start: A, end: B, kind: tie, A_s: 3186 mm^2, w: 260 mm}
supports:
  - {node: A, fix: xy, l_plate: 250 mm}
  - {node: B, fix: y, l_plate: 250 mm}
loads:
  - {node: C, F_y: -1000 kN, l_plate: 200 mm}
  - {node: D, F_y: -1000 kN, l_plate: 200 mm}
