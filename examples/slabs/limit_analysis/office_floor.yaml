# An invented office floor of 40 m by 25 m on 24 columns and two walls, with a stair, a shaft and an archive.
# The loads are design values.
outline: [[0 m, 0 m], [40 m, 0 m], [40 m, 25 m], [0 m, 25 m]]
edges: [free, free, simple, clamped]
openings:
  - [[8 m, 20.5 m], [12 m, 20.5 m], [12 m, 23 m], [8 m, 23 m]]
  - [[27.5 m, 8 m], [30.5 m, 8 m], [30.5 m, 11 m], [27.5 m, 11 m]]
columns: [
  [6.5 m, 0.5 m], [13 m, 0.5 m], [19.5 m, 0.5 m], [26 m, 0.5 m], [32.5 m, 0.5 m], [39.5 m, 0.5 m],
  [6.5 m, 6.5 m], [13 m, 6.5 m], [19.5 m, 6.5 m], [26 m, 6.5 m], [32.5 m, 6.5 m], [39.5 m, 6.5 m],
  [6.5 m, 12.5 m], [13 m, 12.5 m], [19.5 m, 12.5 m], [26 m, 12.5 m], [32.5 m, 12.5 m], [39.5 m, 12.5 m],
  [6.5 m, 18.5 m], [13 m, 18.5 m], [19.5 m, 18.5 m], [26 m, 18.5 m], [32.5 m, 18.5 m], [39.5 m, 18.5 m],
]
q: 16 kN/m^2
patch_loads: [{x_1: 14 m, y_1: 13.5 m, x_2: 18.5 m, y_2: 17.5 m, q: 6 kN/m^2}]
point_loads: []
m_Rdx_bot: 60 kNm/m
m_Rdy_bot: 60 kNm/m
m_Rdx_top: 100 kNm/m
m_Rdy_top: 100 kNm/m
gap_target: 0.1  # close enough to show that the floor holds; a smaller gap takes longer
