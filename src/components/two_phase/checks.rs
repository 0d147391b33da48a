//! What can be wrong with a two-phase film.

use super::relations::rohsenow_defaults;
use crate::arrangements::Side;
use crate::components::instances::{BOILING_SURFACE, COLD, COLD_PHASES, HOT};
use crate::components::message::{Level, Message, Remedy, percent};
use crate::components::problem::Problem;
use crate::components::stream::variables::Stream;
use crate::correlations::two_phase::{COOPER, LIU_WINTERTON, MOSTINSKI, ROHSENOW};
use crate::engine::Values;
use crate::fluids::{Property, State};
use crate::text::listed;
use crate::units::Figure;

/// Designs stay below this share of the critical flux.
const SAFE_SHARE: f64 = 0.7;

fn option(s: Stream) -> &'static str {
    s.side().pick("condensing_method", "boiling_method")
}

pub fn range_warnings(problem: &Problem, values: &Values) -> Vec<Message> {
    let mut warnings = Vec::new();
    for s in problem.streams() {
        let Some(method) = problem.two_phase_method(s) else { continue };
        let film = problem.film_of(s);
        if let Some(chosen) = problem.chosen_method(s).filter(|&chosen| !problem.suits(s, chosen)) {
            let [own, other] =
                if problem.is_in_tubes(s) { ["inside", "outside"] } else { ["outside", "inside"] };
            let text = format!(
                "{} is for the {other} of the tubes, but this stream is {own} them, so it is not used.",
                chosen.name
            );
            let swap = vec![("tube_side", problem.options.tube_side.other().name().into())];
            let remedy = Remedy::Choose(format!("Put the stream {other}"), swap);
            warnings.push(
                Message::on_keys(Level::Warning, [option(s), "tube_side"], text).offering([remedy]),
            );
        }
        if let Some(broken) =
            (method.broken)(&film, values).filter(|_| problem.given.get(film.h).is_none())
        {
            let text = format!(
                "{} is outside its range: {broken}. Its film coefficient may be far off.",
                method.name
            );
            warnings.push(Message::new(Level::Warning, [film.surface.re, film.h], text));
        }
    }
    warnings.extend(near_burnout(problem, values));
    warnings
}

/// A vapour that loses pressure condenses at a lower temperature than the one that is used.
pub fn falling_saturation(problem: &Problem, values: &Values) -> Option<Message> {
    let drop = problem.passage_of(HOT).drop;
    let share = values[drop] / values[HOT.pressure];
    let text = "The vapour loses over a tenth of its pressure, so it condenses at a lower \
                temperature than is taken here. Give it more flow area.";
    (!problem.is_single_phase(Side::Hot) && share > 0.1)
        .then(|| Message::new(Level::Warning, [drop], text))
}

fn near_burnout(problem: &Problem, values: &Values) -> Option<Message> {
    let (flux, most) =
        (values.get(BOILING_SURFACE.flux)?, values.get(BOILING_SURFACE.critical_flux)?);
    let [shown, limit] = [flux, most].map(|si| problem.show(BOILING_SURFACE.flux, si));
    let effect = if flux > most {
        "Vapour would blanket the wall, and the film coefficient would be far lower."
    } else {
        "Designs stay below 70 %, and a bundle reaches less than a single tube."
    };
    let text = format!(
        "The boiling flux of {shown} is {} of the critical flux, {limit}. {effect}",
        percent(flux / most)
    );
    (flux > SAFE_SHARE * most).then(|| {
        Message::new(Level::Warning, [BOILING_SURFACE.flux, problem.passage_of(COLD).h], text)
    })
}

/// Says how far the correlations for boiling can be trusted.
pub fn remarks(problem: &Problem, values: &Values) -> Vec<Message> {
    let h = problem.passage_of(COLD).h;
    let is_found = values.get(h).is_some() && problem.given.get(h).is_none();
    let Some(method) = problem.two_phase_method(Stream::on(Side::Cold)).filter(|_| is_found) else {
        return Vec::new();
    };
    let text = if *method == LIU_WINTERTON {
        let is_dry = problem.qualities(COLD)[1].value(values) > 0.8;
        is_dry.then(|| "The boiling film is that of a wet wall. Towards a quality of 1 the wall dries, and the film is poorer.".into())
    } else {
        Some(disagreement(problem, values))
    };
    Vec::from_iter(text.map(|text| Message::new(Level::Note, [h], text)))
}

fn disagreement(problem: &Problem, values: &Values) -> String {
    let (film, v) = (problem.film_of(COLD), with_every_property(problem, values));
    let each = [("Rohsenow", &ROHSENOW), ("Mostinski", &MOSTINSKI), ("Cooper", &COOPER)];
    let found: Vec<_> = each
        .iter()
        .map(|(name, method)| (name, (method.coefficient)(&film).value(&v)))
        .filter(|each| each.1.is_finite())
        .collect();
    if found.len() < 2 {
        return "Correlations for pool boiling often differ by a factor of two at the same wall superheat.".into();
    }
    let [least, most] =
        [f64::min, f64::max].map(|pick| found.iter().map(|each| each.1).fold(f64::NAN, pick));
    format!(
        "At this wall superheat of {}, {}: they differ by a factor of {}.",
        problem.show(film.surface.drop, v[film.surface.drop]),
        listed(
            found.iter().map(|(name, h)| format!(
                "{name} gives {}",
                problem.units.figure(*h, film.h.kind(), 2)
            )),
            "and"
        ),
        Figure::plain(most / least, 2)
    )
}

/// The values, with what the other correlations would look up or assume.
fn with_every_property(problem: &Problem, values: &Values) -> Values {
    let (mut v, s, own) = (values.clone(), COLD, COLD_PHASES);
    let mut fill = |q, value| v[q] = values.get(q).unwrap_or(value);
    rohsenow_defaults(problem, s).into_iter().for_each(|(q, value, _)| fill(q, value));
    if let Some((fluid, pure)) = problem.fluid(s).zip(problem.substance(s)) {
        let level = values[problem.level(s)];
        let read =
            |state, property| fluid.taken_as(state).property(property, level, values[s.pressure]);
        Property::ALL
            .into_iter()
            .for_each(|property| fill(s.property(property), read(State::Liquid, property)));
        fill(own.vapour_density, read(State::Vapour, Property::Density));
        fill(own.surface_tension, pure.surface_tension(level));
        fill(own.critical_pressure, pure.critical().pressure);
        fill(s.molar_mass, pure.molar_mass());
    }
    v
}
