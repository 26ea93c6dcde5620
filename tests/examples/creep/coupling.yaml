errata:
  - In C.VI.2 the product 369.4 x 8.3 is taken as 307, so the concrete moment comes out as 22927 kgf cm instead of 20172. The edge stresses of C.VI.5a should be +7.4 and -59.1 kgf/cm^2, not +12.0 and -63.7.
  - Eq. 34 has the wrong denominator in the text at hand. Table 1 follows psi = (e^x - 1)/x with x = beta phi, and so does the notebook. The denominator of eq. 36 must begin with the flexibility of the top tendon.
  - Eq. 104 has lost the plus sign between its two terms.
  - B.V.7 and C.VI.5c divide the top force by 0.192 cm^2, although the tendon has 0.196 cm^2. Its shrinkage stresses are -484 and -485 kgf/cm^2, not -495 and -496, and the sums 1729 and -978 carry the slip on.
  - Example B.V is treated as uncoupled with the top tendon at 5.3 cm, while the decoupling distance is 5.24 cm, so the two methods differ slightly there. Its bed force of 3550 kgf is 3555 rounded down.
  - In B.V.4 the top force appears as 588 kgf where 558 is meant and used, and the fictitious modulus of 83300 kgf/cm^2 should be 83594. In B.V.5 the top force is 96.8 kgf, not 97.4.
  - In C.VI.1 the coefficients are a_12 = -0.00472, a_21 = -0.00944 and a_22 = 0.03987; the text at hand garbles them, but calculates on with these.
  - The values in brackets in C.VI.5 are those of the girder of B.V, whose top tendon lies elsewhere. They are not the error of the uncoupled method.
  - The paper's signs change from action to action, and its kg is kgf. Eqs. 95 to 106 divide by zero without coupling, without creep and without a top tendon, so the notebook uses an equivalent form.
unconfirmed:
  - The range of linear creep, a permanent compression of up to about 0.45 f_ck, is stated as a guide. It is neither checked nor confirmed from the standard.
  - The five states in which the edge stresses are checked are the workbook's own choice, and both limits are the user's.
