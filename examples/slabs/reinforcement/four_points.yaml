# Four points with shear forces. Not a published example. The top face is not satisfied.
m_x: [62 kNm/m, 4 kNm/m, -95 kNm/m, -30 kNm/m]
m_y: [38 kNm/m, 3 kNm/m, -20 kNm/m, 25 kNm/m]
m_xy: [5 kNm/m, -41 kNm/m, 12 kNm/m, 18 kNm/m]
v_x: [5 kN/m, -30 kN/m, 110 kN/m, -40 kN/m]
v_y: [-3 kN/m, -28 kN/m, 20 kN/m, 35 kN/m]
correction: true
h: 260 mm
c_nom: 30 mm
concrete: C30/37
steel: B500B
outer_layer: x
bars_x_bot: {d_bar: 12 mm, s: 150 mm}
bars_y_bot: {d_bar: 12 mm, s: 200 mm}
bars_x_top: {d_bar: 14 mm, s: 175 mm}
bars_y_top: {d_bar: 10 mm, s: 150 mm}
