# After ETH Zurich, Stahlbeton I, 3.4 Querkraft, slide 56, which gives no numbers; sizes and loads are our own.
# A frame corner under a closing moment of 200 kNm. The chords are cut at C, D (beam) and E, F (column).
t: 300 mm
concrete: C30/37
k_c: 0.8
steel: B500B
nodes:
  - {id: A, x: 0 mm, y: 500 mm}
  - {id: B, x: 400 mm, y: 0 mm}
  - {id: C, x: 1000 mm, y: 500 mm}
  - {id: D, x: 1000 mm, y: 0 mm}
  - {id: E, x: 0 mm, y: -600 mm}
  - {id: F, x: 400 mm, y: -600 mm}
members:
  - {id: AC, start: A, end: C, kind: tie, A_s: 1257 mm^2}
  - {id: AE, start: A, end: E, kind: tie, A_s: 1257 mm^2}
  - {id: AB, start: A, end: B, kind: strut, w: 220 mm}
  - {id: BD, start: B, end: D, kind: strut, w: 120 mm}
  - {id: BF, start: B, end: F, kind: strut, w: 120 mm}
supports:
  - {node: E, fix: y}
  - {node: F, fix: y}
loads:
  - {node: C, F_x: 400 kN}
  - {node: D, F_x: -400 kN}
