//! The variables of the Bell-Delaware method.

use crate::engine::{Definition, variables};

variables! {
    pub struct BellDelaware {
        bundle_clearance = Definition::new(
            "shell.bundle_clearance", "bundle-to-shell clearance", "δ_bs", Diameter, NotNegative,
        )
            .typical(0.02)
            .input("The shell diameter less that of the circle around the outermost tubes.");
        baffle_clearance = Definition::new(
            "shell.baffle_clearance", "baffle-to-shell clearance", "δ_sb", Diameter, Positive,
        )
            .typical(0.005)
            .input("The shell diameter less the baffle's.");
        tube_clearance = Definition::new(
            "shell.tube_clearance", "tube-to-baffle clearance", "δ_tb", Diameter, NotNegative,
        )
            .typical(8e-4)
            .input("The diameter of a hole in a baffle less the tube's.");
        sealing_ratio = Definition::new(
            "shell.sealing_ratio", "sealing strip pairs per row", "r_ss", Number, NotNegative,
        )
            .typical(0.1)
            .input("Pairs of strips that block the bypass, for each tube row between the baffle \
                    edges.");
        jc = Definition::new("shell.Jc", "baffle-cut factor", "J_c", Number, Positive)
            .typical(1.05)
            .input("Corrects the shell film for the tubes that stand in the baffle windows.");
        jl = Definition::new("shell.Jl", "leakage factor", "J_l", Number, Share)
            .typical(0.8)
            .input("Corrects the shell film for what leaks past the baffles.");
        jb = Definition::new("shell.Jb", "bypass factor", "J_b", Number, Share)
            .typical(0.9)
            .input("Corrects the shell film for what flows around the bundle.");
        js = Definition::new("shell.Js", "end-space factor", "J_s", Number, Positive)
            .typical(0.95)
            .input("Corrects the shell film for longer spaces at the two ends.");
        jr = Definition::new("shell.Jr", "laminar factor", "J_r", Number, Positive)
            .typical(0.97)
            .input("Corrects the shell film for the build-up of a boundary layer in laminar \
                    flow.");
        centre_circle = Definition::new(
            "centre_circle", "circle through the outer tubes", "D_ctl", Diameter, Positive,
        );
        window_share =
            Definition::new("window_share", "share of the tubes in a window", "F_w", Number, Ratio);
        cut_angle = Definition::new("cut_angle", "angle of the baffle cut", "θ_s", Number, Positive);
        cross_rows =
            Definition::new("cross_rows", "tube rows between baffle tips", "N_c", Number, Positive);
        window_rows = Definition::new(
            "window_rows", "tube rows crossed in a window", "N_cw", Number, NotNegative,
        );
        baffle_leak =
            Definition::new("baffle_leak", "leakage area at the shell", "S_sb", Area, Positive);
        tube_leak =
            Definition::new("tube_leak", "leakage area at the tubes", "S_tb", Area, NotNegative);
        bypass_share = Definition::new(
            "bypass_share", "bypass share of the flow area", "F_b", Number, NotNegative,
        );
        window_area = Definition::new("window_area", "free area of a window", "S_w", Area, Positive);
        ideal_h = Definition::new(
            "ideal_h", "coefficient of an ideal bank", "h_id", Coefficient, Positive,
        );
        ideal_drop = Definition::new(
            "ideal_drop", "drop over one ideal crossing", "Δp_id", PressureDrop, Positive,
        );
        leak_relief =
            Definition::new("leak_relief", "leakage factor on pressure drop", "R_l", Number, Ratio);
        bypass_relief =
            Definition::new("bypass_relief", "bypass factor on pressure drop", "R_b", Number, Ratio);
        cross_drop =
            Definition::new("cross_drop", "drop in crossflow", "Δp_c", PressureDrop, NotNegative);
        window_drop =
            Definition::new("window_drop", "drop in the windows", "Δp_w", PressureDrop, NotNegative);
        end_drop =
            Definition::new("end_drop", "drop in the end spaces", "Δp_e", PressureDrop, NotNegative);
    }
}
