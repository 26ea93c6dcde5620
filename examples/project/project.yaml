# An invented building, with a member of every topic: calcbook batch project.yaml
format: 1
document:
  project: 2026-014 Schulhaus Nord
  revision: A
  date: 2026-12-21
logo: logo.svg
shared:
  concrete: C30/37
  steel: B500B
  D_max: 32 mm
members:
  - table: slabs.csv
    notebook: prestress/slab_concept
    inputs: {g_1k: 2 kN/m^2, strand: Y1860}

  - id: Frame B
    notebook: slabs/equivalent_frame
    note: flat slab over the classrooms
    inputs:
      spans_x: [6 m, 6.5 m, 6 m]
      spans_y: [5.5 m, 5.5 m, 5.5 m]
      h: 300 mm
      g_1k: 2 kN/m^2
      q_k: 3 kN/m^2
      m_Rd_top: 190 kNm/m
      m_Rd_bot: 110 kNm/m

  - id: Column B2
    notebook: slabs/punching
    inputs:
      N_d: {from: Frame B, result: N_d, entry: 2}
      q_d: {from: Frame B, result: q_d}
      c_x: 450 mm
      l_x: 6.5 m
      l_y: 5.5 m
      d_x: 262 mm
      d_y: 246 mm
      level: 2
      a_sx: 2010 mm^2/m
      a_sy: 2010 mm^2/m

  - id: Lintel
    notebook: bending/cracked_beam
    inputs: {l: 6 m, q: 32 kN/m, q_d: 46 kN/m, phi: 2, w_adm: 17 mm}

  - id: Corbel
    notebook: shear/strut_and_tie
    file: ../shear/strut_and_tie/corbel.yaml

  - id: Roof girder
    notebook: creep/layers
    file: ../creep/layers/i_girder.yaml
