# A slab tendon so short that the draw-in reaches its far end. It has no published counterpart.
e_left: 0 mm
segments:
  - {l: 9 m, e_right: 0 mm, f: 120 mm}
stressing: right
strand: Y1860
n_strands: 4
A_strand: 150 mm^2
k_jack: 0.75
mu: 0.14
Delta_phi: 7 mrad/m
Delta_slip: 6 mm
k_inf: 0.85
x_table: [0 m, 3 m, 9 m]
