//! A stream at the wall: its viscosity there, and whether the wall would change its phase.

use super::look_up::property_at;
use super::look_up::source;
use super::variables::Stream;
use crate::components::message::{Level, Message};
use crate::components::passage::variables::Passage;
use crate::components::problem::{Problem, Reading};
use crate::engine::{Branch, Formula, Nature, Relation, Values, Var};
use crate::fluids::{Property, State, Trouble};
use crate::units::ATMOSPHERE;

/// A wall must be about this far above the boiling point, in kelvin, before bubbles form on it.
const ONSET_OF_BOILING: f64 = 5.0;

impl Problem {
    /// Whether the stream is a named liquid whose film in `passage` is left to the page.
    pub fn wants_wall_viscosity(&self, s: Stream, passage: Passage) -> bool {
        self.fluid(s)
            .is_some_and(|fluid| fluid.state() == State::Liquid && fluid.gives(Property::Viscosity))
            && self.is_single_phase(s.side())
            && !self.stated().meets([s.viscosity, s.wall_viscosity, passage.h, passage.nu])
    }
}

/// The wall's mean temperature, which is guessed and then updated by `wall`, and the viscosity
/// there.
pub fn wall_viscosity(problem: &Problem, s: Stream, wall: Formula) -> Vec<Relation> {
    let Some(fluid) = problem.fluid(s) else { return Vec::new() };
    let value = property_at(s, fluid, Property::Viscosity, s.wall);
    let reason = source(fluid);
    vec![
        Relation::of(wall).with_nature(Nature::Feedback),
        Relation::of(Formula::new(s.wall_viscosity, value, reason)),
    ]
}

/// Allows for the viscosity at the wall, unless a film would then wait for a wall temperature that
/// the givens do not fix.
pub fn find_wall(problem: &Problem) -> Branch<Problem> {
    let corrected = problem.read_as(Reading { finds_wall: true, ..problem.reading });
    let reach = corrected.reach();
    let has_wall = problem.streams().any(|s| reach.has(s.wall));
    if has_wall && reach.covers(problem.reach()) { Branch::Only(corrected) } else { Branch::None }
}

/// Warns where one of the `walls`' temperatures would freeze, boil or condense a named fluid whose
/// bulk stays in one phase, or is beyond its data. `cause` is the given to blame.
pub fn phase_change(
    problem: &Problem,
    s: Stream,
    walls: &[f64],
    cause: Var,
    values: &Values,
) -> Option<Message> {
    let fluid = problem.fluid(s).filter(|_| problem.is_single_phase(s.side()))?;
    let pressure = values.get(s.pressure).unwrap_or(ATMOSPHERE);
    if [s.inlet, s.outlet].iter().any(|&end| fluid.trouble(values[end], pressure).is_some()) {
        return None;
    }
    let (show, name) = (|t: f64| problem.show(s.inlet, t), fluid.name());
    let at = || problem.show(s.pressure, pressure);
    let explain = |&wall: &f64| {
        let effect = match fluid.trouble(wall, pressure)? {
            Trouble::Freezes(t) => {
                format!("{name} freezes at {}. Ice would build up on it", show(t))
            }
            Trouble::Boils(t) if wall > t + ONSET_OF_BOILING => {
                format!("{name} boils near {} at {}. It would boil there", show(t), at())
            }
            Trouble::Condenses(t) => {
                format!("{name} condenses at {} at {}. It would condense there", show(t), at())
            }
            Trouble::Temperatures([low, high]) if values.get(s.wall).is_some() => {
                let [wall, low, high] = [wall, low, high].map(show);
                return Some(format!(
                    "The wall reaches {wall}, but the data for {name} cover {low} \
                 to {high}. Its viscosity there, and so its film coefficient, may be far off."
                ));
            }
            Trouble::Boils(_) | Trouble::Temperatures(_) | Trouble::PressureAbove(_) => {
                return None;
            }
        };
        Some(format!(
            "The wall reaches {}, and {effect}, which a film coefficient for one phase does not \
             allow for.",
            show(wall)
        ))
    };
    let text = walls.iter().filter(|wall| wall.is_finite()).find_map(explain)?;
    Some(Message::on_keys(Level::Warning, [cause.key(), s.fluid_key(), s.pressure.key()], text))
}
