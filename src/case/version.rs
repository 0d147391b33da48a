//! Writes a case in the lowest version of the format that can hold it.

use std::sync::LazyLock;

use serde::{Serialize, Serializer};

use super::format::{Case, OF_A_SHEET, is_formula};
use super::options::{FIRST_OPTIONS, OPTION_KEYS};
use crate::arrangements::ARRANGEMENTS;
use crate::components::STREAMS;
use crate::engine::Var;
use crate::equipment::{FINNED_SURFACE, special};
use crate::fluids::is_newer_fluid;
use crate::units;

/// How the keys of the givens that version 1 lacks end.
const NEWER_KEYS: [&str; 25] = [
    "quality",
    "range",
    "cold.vapour_cp",
    "cold.liquid_cp",
    "vapour_density",
    "vapour_viscosity",
    "vapour_conductivity",
    "surface_tension",
    "critical_pressure",
    "tube.wall_temperature",
    "Csf",
    "boiling.n",
    "condensing.U",
    "preheat.U",
    "boiling.U",
    "superheater.U",
    "change",
    "pinch",
    "heat_loss",
    "resistance",
    "thickness",
    "total_length",
    "max_length",
    "mean_temperature",
    "molar_mass",
];

static SPECIAL: LazyLock<Vec<&str>> =
    LazyLock::new(|| special().into_iter().map(Var::key).collect());
const FIRST_SHELL_METHODS: [&str; 5] =
    ["", "kern", "bell-delaware", "equivalent-diameter", "condensation"];

impl Case {
    pub fn to_json(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    /// The lowest version that can hold it, so that an older page opens all that it can and
    /// misreads nothing.
    pub fn version(&self) -> u64 {
        let method = self.option("shell_method").trim().to_lowercase();
        let is_newer = self.equipment().key == FINNED_SURFACE.key
            || ARRANGEMENTS.iter().any(|entry| {
                !entry.counts.is_empty()
                    && self.option("arrangement").trim().eq_ignore_ascii_case(entry.key)
            })
            || OPTION_KEYS[FIRST_OPTIONS..]
                .iter()
                .any(|&key| self.options.get(key).is_some_and(|value| !value.is_null()))
            || STREAMS
                .iter()
                .any(|s| is_newer_fluid(&self.option(s.fluid_key()).trim().to_lowercase()))
            || !FIRST_SHELL_METHODS.contains(&method.as_str())
            || self.table.is_some()
            || self.is_set()
            || OF_A_SHEET
                .iter()
                .chain(&["problems"])
                .any(|&key| self.other.get(key).is_some_and(|value| !value.is_null()))
            || self.given.iter().any(|(key, text)| {
                is_formula(text)
                    || text.contains("mol")
                    || units::parted(text).is_some()
                    || key.starts_with("zone.") && key.ends_with(".h")
                    || NEWER_KEYS.iter().any(|end| key.ends_with(end))
                    || SPECIAL.contains(&key.as_str())
            });
        if is_newer { 2 } else { 1 }
    }
}

impl Serialize for Case {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.version() {
            1 => Self::serialize(self, serializer),
            version => Self::serialize(&Self { version, ..self.clone() }, serializer),
        }
    }
}
