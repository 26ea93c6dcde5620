# ETH Zurich, lecture notes Stahlbeton, 8.6.2: the clamped square, with q = m / l² times 36. The exact load factor is
# 42.851 / 36 = 1.190; the hand solutions give 37.96 / 36 and 43.5 / 36.
outline: [[0 m, 0 m], [6 m, 0 m], [6 m, 6 m], [0 m, 6 m]]
edges: clamped
q: 27 kN/m^2
m_Rdx_bot: 27 kNm/m
m_Rdy_bot: 27 kNm/m
m_Rdx_top: 27 kNm/m
m_Rdy_top: 27 kNm/m
gap_target: 0.01
