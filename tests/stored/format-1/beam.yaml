l: 6.5 m
q_d: 40 kN/m
document: {project: Brücke Süd, revision: A}
