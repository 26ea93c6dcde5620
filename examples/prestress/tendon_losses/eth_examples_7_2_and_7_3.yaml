# ETH Zurich, lecture notes Stahlbeton, examples 7.2 and 7.3. The stress after lock-off is just above its limit.
e_left: 0 m
segments:
  - {l: 16 m, e_right: 0 m, f: 0.6 m}
stressing: left
strand: Y1770
n_strands: 19
A_strand: 150 mm^2
k_jack: 0.75
mu: 0.2
Delta_phi: 5 mrad/m
Delta_slip: 6 mm
k_inf: 0.85
x_table: [0 m, 8 m, 16 m]
