//! What can be wrong with a unit that is worked step by step.

use super::course::bend;
use super::readings::{GREATEST_BEND, GROUPS};
use super::survey::Survey;
use crate::arrangements::Arrangement;
use crate::components::instances::{COLD, CORE, HOT};
use crate::components::message::{Level, Message, Remedy};
use crate::components::problem::Problem;
use crate::engine::{Set, Values};

pub fn invalid(problem: &Problem) -> Vec<Message> {
    if !problem.has_zones() {
        return Vec::new();
    }
    let refuse = |q| {
        let text = format!(
            "A stream that changes both phase and temperature is sized zone by zone, where {} of \
             the whole unit has no meaning. Clear it.",
            crate::engine::Var::name(q)
        );
        Message::new(Level::Error, [q], text).offering([Remedy::Release(q.key().into())])
    };
    let given = problem.given.known();
    let mut errors: Vec<_> = given.among(&GROUPS).map(refuse).collect();
    let typed = [HOT, COLD]
        .map(|s| problem.zones_of(s).iter().map(|zone| zone.1.u).collect::<Set>() & given);
    errors.extend(Message::errors(&[
        (
            problem.given[CORE.pinch] == 0.0 && problem.needs_correction(),
            &[CORE.pinch],
            "Zones in this arrangement reach their limit before the streams meet. Use counterflow, \
             or give a pinch above zero.",
        ),
        (
            typed.iter().all(|set| !set.is_empty()),
            &problem.members(typed[0] | typed[1]).collect::<Vec<_>>(),
            "The two streams' zones overlap, so only one stream's can have their own U. Give \
             film coefficients instead.",
        ),
    ]));
    errors
}

/// The cold stream must stay the colder all along the unit, not only at its ends.
pub fn internal_pinch(problem: &Problem, values: &Values) -> Option<Message> {
    let is_sized = || values[CORE.mean_difference] > 0.0 && values[CORE.f] > 0.0;
    let is_curved = || {
        problem.options.fluids.has_any()
            && problem.streams().any(|s| problem.curved_fluid(s).is_some())
    };
    let is_in_doubt = if problem.is_stepwise() {
        !is_sized()
    } else {
        is_curved() && bend(problem, values) > GREATEST_BEND
    };
    let survey = Survey::of(problem, is_in_doubt.then_some(values)?)?;
    let closest = survey.single.closest;
    if closest.gap() > if problem.reading.is_endless { -1e-3 } else { 0.0 } {
        let is_limited =
            problem.is_stepwise() && !problem.reading.is_endless && !problem.overrides_f();
        return (is_limited && survey.conductance().is_none())
            .then(|| beyond_the_arrangement(problem, values));
    }
    let [hot, cold] = closest.temperatures.map(|t| problem.show(HOT.inlet, t));
    let text = format!(
        "There is a pinch inside the unit: {}, the cold stream would be at {cold} and the hot one \
         at {hot}, though the ends look possible. Ask for a smaller duty, raise a flow, or change \
         a pressure.",
        survey.place_of_pinch()
    );
    let about =
        [COLD.outlet, HOT.outlet, HOT.saturation, COLD.saturation, HOT.pressure, COLD.pressure];
    Some(Message::new(Level::Error, problem.given.known().among(&about).chain([COLD.outlet]), text))
}

fn beyond_the_arrangement(problem: &Problem, values: &Values) -> Message {
    let (better, remedies) = better_arrangement(problem, values);
    let text = format!(
        "No area reaches these temperatures in {}{}, because the streams would meet inside it; {better}.",
        if problem.options.arrangement.shell().is_some() { "a " } else { "" },
        problem.options.arrangement.name()
    );
    Message::on_keys(Level::Error, ["arrangement"], text).offering(remedies)
}

/// F in another arrangement, if it can meet the same duty.
pub fn correction_in(problem: &Problem, arrangement: Arrangement, values: &Values) -> Option<f64> {
    let mut other = problem.clone();
    other.options.arrangement = arrangement;
    Some(Survey::of(&other, values)?.correction()).filter(|&f| f > 0.0)
}

/// Words on what would do better, with the offers to change to it.
pub fn better_arrangement(problem: &Problem, values: &Values) -> (String, Vec<Remedy>) {
    let own = problem.options.arrangement;
    let is_sound = |&other: &Arrangement| {
        correction_in(problem, other, values) >= Some(crate::components::core::demand::SOUND_F)
    };
    let other = own.with_more_shells(5).find(is_sound).unwrap_or(Arrangement::counterflow());
    let mut remedies = vec![Remedy::Choose(format!("Use {}", other.name()), other.options())];
    let has_shrouds = problem.has_zones() && own.shell().is_some();
    remedies
        .extend(has_shrouds.then(|| {
            Remedy::Choose("Shroud the zones".into(), vec![("zones", "shrouded".into())])
        }));
    let article = if other.shell().is_some() { "a " } else { "" };
    (
        format!(
            "{article}{} does well{}",
            other.name(),
            if has_shrouds { ", and so do shrouded zones" } else { "" }
        ),
        remedies,
    )
}
