//! The variables of the zones.

use crate::engine::{Definition, variables};

variables! {
    pub struct Zone {
        u = Definition::new("zone.{key}.U", "{name} coefficient", "U_{sub}", Coefficient, Positive)
            .input("This zone's own overall coefficient, if it differs from that of the \
                    condensing zone.");
        duty = Definition::new("zone.{key}.duty", "{name} duty", "Q_{sub}", Power, Positive)
            .output();
        lmtd =
            Definition::new("zone.{key}.lmtd", "{name} log-mean", "ΔT_{sub}", Difference, Positive)
            .output();
        area = Definition::new("zone.{key}.area", "{name} area", "A_{sub}", Area, Positive)
            .output();
    }
}

variables! {
    /// What the zones of one vapour share.
    pub struct Vapour {
        cp = Definition::new(
            "hot.vapour_cp", "vapour specific heat", "c_p,v", SpecificHeat, Positive,
        )
            .typical(2000.0)
            .input("The specific heat of the vapour, where it enters above saturation.");
        liquid_cp = Definition::new(
            "hot.liquid_cp", "condensate specific heat", "c_p,l", SpecificHeat, Positive,
        )
            .typical(4200.0)
            .input("The specific heat of the condensate, where it leaves below saturation.");
        cold_at_dew = Definition::new(
            "zone.dew_cold", "cold stream where condensing starts", "T_c,dew", Temperature, Absolute,
        )
            .output();
        cold_at_bubble = Definition::new(
            "zone.bubble_cold", "cold stream where condensing ends", "T_c,bub", Temperature, Absolute,
        )
            .output();
    }
}
