# After ETH Zurich, Stahlbeton I, 3.4 Querkraft, slide 56, which gives no numbers; sizes and loads are our own.
# A frame corner under an opening moment of 200 kNm, each tie anchored in the other member's compression chord.
# Its nodes fail the check: such a corner does not reach the resistance of its members, and wants a diagonal bar.
t: 300 mm
concrete: C30/37
k_c: 0.8
steel: B500B
nodes:
  - {id: A, x: 0 mm, y: 0 mm, k_c: 0.55}
  - {id: B, x: 400 mm, y: 500 mm, k_c: 0.55}
  - {id: C, x: 1000 mm, y: 500 mm}
  - {id: D, x: 1000 mm, y: 0 mm}
  - {id: E, x: 0 mm, y: -600 mm}
  - {id: F, x: 400 mm, y: -600 mm}
members:
  - {id: AD, start: A, end: D, kind: tie, A_s: 1257 mm^2}
  - {id: BF, start: B, end: F, kind: tie, A_s: 1257 mm^2}
  - {id: AB, start: A, end: B, kind: strut, w: 220 mm}
  - {id: BC, start: B, end: C, kind: strut, w: 120 mm}
  - {id: AE, start: A, end: E, kind: strut, w: 120 mm}
supports:
  - {node: E, fix: y}
  - {node: F, fix: y}
loads:
  - {node: C, F_x: -400 kN}
  - {node: D, F_x: 400 kN}
