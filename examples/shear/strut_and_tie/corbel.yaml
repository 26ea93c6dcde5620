# After ETH Zurich, Stahlbeton I, 3.4 Querkraft, slide 57, which gives no numbers; sizes and loads are our own.
# A corbel with a horizontal force on its bearing. C and D are the chords of the column below.
t: 400 mm
concrete: C30/37
k_c: 0.8
steel: B500B
nodes:
  - {id: A, x: 650 mm, y: 500 mm}
  - {id: B, x: 0 mm, y: 500 mm}
  - {id: C, x: 320 mm, y: 0 mm}
  - {id: D, x: 0 mm, y: 0 mm}
members:
  - {id: AB, start: A, end: B, kind: tie, A_s: 1257 mm^2}
  - {id: AC, start: A, end: C, kind: strut, w: 150 mm}
  - {id: BC, start: B, end: C, kind: strut, w: 200 mm}
  - {id: BD, start: B, end: D, kind: tie, A_s: 1608 mm^2}
supports:
  - {node: C, fix: xy}
  - {node: D, fix: y}
loads:
  - {node: A, F_x: 100 kN, F_y: -500 kN, l_plate: 150 mm, b_plate: 300 mm}
