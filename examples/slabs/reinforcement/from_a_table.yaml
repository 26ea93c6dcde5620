# A table as a finite element program writes it. moments.csv holds Navier's series for a simply supported slab of
# 7 m by 5 m (nu = 0.2) under 18 kN/m^2 ("full"), and under 11 kN/m^2 with 18 kN/m^2 more on x < 2.5 m ("storage").
table: moments.csv
columns: {m_x: mxx, m_y: myy, m_xy: mxy, v_x: vx, v_y: vy, x: X, y: Y, name: Node, case: Case}
units: {moment: kNm/m, shear: kN/m, length: m}
signs: {bending: sagging, twisting: sagging}
h: 220 mm
c_nom: 25 mm
concrete: C30/37
steel: B500B
outer_layer: y
bars_x_bot: {d_bar: 10 mm, s: 200 mm}
bars_y_bot: {d_bar: 10 mm, s: 150 mm}
bars_x_top: {d_bar: 10 mm, s: 200 mm}
bars_y_top: {d_bar: 10 mm, s: 200 mm}
correction: true
