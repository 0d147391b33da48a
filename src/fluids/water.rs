//! Water and steam by IAPWS-IF97, in SI. seuif97 works in MPa, °C and kJ.

use seuif97::{OCP, OCV, OD, ODV, OH, OP, OST, OT, OTC, OW, pt, px, tx};

use super::critical::{Bulk, Critical};
use super::property::{Point, Property};
use super::substance::Substance;
use crate::numeric::polynomial;
use crate::units::ICE_POINT;

/// Region 3, around the critical point, lies above this temperature and this pressure.
const REGION_3: (f64, f64) = (623.15, 16.529e6);

/// The crossover's constants are those of the IAPWS release of 2011 on thermal conductivity.
static CRITICAL: Critical = Critical {
    temperature: 647.096,
    pressure: 22.064e6,
    density: 322.0,
    amplitude: 0.06,
    length: 0.13e-9,
    cutoff: 0.4e-9,
};

/// That release's equation 25: the reduced ∂p/∂ρ at the reference temperature, as a polynomial in
/// the reduced density up to each bound.
#[rustfmt::skip]
const REFERENCE_STIFFNESS: [(f64, [f64; 6]); 5] = [
    (0.310_559, [6.537_868, -5.611_5, 3.396_242, -2.274_926, 10.263_185, 1.978_151]),
    (0.776_398, [6.527_178, -6.308_17, 8.083_793, -9.822_405, 12.135_841, -5.543_497]),
    (1.242_236, [5.355_005, -3.964_157, 8.919_902, -12.033_873, 9.194_949, -2.168_663]),
    (1.863_354, [1.552_26, 0.464_621, 8.932_374, -11.032_196, 6.167_81, -0.965_459]),
    (f64::INFINITY, [1.119_999, 0.595_749, 9.889_526, -10.325_505, 4.668_613, -0.503_244]),
];

struct Water;

/// In K. Below this, the liquid's conductivity has no critical term at any pressure.
const UNENHANCED: f64 = 400.0;

impl Water {
    /// One of seuif97's outputs.
    fn read(&self, output: i32, at: Point) -> f64 {
        let (megapascals, celsius) = (at.pressure / 1e6, at.temperature - ICE_POINT);
        let is_saturated = || {
            at.temperature < CRITICAL.temperature
                && (at.pressure / self.vapour_pressure(at.temperature) - 1.0).abs() < 1e-6
        };
        if at.temperature <= REGION_3.0 || at.pressure < REGION_3.1 {
            pt(megapascals, celsius, (output, if at.is_liquid { 1 } else { 2 }))
        } else if is_saturated() {
            tx(celsius, if at.is_liquid { 0.0 } else { 1.0 }, output)
        } else {
            pt(megapascals, celsius, output)
        }
    }

    /// The term of the conductivity that seuif97 leaves out.
    fn enhancement(&self, at: Point) -> f64 {
        let density = self.read(OD, at);
        let reduced = density / CRITICAL.density;
        let piece = REFERENCE_STIFFNESS.iter().find(|piece| reduced <= piece.0);
        let stiffness = piece.map_or(f64::NAN, |piece| polynomial(&piece.1, reduced));
        let (cp, cv) = (self.read(OCP, at) * 1e3, self.read(OCV, at) * 1e3);
        // seuif97's compressibility has the wrong sign for steam, so it comes from the speed of sound.
        let slopes =
            [cp / cv / self.read(OW, at).powi(2), CRITICAL.density / CRITICAL.pressure / stiffness];
        let bulk = || Bulk { cp, cv, viscosity: self.read(ODV, at) };
        CRITICAL.enhancement(at.temperature, density, slopes, &bulk)
    }
}

impl Substance for Water {
    fn temperatures(&self) -> [f64; 2] {
        [ICE_POINT, 1073.15]
    }

    fn highest_pressure(&self) -> f64 {
        1e8
    }

    fn critical(&self) -> &Critical {
        &CRITICAL
    }

    fn molar_mass(&self) -> f64 {
        0.018_015_268
    }

    fn vapour_pressure(&self, temperature: f64) -> f64 {
        tx(temperature - ICE_POINT, 0.0, OP) * 1e6
    }

    fn boiling_point(&self, pressure: f64) -> f64 {
        px(pressure / 1e6, 0.0, OT) + ICE_POINT
    }

    fn surface_tension(&self, temperature: f64) -> f64 {
        tx(temperature - ICE_POINT, 0.0, OST)
    }

    fn property(&self, property: Property, at: Point) -> f64 {
        match property {
            Property::SpecificHeat => self.read(OCP, at) * 1e3,
            Property::Density => self.read(OD, at),
            Property::Viscosity => self.read(ODV, at),
            Property::Conductivity if at.is_liquid && at.temperature < UNENHANCED => {
                self.read(OTC, at)
            }
            Property::Conductivity => self.read(OTC, at) + self.enhancement(at),
        }
    }

    fn enthalpy(&self, at: Point) -> f64 {
        self.read(OH, at) * 1e3
    }
}

pub const WATER: &dyn Substance = &Water;

#[test]
fn the_cool_liquid_has_no_critical_term() {
    for temperature in (0..=20).map(|i| 275.0 + (UNENHANCED - 275.0) * f64::from(i) / 20.0) {
        for pressure in [3e5, 1e6, 1e7, 3e7, 6e7, 1e8] {
            let term =
                Water.enhancement(Point { temperature, pressure, is_liquid: true, strength: 0.0 });
            assert_eq!(term, 0.0, "{temperature} K, {pressure} Pa");
        }
    }
}
