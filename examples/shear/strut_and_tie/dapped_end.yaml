# After ETH Zurich, Stahlbeton I, 3.4 Querkraft, slide 57, which gives no numbers; sizes and loads are our own.
# A dapped end: the bearing force is the load, and the cut through the beam the support.
# The hanger BC and the diagonal bar GF share the load; give one of them F_set to choose the shares.
t: 350 mm
concrete: C35/45
k_c: 0.55
steel: B500B
nodes:
  - {id: A, x: 0 mm, y: 400 mm}
  - {id: B, x: 300 mm, y: 700 mm}
  - {id: C, x: 300 mm, y: 0 mm}
  - {id: D, x: 800 mm, y: 400 mm}
  - {id: E, x: 1100 mm, y: 700 mm}
  - {id: F, x: 700 mm, y: 0 mm}
  - {id: G, x: 0 mm, y: 700 mm}
  - {id: H, x: 1100 mm, y: 0 mm}
members:
  - {id: AB, start: A, end: B, kind: strut}
  - {id: AD, start: A, end: D, kind: tie, A_s: 804 mm^2}
  - {id: BC, start: B, end: C, kind: tie, A_s: 905 mm^2}
  - {id: CD, start: C, end: D, kind: strut}
  - {id: BD, start: B, end: D, kind: strut}
  - {id: DE, start: D, end: E, kind: strut}
  - {id: BE, start: B, end: E, kind: strut}
  - {id: CF, start: C, end: F, kind: tie}
  - {id: FH, start: F, end: H, kind: tie}
  - {id: AG, start: A, end: G, kind: strut}
  - {id: GB, start: G, end: B, kind: strut}
  - {id: GF, start: G, end: F, kind: tie, A_s: 942 mm^2}
  - {id: FE, start: F, end: E, kind: strut}
supports:
  - {node: E, fix: xy}
  - {node: H, fix: x}
loads:
  - {node: A, F_y: 400 kN, l_plate: 150 mm, b_plate: 250 mm}
