"""The factors and table values that a project may override, by step name, with the range allowed."""

from calcsheets.core.units import DENSITY, DISTANCE, FACE_AREA, LENGTH, PRESSURE, RATIO, STRESS, Kind

Overridable = dict[str, tuple[Kind, str, str]]

OVERRIDABLE: Overridable = {
    "gamma_W": (RATIO, "0.5", "3"),
    "gamma_D": (RATIO, "1", "3"),
    "phi_v": (RATIO, "0.1", "1"),
    "phi_f": (RATIO, "0.1", "1"),
    "phi_u": (RATIO, "0.1", "1"),
    "phi_r": (RATIO, "0.1", "1"),
    "gap_factor": (RATIO, "0.05", "1"),
    "frame_factor": (RATIO, "1", "3"),
    "ht_max": (RATIO, "5", "60"),
    "s_max": (LENGTH, "4 in", "120 in"),
    "t_fs": (LENGTH, "0.25 in", "4 in"),
    **dict.fromkeys(
        ("f_r_normal", "f_r_parallel", "f_r_hollow", "f_r_grouted", "f_r_solid"), (STRESS, "5 psi", "600 psi")
    ),
    "f_m_max": (STRESS, "1,500 psi", "10,000 psi"),
    "f_m_min": (STRESS, "500 psi", "4,000 psi"),
    "f_y_max": (STRESS, "40 ksi", "80 ksi"),
    "F_EXX": (STRESS, "60 ksi", "110 ksi"),
    **dict.fromkeys(("phi_b", "phi_w", "phi_am", "phi_as"), (RATIO, "0.1", "1")),
    "E_s": (STRESS, "20000 ksi", "35000 ksi"),
    "epsilon_mu": (RATIO, "0.001", "0.005"),
    "rho_g": (DENSITY, "60 pcf", "200 pcf"),
    "web_share": (RATIO, "0.01", "1"),
    "s_cell": (LENGTH, "3 in", "16 in"),
    **{name + part: (RATIO, "1", "4") for part in ("", "_par", "_fast") for name in ("a_p", "R_p", "C_AR", "R_po")},
    "mu_base": (RATIO, "0.05", "1"),
    "Omega_anchor": (RATIO, "1", "3"),
    "k_steel": (RATIO, "1", "2"),
}

SITE_OVERRIDABLE: Overridable = {
    "Kd": (RATIO, "0.85", "1"),
    "K_h": (RATIO, "0.5", "2.5"),
    "K_g": (RATIO, "1.5", "3"),
    "alpha_wind": (RATIO, "4", "15"),
    "z_g": (DISTANCE, "700 ft", "4,000 ft"),
    "z_min": (DISTANCE, "10 ft", "60 ft"),
    "GCpi": (RATIO, "0", "1"),
    **dict.fromkeys(("GCp_pos_1", "GCp_pos_2"), (RATIO, "0.3", "3")),
    **{f"GCp_{zone}_{end}": (RATIO, "-6", "-0.3") for zone in "4523" for end in "12"},
    **dict.fromkeys(("A_wall_1", "A_roof_1"), (FACE_AREA, "1 ft^2", "50 ft^2")),
    **dict.fromkeys(("A_wall_2", "A_roof_2"), (FACE_AREA, "60 ft^2", "2,000 ft^2")),
    "k_slope": (RATIO, "0.9", "1"),
    "p_min": (PRESSURE, "10 psf", "100 psf"),
    "k_ser": (RATIO, "0.42", "1"),
    "Ie": (RATIO, "1", "2"),
    "L_part": (PRESSURE, "5 psf", "50 psf"),
    "gamma_L": (RATIO, "1", "2"),
}