cases:
  - name: fritz-uncoupled
    source: B. Fritz, IABSE Publications 14 (1954), doi 10.5169/seals-13938, example B.V, tables 1 and 2
    inputs: {A_c: 139.25 cm^2, I_c: 6059 cm^4, W_top: 600 cm^3, W_bot: 612 cm^3, a_top: 5.3 cm, a_bot: 8.3 cm, A_p_top: 0.196
          cm^2, A_p_bot: 0.392 cm^2, P_bed_top: 588 kgf, P_bed_bot: 3550 kgf, E_c: 350000 kgf/cm^2, E_p: 2000000 kgf/cm^2,
        phi: 3.0, eps_cs: -0.00025, M_g: 25650 kgf*cm, M_q: 25650 kgf*cm, beta_phi: [0, 0.05, 0.1, 0.15, 0.2, 0.25, 0.3,
          0.35, 0.4, 0.45, 0.5, 0.6, 0.7, 0.8, 0.9, 1.0]}
    expect:
      a_decoupling: {value: 5.2424 cm, printed: 5.3 cm}
      P_0_unc: {value: [580.32 kgf, 3408.4 kgf], printed: [580 kgf, 3408 kgf]}
      sigma_c_P0_unc: {value: [13.379 kgf/cm^2, -69.843 kgf/cm^2], printed: [13.3 kgf/cm^2, -70 kgf/cm^2]}
      psi: {value: [1.0199, 1.0623], printed: [1.02, 1.063]}
      E_c_phi: {value: [86216 kgf/cm^2, 83594 kgf/cm^2], printed: [86200 kgf/cm^2, 83300 kgf/cm^2]}
      P_inf_unc: {value: [558.02 kgf, 3023.9 kgf], printed: [558 kgf, 3024 kgf]}
      M_c_inf_unc: {value: -22141 kgf*cm, printed: -22142 kgf*cm}
      sigma_c_P_inf_unc: {value: [11.178 kgf/cm^2, -61.901 kgf/cm^2], printed: [11.2 kgf/cm^2, -61.9 kgf/cm^2]}
      Delta_P_g_inf_unc: {value: [-96.812 kgf, 280.7 kgf], printed: [-97.4 kgf, 281.5 kgf]}
      sigma_c_g_inf_unc: {value: [-39.332 kgf/cm^2, 35.946 kgf/cm^2], printed: [-39.3 kgf/cm^2, 36 kgf/cm^2]}
      Delta_P_q_unc: {value: [-24.801 kgf, 75.567 kgf], printed: [-24.8 kgf, 75.6 kgf]}
      sigma_c_q_unc: {value: [-41.85 kgf/cm^2, 40.308 kgf/cm^2], printed: [-41.9 kgf/cm^2, 40.2 kgf/cm^2]}
      E_c_cs: {value: [139450 kgf/cm^2, 138340 kgf/cm^2], printed: [139300 kgf/cm^2, 138300 kgf/cm^2]}
      Delta_P_cs_unc: {value: [-94.849 kgf, -177.35 kgf], printed: [-95 kgf, -177.2 kgf]}
      sigma_c_cs_unc: {value: [0.33921 kgf/cm^2, 3.5387 kgf/cm^2], printed: [0.3 kgf/cm^2, 3.5 kgf/cm^2]}
      sigma_c_tot_0_unc: {value: [-70.321 kgf/cm^2, 10.772 kgf/cm^2], printed: [-70.5 kgf/cm^2, 10.4 kgf/cm^2]}
      sigma_p_tot_0_unc: {value: [2707.7 kgf/cm^2, 9080.4 kgf/cm^2], printed: [2707 kgf/cm^2, 9079 kgf/cm^2]}
      sigma_c_tot_inf_unc: {value: [-69.665 kgf/cm^2, 17.892 kgf/cm^2], printed: [-69.7 kgf/cm^2, 17.8 kgf/cm^2]}
      sigma_p_tot_inf_unc: {value: [1742.6 kgf/cm^2, 8170.4 kgf/cm^2], printed: [1729 kgf/cm^2, 8173 kgf/cm^2]}
      Delta_sigma_p_unc: {value: [-965.11 kgf/cm^2, -909.95 kgf/cm^2], printed: [-978 kgf/cm^2, -906 kgf/cm^2]}
      psi_table: {value: [1, 1.0254, 1.0517, 1.0789, 1.107, 1.1361, 1.1662, 1.1973, 1.2296, 1.2629, 1.2974, 1.3702, 1.4482, 1.5319,
            1.6218, 1.7183], printed: [1, 1.025, 1.052, 1.079, 1.107, 1.136, 1.166, 1.197, 1.229, 1.263, 1.297, 1.37, 1.448,
            1.532, 1.622, 1.718]}
      psi_cs_table: {value: [0.5, 0.50417, 0.50833, 0.5125, 0.51666, 0.52081, 0.52496, 0.52911, 0.53324, 0.53737, 0.54149, 0.5497, 0.55786,
            0.56597, 0.57401, 0.58198], printed: [0.5, 0.504, 0.508, 0.513, 0.517, 0.521, 0.525, 0.529, 0.533, 0.537, 0.541,
            0.55, 0.558, 0.566, 0.574, 0.582]}
      sigma_c_tot_inf: {value: [-69.681 kgf/cm^2, 17.888 kgf/cm^2]}
      Delta_sigma_p: {value: [-961 kgf/cm^2, -909.49 kgf/cm^2]}
  - name: fritz-coupled
    source: B. Fritz, IABSE Publications 14 (1954), doi 10.5169/seals-13938, example C.VI
    inputs: {A_c: 139.25 cm^2, I_c: 6059 cm^4, W_top: 600 cm^3, W_bot: 612 cm^3, a_top: 8.5 cm, a_bot: 8.3 cm, A_p_top: 0.196
          cm^2, A_p_bot: 0.392 cm^2, P_bed_top: 588 kgf, P_bed_bot: 3550 kgf, E_c: 350000 kgf/cm^2, E_p: 2000000 kgf/cm^2,
        phi: 3.0, eps_cs: -0.00025, M_g: 25650 kgf*cm, M_q: 25650 kgf*cm}
    expect:
      C: {value: -1.3001 1/GN, printed: -1.305 1/GN}
      eigenvalues: {value: [0.018806, 0.041949], printed: [0.018805, 0.041975]}
      P_0: {value: [592.39 kgf, 3414.1 kgf], printed: [592.4 kgf, 3414 kgf]}
      P_inf: {value: [600.42 kgf, 3045.2 kgf], printed: [600.3 kgf, 3045 kgf]}
      M_c_inf: {value: -20172 kgf*cm, printed: -22927 kgf*cm}
      sigma_c_P_inf: {value: [7.4388 kgf/cm^2, -59.14 kgf/cm^2], printed: [12 kgf/cm^2, -63.7 kgf/cm^2]}
      Delta_P_q: {value: [-39.089 kgf, 75.192 kgf], printed: [-39.108 kgf, 75.246 kgf]}
      Delta_P_g_inf: {value: [-147.93 kgf, 276.8 kgf], printed: [-148.1 kgf, 277 kgf]}
      sigma_c_g_inf: {value: [-37.751 kgf/cm^2, 35.178 kgf/cm^2], printed: [-37.76 kgf/cm^2, 35.2 kgf/cm^2]}
      Delta_P_cs: {value: [-95.158 kgf, -179.54 kgf], printed: [-95.3 kgf, -179.8 kgf]}
      sigma_c_cs: {value: [0.83713 kgf/cm^2, 3.086 kgf/cm^2], printed: [0.83 kgf/cm^2, 3.08 kgf/cm^2]}
      sigma_c_tot_inf: {value: [-70.89 kgf/cm^2, 19.213 kgf/cm^2]}
      sigma_p_tot_inf: {value: [1623.7 kgf/cm^2, 8208.3 kgf/cm^2]}
      Delta_sigma_p: {value: [-999.8 kgf/cm^2, -884.66 kgf/cm^2]}
      sigma_c_tot_inf_unc: {value: [-69.668 kgf/cm^2, 19.106 kgf/cm^2]}
      Delta_sigma_p_unc: {value: [-1226.5 kgf/cm^2, -909.95 kgf/cm^2]}
  - name: purlin-exactly-decoupled
    source: recomputed
    inputs: {A_c: 150000 mm^2, I_c: 4.5e9 mm^4, W_top: 15000 cm^3, W_bot: 15000 cm^3, a_bot: 230 mm, A_p_top: 200 mm^2, A_p_bot: 800
          mm^2, P_bed_top: 240 kN, P_bed_bot: 1040 kN, E_c: 36 GPa, E_p: 195 GPa, phi: 2.2, eps_cs: -0.0004, M_g: 140
          kN*m, M_q: 90 kN*m, sigma_c_adm: 24 MPa, f_ct: 3.5 MPa}
    expect:
      a_decoupling: {value: 130.43 mm}
      C: {value: 0 1/GN, abs: 0.001 1/GN}
      eigenvalues: {value: [0.011191, 0.073928]}
      P_inf: {value: [231.54 kN, 818.55 kN]}
      P_inf_unc: {value: [231.54 kN, 818.55 kN]}
      sigma_c_P0: {value: [4.7013 MPa, -20.707 MPa]}
      sigma_c_tot_inf: {value: [-10.894 MPa, -3.3217 MPa]}
      Delta_sigma_p: {value: [-151.75 MPa, -179.88 MPa]}
      Delta_sigma_p_unc: {value: [-151.75 MPa, -179.88 MPa]}
    checks: {compression: pass, cracking: fail}
  - name: shrinkage-entered-positive
    refused: shrinkage shortens the concrete
    inputs: {A_c: 150000 mm^2, I_c: 4.5e9 mm^4, W_top: 15000 cm^3, W_bot: 15000 cm^3, a_bot: 230 mm, A_p_top: 200 mm^2, A_p_bot: 800
          mm^2, P_bed_top: 240 kN, P_bed_bot: 1040 kN, E_c: 36 GPa, E_p: 195 GPa, phi: 2.2, eps_cs: 0.0004, M_g: 140 kN*m,
        M_q: 90 kN*m, sigma_c_adm: 24 MPa, f_ct: 3.5 MPa}
