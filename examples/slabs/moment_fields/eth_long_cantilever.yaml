# ETH Zurich, Stahlbeton lecture notes, 8.6.2.
# The source gives formulas; the dimensions and loads are chosen.
case: cantilever_long
l: 10 m
m_Rd_bot: 100 kN*m/m
m_Rd_top: 100 kN*m/m
Q_d: 500 kN
