//! The fluids. A new one is one more entry in [`FLUIDS`]. Each fit holds its own range.

use super::fit::Fitted;
use super::fits;
use super::fluid::{Entry, Fluid, State};
use super::water::Tables;
use crate::checked::Checked;

pub const STRONGEST_GLYCOL: u8 = 60;
const TABLES: &str = "the IAPWS-IF97 steam tables";
const FIT: &str = "a fit to CoolProp";

const fn coolprop(case: &'static str, gives: &'static [(&'static str, f64)]) -> Checked {
    Checked { case, gives, within: 0.005, against: "CoolProp" }
}

/// Water and steam come first, for [`Fluid::water`] and [`Fluid::is_water`].
pub static FLUIDS: [Entry; 10] = [
    Entry {
        keys: &["water"],
        name: "water",
        state: State::Liquid,
        strongest: None,
        data: &Tables::Liquid,
        source: TABLES,
        checked: coolprop(
            "hot_fluid=water; hot.inlet=321 K; hot.outlet=319 K",
            &[("hot.cp", 4180.5), ("hot.viscosity", 5.767e-04)],
        ),
    },
    Entry {
        keys: &["steam"],
        name: "steam",
        state: State::Vapour,
        strongest: None,
        data: &Tables::Vapour,
        source: TABLES,
        checked: coolprop(
            "hot_fluid=steam; hot.inlet=451 K; hot.outlet=449 K",
            &[("hot.cp", 1975.9), ("hot.viscosity", 1.527e-05)],
        ),
    },
    Entry {
        keys: &["air"],
        name: "air",
        state: State::Gas,
        strongest: None,
        data: &Fitted::Gas(&fits::AIR),
        source: FIT,
        checked: coolprop(
            "hot_fluid=air; hot.inlet=401 K; hot.outlet=399 K",
            &[("hot.cp", 1014.1), ("hot.viscosity", 2.306e-05)],
        ),
    },
    Entry {
        keys: &["ethanol"],
        name: "ethanol",
        state: State::Liquid,
        strongest: None,
        data: &Fitted::Liquid(&fits::ETHANOL),
        source: FIT,
        checked: coolprop(
            "hot_fluid=ethanol; hot.inlet=321 K; hot.outlet=319 K",
            &[("hot.cp", 2619.8), ("hot.viscosity", 7.270e-04)],
        ),
    },
    Entry {
        keys: &["seawater"],
        name: "seawater",
        state: State::Liquid,
        strongest: None,
        data: &Fitted::Liquid(&fits::SEAWATER),
        source: FIT,
        checked: coolprop(
            "hot_fluid=seawater; hot.inlet=301 K; hot.outlet=299 K",
            &[("hot.cp", 4001.9), ("hot.viscosity", 9.247e-04)],
        ),
    },
    Entry {
        keys: &["heat-transfer-oil", "oil"],
        name: "heat-transfer oil (Therminol 66)",
        state: State::Liquid,
        strongest: None,
        data: &Fitted::Liquid(&fits::OIL),
        source: FIT,
        checked: coolprop(
            "hot_fluid=heat-transfer-oil; hot.inlet=401 K; hot.outlet=399 K",
            &[("hot.cp", 1931.9), ("hot.viscosity", 2.060e-03)],
        ),
    },
    Entry {
        keys: &["dodecane", "kerosene"],
        name: "dodecane (like kerosene)",
        state: State::Liquid,
        strongest: None,
        data: &Fitted::Liquid(&fits::DODECANE),
        source: FIT,
        checked: coolprop(
            "hot_fluid=dodecane; hot.inlet=401 K; hot.outlet=399 K",
            &[("hot.cp", 2593.9), ("hot.viscosity", 3.951e-04)],
        ),
    },
    Entry {
        keys: &["sodium", "liquid-sodium"],
        name: "liquid sodium",
        state: State::Liquid,
        strongest: None,
        data: &Fitted::Liquid(&fits::SODIUM),
        source: FIT,
        checked: coolprop(
            "hot_fluid=sodium; hot.inlet=701 K; hot.outlet=699 K",
            &[("hot.cp", 1276.9), ("hot.viscosity", 2.682e-04)],
        ),
    },
    Entry {
        keys: &["ethylene-glycol"],
        name: "ethylene glycol",
        state: State::Liquid,
        strongest: Some(STRONGEST_GLYCOL),
        data: &Fitted::Solution(&fits::ETHYLENE_GLYCOL),
        source: FIT,
        checked: coolprop(
            "hot_fluid=ethylene-glycol-30; hot.inlet=301 K; hot.outlet=299 K",
            &[("hot.cp", 3738.2), ("hot.viscosity", 1.782e-03)],
        ),
    },
    Entry {
        keys: &["propylene-glycol"],
        name: "propylene glycol",
        state: State::Liquid,
        strongest: Some(STRONGEST_GLYCOL),
        data: &Fitted::Solution(&fits::PROPYLENE_GLYCOL),
        source: FIT,
        checked: coolprop(
            "hot_fluid=propylene-glycol-30; hot.inlet=301 K; hot.outlet=299 K",
            &[("hot.cp", 3875.4), ("hot.viscosity", 2.330e-03)],
        ),
    },
];

impl Fluid {
    pub fn water() -> Self {
        Self { entry: &FLUIDS[0], strength: None }
    }

    /// Whether it is water or steam, which the steam tables take through a change of phase.
    pub fn is_water(self) -> bool {
        FLUIDS[..2].iter().any(|entry| std::ptr::eq(entry, self.entry))
    }

    /// Every fluid, with solutions at strengths `step` apart.
    fn all(step: u8) -> impl Iterator<Item = Self> {
        FLUIDS.iter().flat_map(move |entry| {
            let strengths = (step..=entry.strongest.unwrap_or(step)).step_by(step.into());
            strengths
                .map(move |strength| Self { entry, strength: entry.strongest.and(Some(strength)) })
        })
    }

    /// The fluids to offer in a menu.
    pub fn usual() -> impl Iterator<Item = Self> {
        Self::all(10)
    }

    pub fn from_key(key: &str) -> Option<Self> {
        let key = key.trim_end_matches(['%', ' ']).replace([' ', '_'], "-");
        Self::all(1).find(|fluid| match fluid.strength {
            None => fluid.entry.keys.contains(&key.as_str()),
            Some(_) => key.starts_with(fluid.entry.keys[0]) && key == fluid.key(),
        })
    }
}
