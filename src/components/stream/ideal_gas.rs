//! The density of a gas that is known by its molar mass and its pressure.

use super::variables::Stream;
use crate::components::message::{Level, Message};
use crate::components::problem::Problem;
use crate::engine::{Expr, Formula, Relation, Values, Var};
use crate::units::{ATMOSPHERE, ICE_POINT, Kind};

/// In J/(mol·K), exact in the SI.
const GAS_CONSTANT: f64 = 8.314_462_618_153_24;
/// The temperature of a normal volume, in kelvin.
pub const NORMAL: f64 = ICE_POINT;

impl Problem {
    /// A fluid with no name has no other use for its pressure.
    pub fn is_ideal_gas(&self, s: Stream) -> bool {
        let given = self.given.known();
        given.covers([s.molar_mass, s.pressure])
            && !given.has(s.density)
            && self.fluid(s).is_none()
            && self.is_single_phase(s.side())
    }
}

fn law(s: Stream, pressure: Expr, temperature: Expr) -> Expr {
    pressure * s.molar_mass / (Expr::Constant("R", Kind::GasConstant, GAS_CONSTANT) * temperature)
}

/// `target` is the density at this temperature.
pub fn density(s: Stream, target: Var, temperature: Var) -> Relation {
    let absolute = Expr::from(temperature).named_as("T", Kind::Kelvin);
    let reason = "The stream is taken as an ideal gas, whose law needs the absolute temperature.";
    Relation::of(Formula::new(
        target,
        law(s, Expr::from(s.pressure).named_as("p", Kind::PressureDrop), absolute),
        reason,
    ))
}

pub fn normal_density(s: Stream) -> Expr {
    let pressure = Expr::Constant("p_N", Kind::PressureDrop, ATMOSPHERE);
    law(s, pressure, Expr::Constant("T_N", Kind::Kelvin, NORMAL)).named_as("ρ_N", Kind::Density)
}

pub fn remark(problem: &Problem, s: Stream, values: &Values) -> Option<Message> {
    let density = values.get(s.density).filter(|_| problem.is_ideal_gas(s))?;
    let text = format!(
        "This stream is taken as an ideal gas, of density {}. For a liquid, give the density.",
        problem.show(s.density, density)
    );
    Some(Message::new(Level::Note, [s.molar_mass, s.density], text))
}
