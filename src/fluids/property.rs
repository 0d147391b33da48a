//! The properties that a fluid has, and the state that they are taken at.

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

#[derive(Clone, Copy, PartialEq)]
pub struct Point {
    pub temperature: f64,
    pub pressure: f64,
    /// A solution's share by mass, and otherwise zero.
    pub strength: f64,
    pub is_liquid: bool,
}
