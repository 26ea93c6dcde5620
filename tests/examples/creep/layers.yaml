errata:
  - The paper's drawing of its section was not at hand. The three rectangles of the examples are fitted to its area, centroid and second moment of area.
  - The printed top tendon stresses of B.V.8 (1729 and -978 kgf/cm^2) rest on a wrong tendon area, and the edge stresses of C.VI.5a (12.0 and -63.7 kgf/cm^2) on a wrong moment; see creep/coupling.
unconfirmed:
  - The range of linear creep, a permanent compression of up to about 0.45 f_ck, is stated as a guide. It is neither checked nor confirmed from the standard.
  - The five states in which the edge stresses are checked are the workbook's own choice, and both limits are the user's.
  - That relaxation grows in proportion to creep, and the default ageing coefficient of 0.8, are the workbook's own choice.
cases:
  - name: fritz-uncoupled
    source: B. Fritz, IABSE Publications 14 (1954), doi 10.5169/seals-13938, example B.V
    inputs: {rectangles: [{b: 10.070 cm, h: 4 cm}, {b: 4.7457 cm, h: 12 cm}, {b: 10.505 cm, h: 4 cm}], net_section: false, layers: [
          {A: 0.196 cm^2, d: 4.8 cm, E: 2000000 kgf/cm^2, sigma_0: 3000 kgf/cm^2}, {A: 0.392 cm^2, d: 18.4 cm, E: 2000000
              kgf/cm^2, sigma_0: 9056.1 kgf/cm^2}], E_c: 350000 kgf/cm^2, phi: 3.0, mu: 0.8, N_g: 0 kgf, eps_cs: -0.00025,
        M_g: 25650 kgf*cm, M_q: 25650 kgf*cm}
    expect:
      A_c: {value: 139.25 cm^2, printed: 139.25 cm^2}
      I_c: {value: 6058.9 cm^4, printed: 6059 cm^4}
      Delta_sigma_s: {value: [-961.01 kgf/cm^2, -909.5 kgf/cm^2], printed: [-978 kgf/cm^2, -906 kgf/cm^2]}
      sigma_s_tot_inf: {value: [1748.3 kgf/cm^2, 8171.1 kgf/cm^2], printed: [1729 kgf/cm^2, 8173 kgf/cm^2]}
      sigma_c_tot_inf: {value: [-69.689 kgf/cm^2, 17.887 kgf/cm^2], printed: [-69.7 kgf/cm^2, 17.8 kgf/cm^2]}
      sigma_c_P0: {value: [13.382 kgf/cm^2, -69.844 kgf/cm^2]}
      sigma_s_0: {value: [2835.8 kgf/cm^2, 8887.8 kgf/cm^2]}
      chi_0: {value: -0.015167 mrad/m}
      chi_inf: {value: 0.17421 mrad/m}
      Delta_sigma_s_AAEM: {value: [-950.29 kgf/cm^2, -880.74 kgf/cm^2]}
  - name: fritz-coupled-prestress-alone
    source: B. Fritz, IABSE Publications 14 (1954), doi 10.5169/seals-13938, example C.VI.2 and C.VI.5a
    inputs: {rectangles: [{b: 10.070 cm, h: 4 cm}, {b: 4.7457 cm, h: 12 cm}, {b: 10.505 cm, h: 4 cm}], net_section: false, layers: [
          {A: 0.196 cm^2, d: 1.6 cm, E: 2000000 kgf/cm^2, sigma_0: 3000 kgf/cm^2}, {A: 0.392 cm^2, d: 18.4 cm, E: 2000000
              kgf/cm^2, sigma_0: 9056.1 kgf/cm^2}], E_c: 350000 kgf/cm^2, phi: 3.0, mu: 0.8, N_g: 0 kgf, eps_cs: 0, M_g: 0
          kgf*cm, M_q: 0 kgf*cm}
    expect:
      sigma_s_inf: {value: [3063.4 kgf/cm^2, 7768.3 kgf/cm^2], printed: [3062 kgf/cm^2, 7765 kgf/cm^2]}
      sigma_c_inf: {value: [7.4445 kgf/cm^2, -59.14 kgf/cm^2], printed: [12 kgf/cm^2, -63.7 kgf/cm^2]}
      sigma_s_0: {value: [3022.4 kgf/cm^2, 8709.3 kgf/cm^2]}
      sigma_c_0: {value: [10.071 kgf/cm^2, -66.845 kgf/cm^2]}
      Delta_N_c: {value: 360.82 kgf}
      chi_0: {value: -1.0988 mrad/m}
      chi_inf: {value: -4.0213 mrad/m}
      sigma_c_inf_AAEM: {value: [7.5527 kgf/cm^2, -59.392 kgf/cm^2]}
  - name: fritz-coupled-all-actions
    source: B. Fritz, IABSE Publications 14 (1954), doi 10.5169/seals-13938, example C.VI, actions added
    inputs: {rectangles: [{b: 10.070 cm, h: 4 cm}, {b: 4.7457 cm, h: 12 cm}, {b: 10.505 cm, h: 4 cm}], net_section: false, layers: [
          {A: 0.196 cm^2, d: 1.6 cm, E: 2000000 kgf/cm^2, sigma_0: 3000 kgf/cm^2}, {A: 0.392 cm^2, d: 18.4 cm, E: 2000000
              kgf/cm^2, sigma_0: 9056.1 kgf/cm^2}], E_c: 350000 kgf/cm^2, phi: 3.0, mu: 0.8, N_g: 0 kgf, eps_cs: -0.00025,
        M_g: 25650 kgf*cm, M_q: 25650 kgf*cm}
    expect:
      sigma_s_0: {value: [2822.9 kgf/cm^2, 8901.1 kgf/cm^2]}
      sigma_s_inf: {value: [1823.1 kgf/cm^2, 8016.4 kgf/cm^2]}
      Delta_sigma_s: {value: [-999.81 kgf/cm^2, -884.66 kgf/cm^2]}
      sigma_s_tot_inf: {value: [1623.7 kgf/cm^2, 8208.3 kgf/cm^2]}
      sigma_c_0: {value: [-31.352 kgf/cm^2, -26.756 kgf/cm^2]}
      sigma_c_inf: {value: [-29.476 kgf/cm^2, -20.877 kgf/cm^2]}
      sigma_c_tot_inf: {value: [-70.898 kgf/cm^2, 19.212 kgf/cm^2]}
      eps_inf: {value: -0.00055372}
  - name: i-girder-four-layers
    source: recomputed
    inputs: {rectangles: [{b: 600 mm, h: 150 mm}, {b: 160 mm, h: 850 mm}, {b: 450 mm, h: 200 mm}], net_section: true, layers: [
          {A: 804 mm^2, d: 50 mm, E: 205 GPa}, {A: 300 mm^2, d: 100 mm, E: 195 GPa, sigma_0: 1100 MPa, Delta_sigma_pr: 20
              MPa}, {A: 2100 mm^2, d: 1090 mm, E: 195 GPa, sigma_0: 1350 MPa, Delta_sigma_pr: 55 MPa}, {A: 1257 mm^2,
            d: 1150 mm, E: 205 GPa}], E_c: 37 GPa, phi: 2.0, eps_cs: -0.00035, mu: 0.8, N_g: 0 kN, M_g: 900 kN*m, M_q: 700
          kN*m, sigma_c_adm: 22 MPa, f_ct: 3.8 MPa}
    expect:
      A_c: {value: 311540 mm^2}
      z_c: {value: 578.24 mm}
      I_c: {value: 5.4698e+10 mm^4}
      sigma_c_P0: {value: [2.5661 MPa, -21.519 MPa]}
      sigma_s_0: {value: [-35.86 MPa, 1064.5 MPa, 1286.3 MPa, -68.778 MPa], abs: 4 MPa}
      sigma_s_inf: {value: [-177.97 MPa, 908.84 MPa, 1086.6 MPa, -221.42 MPa]}
      Delta_sigma_s: {value: [-142.11 MPa, -155.63 MPa, -199.65 MPa, -152.64 MPa]}
      Delta_N_c: {value: 772.07 kN}
      sigma_c_0: {value: [-6.2023 MPa, -12.684 MPa]}
      sigma_c_inf: {value: [-6.2779 MPa, -7.4594 MPa]}
      sigma_c_tot_inf: {value: [-13.098 MPa, -0.58755 MPa]}
      sigma_s_tot_inf: {value: [-212.59 MPa, 878.91 MPa, 1116.2 MPa, -186.5 MPa]}
      chi_0: {value: -0.14598 mrad/m}
      chi_inf: {value: -0.19269 mrad/m}
      eps_inf: {value: -0.00096991}
      Delta_sigma_s_AAEM: {value: [-140.6 MPa, -153.78 MPa, -189.64 MPa, -141.6 MPa]}
      sigma_c_inf_AAEM: {value: [-6.2076 MPa, -7.7792 MPa]}
      chi_inf_AAEM: {value: -0.15042 mrad/m}
    checks: {compression: pass, cracking: pass}
  - name: shrinkage-in-per-mille
    refused: below -0.002
    inputs: {rectangles: [{b: 600 mm, h: 150 mm}, {b: 160 mm, h: 850 mm}, {b: 450 mm, h: 200 mm}], net_section: true, layers: [
          {A: 804 mm^2, d: 50 mm, E: 205 GPa}, {A: 300 mm^2, d: 100 mm, E: 195 GPa, sigma_0: 1100 MPa, Delta_sigma_pr: 20
              MPa}, {A: 2100 mm^2, d: 1090 mm, E: 195 GPa, sigma_0: 1350 MPa, Delta_sigma_pr: 55 MPa}, {A: 1257 mm^2,
            d: 1150 mm, E: 205 GPa}], E_c: 37 GPa, phi: 2.0, eps_cs: -0.35, mu: 0.8, N_g: 0 kN, M_g: 900 kN*m, M_q: 700
          kN*m, sigma_c_adm: 22 MPa, f_ct: 3.8 MPa}
