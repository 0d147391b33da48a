//! What the registry must say of a fluid.

use crate::checked::Checked;

pub const ATMOSPHERE: f64 = 101_325.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Property {
    SpecificHeat,
    Density,
    Viscosity,
    Conductivity,
}

impl Property {
    pub const ALL: [Self; 4] =
        [Self::SpecificHeat, Self::Density, Self::Viscosity, Self::Conductivity];
}

/// Why a fluid's properties do not hold at some state, with the limit in SI.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trouble {
    Freezes(f64),
    Boils(f64),
    Condenses(f64),
    Temperatures([f64; 2]),
    PressureAbove(f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum State {
    Liquid,
    Gas,
    /// A gas that the page also lets condense.
    Vapour,
}

/// Where a fluid's properties come from. `strength` is a solution's share by mass, and otherwise
/// zero.
pub trait Data: Sync {
    /// The temperatures that the data cover.
    fn temperatures(&self, strength: f64) -> [f64; 2];
    fn property(&self, property: Property, temperature: f64, pressure: f64, strength: f64) -> f64;
    /// The boiling point, or NaN where it is outside the data. Fails if the pressure is.
    fn boiling_point(&self, pressure: f64) -> Result<f64, Trouble>;
    /// Whether the lowest temperature is a freezing point.
    fn freezes(&self) -> bool;
    /// Whether pressure changes the properties enough to count.
    fn feels_pressure(&self) -> bool;
}

pub struct Entry {
    /// Its name in a case, then other spellings.
    pub keys: &'static [&'static str],
    pub name: &'static str,
    pub state: State,
    /// For a solution in water, its greatest strength in percent by mass.
    pub strongest: Option<u8>,
    pub data: &'static dyn Data,
    /// As it follows "from" in a sentence.
    pub source: &'static str,
    #[cfg_attr(not(test), allow(dead_code))]
    pub checked: Checked,
}

#[derive(Clone, Copy)]
pub struct Fluid {
    pub(super) entry: &'static Entry,
    /// In percent by mass.
    pub(super) strength: Option<u8>,
}

impl PartialEq for Fluid {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self.entry, other.entry) && self.strength == other.strength
    }
}

impl Fluid {
    pub fn key(self) -> String {
        let key = self.entry.keys[0];
        self.strength.map_or(key.into(), |strength| format!("{key}-{strength}"))
    }

    pub fn name(self) -> String {
        let name = self.entry.name;
        self.strength.map_or(name.into(), |strength| format!("{strength} % {name} (by mass)"))
    }

    pub fn source(self) -> &'static str {
        self.entry.source
    }

    pub fn state(self) -> State {
        self.entry.state
    }

    pub fn feels_pressure(self) -> bool {
        self.entry.data.feels_pressure()
    }

    fn share(self) -> f64 {
        f64::from(self.strength.unwrap_or(0)) / 100.0
    }

    /// The temperatures that the data cover.
    pub fn temperatures(self) -> [f64; 2] {
        self.entry.data.temperatures(self.share())
    }

    pub fn property(self, property: Property, temperature: f64, pressure: f64) -> f64 {
        let [low, high] = self.temperatures();
        self.entry.data.property(property, temperature.clamp(low, high), pressure, self.share())
    }

    /// What is wrong with taking this fluid, in one phase, to this temperature.
    pub fn trouble(self, temperature: f64, pressure: f64) -> Option<Trouble> {
        let range @ [low, high] = self.temperatures();
        let boiling = match self.entry.data.boiling_point(pressure) {
            Ok(boiling) => boiling,
            Err(trouble) => return Some(trouble),
        };
        match self.state() {
            State::Gas | State::Vapour if temperature < boiling - 0.05 => {
                Some(Trouble::Condenses(boiling))
            }
            State::Liquid if temperature > boiling + 0.05 => Some(Trouble::Boils(boiling)),
            State::Liquid if temperature < low - 1e-6 && self.entry.data.freezes() => {
                Some(Trouble::Freezes(low))
            }
            State::Liquid | State::Gas | State::Vapour => (temperature < low - 1e-6
                || temperature > high + 1e-6)
                .then_some(Trouble::Temperatures(range)),
        }
    }
}
