# ETH Zurich, Stahlbeton lecture notes, 8.6.4, closing remark (q l^3/12 and q l^2/8 with q = 18 kN/m^2).
# The source gives formulas; the dimensions and loads are chosen.
spans_x: [8 m, 8 m]
spans_y: [8 m, 8 m]
direction: x
row: 1
h: 280 mm
g_1k: 3 kN/m^2
q_k: 3 kN/m^2
pattern_loading: false
ends: fixed
storey_heights: []
k_width: 0.5
k_sup: 0.75
k_end: 1.0
k_span: 0.6
