# Three spans with a stiffer middle span. It has no published counterpart.
P: 5000 kN
e_left: 0 m
spans:
  - {l: 22 m, e_right: -0.45 m, f: 0.7 m, k_EI: 1.0}
  - {l: 30 m, e_right: -0.45 m, f: 1.15 m, k_EI: 1.4}
  - {l: 18 m, e_right: 0 m, f: 0.5 m, k_EI: 1.0}
end_left: pinned
end_right: pinned
