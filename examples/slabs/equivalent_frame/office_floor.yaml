# An office floor of three unequal bays, whose bottom bars are too weak. It has no published counterpart.
spans_x: [7.2 m, 8.4 m, 6 m]
spans_y: [7 m, 7.8 m, 7 m]
direction: x
row: 1
h: 300 mm
g_1k: 2 kN/m^2
q_k: 3 kN/m^2
pattern_loading: true
ends: columns
storey_heights: [3.4 m, 3 m]
c_x: 400 mm
c_y: 300 mm
k_col: 1.0
k_width: 0.5
k_sup: 0.75
k_end: 1.0
k_span: 0.6
m_Rd_top: 180 kN*m/m
m_Rd_bot: 60 kN*m/m
