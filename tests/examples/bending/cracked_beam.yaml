errata:
  - The formula for E_cm shows a square root. Its value of 32.08 GPa comes from the cube root, which is right.
  - Load case 1 compares with a cracking moment of 75.3 kNm, although 74.6 kNm is derived a page earlier.
  - The first evaluated line of the deflection integral subtracts the cracked part, which has to be added. The result is unaffected.
unconfirmed: []
cases:
  - name: slab-uncracked
    source: ETH Zurich, Stahlbeton I, Anwendungsmuster Gerissener Biegeträger, load case 1
    inputs: {l: 10 m, b: 1000 mm, h: 400 mm, d: 360 mm, A_s: 2094 mm^2, concrete: C25/30, steel: B500B, q: 5 kN/m, phi: 0}
    expect:
      E_c_eff: {value: 32075 MPa, printed: 32080 MPa}
      n: {value: 6.3912, printed: 6.39}
      A_i: {value: 411290 mm^2, printed: 411300 mm^2}
      z_i: {value: 204.39 mm, printed: 204.4 mm}
      I_i: {value: 5.6144e+09 mm^4, printed: 5.61e+09 mm^4}
      EI_I: {value: 180.08 MN*m^2, printed: 180.08 MN*m^2}
      M_cr: {value: 74.626 kN*m, printed: 74.6 kN*m}
      M: {value: 62.5 kN*m, printed: 62.5 kN*m}
      x: {value: 204.39 mm, printed: 204.4 mm}
      chi: {value: 0.34706 mrad/m, printed: 0.35 mrad/m}
      eps_c_top: {value: -7.0936e-05, printed: -7.1e-05}
      eps_c_bot: {value: 6.7888e-05, printed: 6.8e-05}
      eps_s: {value: 5.4005e-05, printed: 5.4e-05}
      sigma_c_top: {value: -2.2753 MPa, printed: -2.3 MPa}
      sigma_c_bot: {value: 2.1775 MPa, printed: 2.2 MPa}
      sigma_s: {value: 11.071 MPa, printed: 11.1 MPa}
      w: {value: 3.6152 mm, printed: 3.62 mm}
      M_Rd: {value: 302.78 kN*m}
    checks: {steel_stress: pass, min_reinforcement: pass, ductility: pass}
  - name: slab-partly-cracked
    source: ETH Zurich, Stahlbeton I, Anwendungsmuster Gerissener Biegeträger, load case 2
    inputs: {l: 10 m, b: 1000 mm, h: 400 mm, d: 360 mm, A_s: 2094 mm^2, concrete: C25/30, steel: B500B, q: 15 kN/m, phi: 0}
    expect:
      rho: {value: 0.0058167, printed: 0.0058}
      x_II: {value: 85.687 mm, printed: 85.69 mm}
      EI_II: {value: 39.028 MN*m^2, printed: 39.03 MN*m^2}
      M: {value: 187.5 kN*m, printed: 187.5 kN*m}
      chi: {value: 4.8042 mrad/m, printed: 4.8 mrad/m}
      eps_c_top: {value: -0.00041166, printed: -0.000412}
      eps_c_bot: {value: 0.00151, printed: 0.00151}
      eps_s: {value: 0.0013179, printed: 0.001318}
      sigma_c_top: {value: -13.204 MPa, printed: -13.2 MPa}
      sigma_c_bot: {value: 0 MPa, printed: 0 MPa, abs: 0.001 MPa}
      sigma_s: {value: 270.16 MPa, printed: 270.1 MPa}
      x_cr: {value: 1.1206 m, printed: 1.12 m}
      w_II: {value: 50.044 mm, printed: 50.04 mm}
      w: {value: 49.397 mm, printed: 49.39 mm}
      x_u: {value: 64.948 mm}
      M_Rd: {value: 302.78 kN*m}
    checks: {steel_stress: pass, min_reinforcement: pass, ductility: pass}
  - name: beam-with-creep
    source: recomputed
    inputs: {l: 7 m, b: 300 mm, h: 600 mm, d: 545 mm, A_s: 1593 mm^2, concrete: C30/37, steel: B500B, q: 32 kN/m, phi: 2.0,
        q_d: 48 kN/m, w_adm: 20 mm}
    expect:
      n: {value: 18.293}
      z_i: {value: 332.52 mm}
      EI_I: {value: 76.587 MN*m^2}
      x_II: {value: 242.44 mm}
      EI_II: {value: 45.864 MN*m^2}
      M_cr: {value: 58.781 kN*m}
      M: {value: 196 kN*m}
      x: {value: 242.44 mm}
      chi: {value: 4.2735 mrad/m}
      sigma_c_top: {value: -11.611 MPa}
      sigma_c_bot: {value: 0 MPa, abs: 0.001 MPa}
      sigma_s: {value: 265.06 MPa}
      x_cr: {value: 0.57148 m}
      w_I: {value: 13.063 mm}
      w_II: {value: 21.813 mm}
      w: {value: 21.756 mm}
      x_u: {value: 135.87 mm}
      M_Rd: {value: 337.64 kN*m}
    checks: {steel_stress: pass, min_reinforcement: pass, ductility: pass, bending: pass, deflection: fail}
  - name: h-and-d-swapped
    refused: "d, h: the effective depth must be less than the depth"
    inputs: {l: 7 m, b: 300 mm, h: 545 mm, d: 600 mm, A_s: 1593 mm^2, concrete: C30/37, steel: B500B, q: 32 kN/m, phi: 2.0,
        q_d: 48 kN/m, w_adm: 20 mm}
