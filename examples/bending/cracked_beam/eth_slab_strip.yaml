# ETH Zurich, Stahlbeton I, Anwendungsmuster Gerissener Biegeträger, load case 2.
l: 10 m
b: 1000 mm
h: 400 mm
d: 360 mm
A_s: 2094 mm^2
concrete: C25/30
steel: B500B
q: 15 kN/m
phi: 0
