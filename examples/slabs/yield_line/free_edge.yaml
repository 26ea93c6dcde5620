# A balcony slab with a long free edge, which is not strong enough. It has no published counterpart.
l_x: 7 m
l_y: 3 m
edge_x0: simple
edge_x1: simple
edge_y0: clamped
edge_y1: free
m_Rdx_bot: 25 kN*m/m
m_Rdy_bot: 15 kN*m/m
m_Rd_top_y0: 30 kN*m/m
q_d: 19 kN/m^2
corner_top_bars: true
