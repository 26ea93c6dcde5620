# ETH Zurich, Stahlbeton lecture notes, 8.6.2, solution 1.
# The source gives formulas; the dimensions and loads are chosen.
l_x: 10 m
l_y: 10 m
edge_x0: simple
edge_x1: simple
edge_y0: simple
edge_y1: simple
m_Rdx_bot: 100 kN*m/m
m_Rdy_bot: 100 kN*m/m
q_d: 20 kN/m^2
corner_top_bars: true
