//! The parts of 1/U, as they are shown.

use super::relations::referred;
use crate::arrangements::Side;
use crate::components::instances::{COLD_SIDE, HOT_SIDE, SHELL_SIDE, TUBE_SIDE, WALL};
use crate::components::message::OVERRIDE_TOLERANCE;
use crate::components::options::AreaBasis;
use crate::components::problem::Problem;
use crate::engine::Values;

/// What resists the heat on its way.
#[derive(Clone, Copy)]
pub enum Layer {
    Film(Side),
    Fouling,
    Metal,
}

/// One part of 1/U.
pub struct Resistance {
    pub name: &'static str,
    pub layer: Layer,
    pub size: f64,
}

/// The resistances that make up 1/U, in the order that they lie. None unless all are known.
pub fn resistances(problem: &Problem, values: &Values) -> Vec<Resistance> {
    let mut parts =
        if problem.has_plates() { across_a_plate(values) } else { across_a_tube(problem, values) };
    parts.retain(|part| part.size > 0.0);
    // A given U that overrides them is not their sum.
    let total: f64 = parts.iter().map(|part| part.size).sum();
    let is_overridden = (total * values[WALL.u] - 1.0).abs() > OVERRIDE_TOLERANCE;
    if is_overridden { Vec::new() } else { parts }
}

fn part(name: &'static str, layer: Layer, size: f64) -> Resistance {
    Resistance { name, layer, size }
}

fn across_a_plate(values: &Values) -> Vec<Resistance> {
    if !values.known().covers([HOT_SIDE.resistance, COLD_SIDE.resistance]) {
        return Vec::new();
    }
    vec![
        part("Hot film", Layer::Film(Side::Hot), values[HOT_SIDE.resistance]),
        part("Wall", Layer::Metal, values[WALL.resistance]),
        part("Fouling", Layer::Fouling, values[WALL.fouling]),
        part("Cold film", Layer::Film(Side::Cold), values[COLD_SIDE.resistance]),
    ]
}

fn across_a_tube(problem: &Problem, values: &Values) -> Vec<Resistance> {
    let is_complete = [TUBE_SIDE.resistance, SHELL_SIDE.resistance]
        .into_iter()
        .zip(problem.counted_films())
        .all(|(q, counted)| !counted || values.get(q).is_some());
    if !is_complete || !problem.has_films() {
        return Vec::new();
    }
    let by_side = [(TUBE_SIDE.fouling, AreaBasis::Inner), (SHELL_SIDE.fouling, AreaBasis::Outer)]
        .map(|(q, surface)| referred(problem, q.into(), surface).value(values));
    let whole =
        if by_side.iter().any(|part| part.is_finite()) { f64::NAN } else { values[WALL.fouling] };
    let (inside, has_shell) =
        (problem.options.tube_side, problem.options.arrangement.shell().is_some());
    let (outer_fouling, outer_film) = match has_shell {
        true => ("Shell-side fouling", "Shell film"),
        false => ("Outer fouling", "Outer film"),
    };
    vec![
        part("Tube film", Layer::Film(inside), values[TUBE_SIDE.resistance]),
        part("Tube-side fouling", Layer::Fouling, by_side[0]),
        part("Wall", Layer::Metal, values[WALL.resistance]),
        part("Fouling", Layer::Fouling, whole),
        part(outer_fouling, Layer::Fouling, by_side[1]),
        part(outer_film, Layer::Film(inside.other()), values[SHELL_SIDE.resistance]),
    ]
}
