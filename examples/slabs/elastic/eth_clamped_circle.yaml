# ETH Zurich, lecture notes Stahlbeton, example 8.7: a clamped circular slab, here as a polygon of 96 sides.
outline: {x: 0 m, y: 0 m, radius: 6.75 m, n: 96}
edges: clamped
q: 11 kN/m^2
h: 360 mm
concrete: C30/37
E_c: 33.6 GPa
nu: 0.2
phi: 2
points: [[0 m, 0 m], [3.375 m, 0 m], [6.3 m, 0 m]]
r_excl: 150 mm
