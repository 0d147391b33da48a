//! Says where taking φ as 1 matters, for a fluid whose viscosity at the wall can be estimated.

use crate::arrangements::Side;
use crate::components::shell::relations::Outside;
use crate::components::stream::variables::Stream;
use crate::components::{
    LONE, Level, Message, Problem, Remedy, SHELL_SIDE, TUBE_SIDE, WALL, percent,
};
use crate::correlations::Duct;
use crate::correlations::shell::Validity;
use crate::correlations::tube::Correlation;
use crate::engine::{Values, Var};
use crate::fluids::Property;

/// A smaller change in a film coefficient is lost in the correlations' own scatter.
const WORTH_SAYING: f64 = 0.08;

pub fn viscosity_notes(problem: &Problem, values: &Values) -> Vec<Message> {
    let tube = problem.options.tube_side;
    let uses_phi = |(each, c): (&Correlation, Duct)| {
        each.formula(&Duct { wall_viscosity: Some(LONE.wall_viscosity), ..c })
            .inputs
            .has(LONE.wall_viscosity)
    };
    let inside = problem.options.correlation.zip(problem.tube_duct()).is_some_and(uses_phi);
    let outside = matches!(problem.outside(), Outside::Shell(method) if matches!(method.validity, Validity::Reynolds(_)));
    let sides = [
        (inside, tube, [TUBE_SIDE.resistance, TUBE_SIDE.h, TUBE_SIDE.nu]),
        (outside, tube.other(), [SHELL_SIDE.resistance, SHELL_SIDE.h, SHELL_SIDE.nu]),
    ];
    sides
        .into_iter()
        .filter(|side| side.0)
        .filter_map(|(_, side, film)| note(problem, values, side, film))
        .collect()
}

fn note(
    problem: &Problem,
    v: &Values,
    side: Side,
    [resistance, h, nu]: [Var; 3],
) -> Option<Message> {
    let (s, other) = (Stream::on(side), Stream::on(side.other()));
    let is_overridden =
        problem.given.known().meets([s.viscosity, s.wall_viscosity, h, nu, WALL.u, WALL.clean_u]);
    let fluid = problem.fluid(s).filter(|_| !is_overridden && problem.is_single_phase(side))?;
    let across = f64::midpoint(v[other.inlet], v[other.outlet]) - v[s.mean];
    let wall = v[s.mean] + across * v[WALL.u] * v[resistance];
    let viscosity = fluid.property(Property::Viscosity, wall, v[s.pressure]);
    let change = (v[s.viscosity] / viscosity).powf(0.14) - 1.0;
    let figure = problem.units.figure(viscosity, s.viscosity.kind(), 2);
    (change.abs() > WORTH_SAYING).then(|| {
        let text = format!(
            "The viscosity at the wall is not allowed for. It is near {figure} for the {} stream, \
             which would {} that film coefficient by about {}.",
            side.name(),
            if change < 0.0 { "lower" } else { "raise" },
            percent(change.abs())
        );
        let remedy =
            Remedy::Give("Allow for it".into(), vec![(s.wall_viscosity.key(), figure.typed())]);
        Message::new(Level::Note, [s.wall_viscosity], text).offering([remedy])
    })
}
