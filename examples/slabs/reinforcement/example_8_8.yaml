# ETH Zurich, Stahlbeton lecture notes, example 8.8; the section and bars are assumed.
m_x: [30 kNm/m]
m_y: [0 kNm/m]
m_xy: [20 kNm/m]
h: 220 mm
c_nom: 25 mm
concrete: C30/37
steel: B500B
outer_layer: x
bars_x_bot: {d_bar: 12 mm, s: 150 mm}
bars_y_bot: {d_bar: 10 mm, s: 200 mm}
bars_x_top: {d_bar: 8 mm, s: 200 mm}
bars_y_top: {d_bar: 10 mm, s: 200 mm}
correction: false
