format: 1
document: {project: Brücke Süd}
shared: {concrete: C25/30}
members:
  - {table: members.csv, notebook: beam.ipynb}
  - {id: B-3, notebook: beam.ipynb, file: beam.yaml, inputs: {d: {from: B-1, result: x_u}, A_s: 100 mm^2}}
