# ETH Zurich, lecture notes Stahlbeton, formula (7.9), with numbers added.
P: 3000 kN
e_left: 0.05 m
spans:
  - {l: 20 m, e_right: -0.4 m, f: 0.7 m}
  - {l: 16 m, e_right: -0.1 m, f: 0.45 m}
end_left: pinned
end_right: pinned
