//! Water and steam by IAPWS-IF97, in SI. seuif97 works in MPa, °C and kJ, and returns a negative
//! code when out of range.

use seuif97::{OCP, OD, ODV, OH, OP, OT, OTC, pt, px, tx};

use super::fluid::{Data, Property, Trouble};

const ICE_POINT: f64 = 273.15;
/// Regions 1 and 2 of IF97. Nearer the critical point, one mean specific heat would not describe a
/// stream.
pub const LIQUID: [f64; 2] = [ICE_POINT, 623.15];
pub const VAPOUR: [f64; 2] = [ICE_POINT, 1073.15];
pub const SATURATION_PRESSURES: [f64; 2] = [611.657, 16.5e6];
pub const HIGHEST_PRESSURE: f64 = SATURATION_PRESSURES[1];

/// NaN outside [`SATURATION_PRESSURES`].
pub fn saturation_temperature(pressure: f64) -> f64 {
    if (SATURATION_PRESSURES[0]..=SATURATION_PRESSURES[1]).contains(&pressure) {
        px(pressure / 1e6, 0.0, OT) + ICE_POINT
    } else {
        f64::NAN
    }
}

/// NaN outside [`LIQUID`].
pub fn saturation_pressure(temperature: f64) -> f64 {
    if (LIQUID[0]..=LIQUID[1]).contains(&temperature) {
        tx(temperature - ICE_POINT, 0.0, OP) * 1e6
    } else {
        f64::NAN
    }
}

/// One of seuif97's outputs for the liquid or the vapour, at the pressure nearest `pressure` where
/// that phase exists.
fn state(output: i32, temperature: f64, pressure: f64, is_vapour: bool) -> f64 {
    let [low, high] = if is_vapour { VAPOUR } else { LIQUID };
    if !(low..=high).contains(&temperature) || pressure.is_nan() {
        return f64::NAN;
    }
    let (pressure, boundary) =
        (pressure.clamp(1.0, HIGHEST_PRESSURE), saturation_pressure(temperature));
    let (pressure, region) =
        if is_vapour { (pressure.min(boundary), 2) } else { (pressure.max(boundary), 1) };
    pt(pressure / 1e6, temperature - ICE_POINT, (output, region))
}

/// The two phases as fluids.
#[derive(PartialEq)]
pub(super) enum Tables {
    Liquid,
    Vapour,
}

impl Data for Tables {
    fn temperatures(&self, _: f64) -> [f64; 2] {
        if *self == Self::Liquid { LIQUID } else { VAPOUR }
    }

    fn property(&self, property: Property, temperature: f64, pressure: f64, _: f64) -> f64 {
        let (output, scale) = match property {
            Property::SpecificHeat => (OCP, 1e3),
            Property::Density => (OD, 1.0),
            Property::Viscosity => (ODV, 1.0),
            Property::Conductivity => (OTC, 1.0),
        };
        state(output, temperature, pressure, *self == Self::Vapour) * scale
    }

    fn boiling_point(&self, pressure: f64) -> Result<f64, Trouble> {
        if pressure > HIGHEST_PRESSURE {
            Err(Trouble::PressureAbove(HIGHEST_PRESSURE))
        } else {
            Ok(saturation_temperature(pressure))
        }
    }

    fn freezes(&self) -> bool {
        *self == Self::Liquid
    }

    fn feels_pressure(&self) -> bool {
        true
    }
}

pub fn latent_heat(saturation: f64) -> f64 {
    let pressure = saturation_pressure(saturation);
    (state(OH, saturation, pressure, true) - state(OH, saturation, pressure, false)) * 1e3
}

/// The mean specific heat between saturation and `temperature`: of the vapour above it, or of the
/// liquid below.
pub fn mean_specific_heat(saturation: f64, temperature: f64) -> f64 {
    let enthalpy =
        |t: f64| state(OH, t, saturation_pressure(saturation), temperature > saturation) * 1e3;
    (enthalpy(temperature) - enthalpy(saturation)) / (temperature - saturation)
}
