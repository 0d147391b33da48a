//! Warns of givens that can be read but that no real material or tube has, which usually means a
//! wrong unit.

use crate::components::{LONE_TUBE, Level, Message, Problem, Remedy, SHELL, TUBES};
use crate::engine::Var;
use crate::units;
use crate::units::{Kind, Unit};

/// A generous least value in SI, a typical one and a generous most.
fn usual(q: Var) -> Option<[f64; 3]> {
    Some(match q.kind() {
        Kind::SpecificHeat => [90.0, 2e3, 3e4],
        Kind::LatentHeat => [1e4, 1e6, 3e7],
        Kind::MolarMass => [1e-3, 0.03, 2.0],
        Kind::Density => [5e-3, 1e3, 2.5e4],
        Kind::Diameter
            if [TUBES.inner_diameter, TUBES.outer_diameter, LONE_TUBE.diameter, SHELL.pitch]
                .contains(&q) =>
        {
            [2e-4, 0.02, 1.5]
        }
        Kind::Diameter if q == SHELL.diameter => [5e-3, 0.4, 6.0],
        Kind::Viscosity => [2e-6, 1e-3, 50.0],
        Kind::Coefficient => [0.5, 500.0, 3e5],
        Kind::Resistance => [0.0, 2e-4, 0.03],
        _ => return None,
    })
}

pub fn doubts(problem: &Problem) -> impl Iterator<Item = Message> {
    problem.typed.iter().filter_map(|(q, text)| {
        let ([low, typical, high], value, kind) = (usual(*q)?, problem.given[*q], q.kind());
        if (low..=high).contains(&value) {
            return None;
        }
        let number = units::number_part(text)?;
        let size = units::read(number, Kind::Number).ok()?.si;
        let remoteness =
            |unit: &'static str| (Unit::of(unit, kind).to_si(size) / typical).ln().abs();
        let likely =
            kind.spec().menu.iter().copied().min_by(|a, b| remoteness(a).total_cmp(&remoteness(b)));
        let likely = likely.filter(|unit| (low..=high).contains(&Unit::of(unit, kind).to_si(size)));
        let text = format!(
            "{} is unusually {} for {}. Check the unit and the decimal mark.",
            problem.show(*q, value),
            if value < low { "small" } else { "large" },
            q.name()
        );
        let remedy = likely.map(|unit| {
            Remedy::Give(
                format!("Use {number} {unit}"),
                vec![(q.key(), format!("{number} {unit}"))],
            )
        });
        Some(Message::new(Level::Warning, [*q], text).offering(remedy))
    })
}
