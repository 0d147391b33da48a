//! What can be wrong with a stream.

use super::phase::Phase;
use super::variables::Stream;
use crate::components::message::{Level, Message};
use crate::components::problem::Problem;
use crate::engine::Values;
use crate::fluids::{ATMOSPHERE, State, Trouble, water};
use crate::text::capitalised;

/// Says where a named fluid is used outside its range.
pub fn out_of_range(problem: &Problem, values: &Values) -> Vec<Message> {
    problem.streams().filter_map(|s| fluid(problem, s, values)).collect()
}

fn fluid(problem: &Problem, s: Stream, values: &Values) -> Option<Message> {
    let fluid = problem.fluid(s).filter(|_| problem.phase(s.side()) == Phase::Single)?;
    let pressure = values.get(s.pressure).unwrap_or(ATMOSPHERE);
    let (end, trouble) = [s.inlet, s.outlet]
        .into_iter()
        .find_map(|end| Some((end, fluid.trouble(values.get(end)?, pressure)?)))?;
    let (name, at) = (capitalised(&fluid.name()), problem.show(s.pressure, pressure));
    let show = |t: f64| problem.show(end, t);
    let reached = format!("but this stream is at {}", show(values[end]));
    let text = match trouble {
        Trouble::Freezes(t) => format!("{name} freezes at {}, {reached}.", show(t)),
        Trouble::Boils(t) => format!(
            "{name} boils near {} at {at}, {reached}. It was solved as a liquid: give a pressure \
             that keeps it one.",
            show(t)
        ),
        Trouble::Condenses(t) => format!(
            "{name} condenses at {} at {at}, {reached}. It was solved as a vapour: check the \
             pressure.",
            show(t)
        ),
        Trouble::Temperatures([low, high]) => {
            format!(
                "The data for {} cover {} to {}, {reached}. Beyond that range the nearest values \
                 are used: type the properties instead.",
                fluid.name(),
                show(low),
                show(high)
            )
        }
        Trouble::PressureAbove(p) => format!(
            "The data for {} go up to {}. Type the properties instead.",
            fluid.name(),
            problem.show(s.pressure, p)
        ),
    };
    let mut message = Message::new(Level::Warning, [end], text);
    message.keys.extend([s.fluid_key().into(), s.pressure.key().into()]);
    Some(message)
}

/// Refuses a saturation that the steam tables do not reach.
pub fn beyond_the_tables(problem: &Problem) -> Vec<Message> {
    let mut errors = Vec::new();
    for s in problem.streams().filter(|&s| problem.has_saturated_water(s)) {
        let level = problem.isothermal(s.side()).unwrap_or(s.saturation);
        for (q, [low, high]) in [(s.pressure, water::SATURATION_PRESSURES), (level, water::LIQUID)]
        {
            if problem.given[q] < low || problem.given[q] > high {
                let [low, high] = [low, high].map(|limit| problem.show(q, limit));
                errors.push(Message::new(
                    Level::Error,
                    [q],
                    format!("The steam tables here cover saturation from {low} to {high}."),
                ));
            }
        }
    }
    errors
}

/// Says how a stream's phase was read, where that may not be what was meant.
pub fn remarks(problem: &Problem, values: &Values) -> Vec<Message> {
    let (given, mut remarks) = (problem.given.known(), Vec::new());
    for s in problem.streams() {
        let passes = (values[s.inlet] - values[s.saturation])
            * (values[s.outlet] - values[s.saturation])
            < 0.0;
        if given.has(s.saturation) && problem.is_single_phase(s.side()) && passes {
            let text = format!(
                "The {} stream passes its saturation temperature, but it was solved as a single \
                 phase.",
                s.side().name()
            );
            remarks.push(Message::new(Level::Warning, [s.saturation], text));
        }
        let is_steam = problem.fluid(s).is_some_and(|fluid| fluid.state() == State::Vapour);
        if is_steam
            && !given.meets([s.pressure, s.saturation, s.inlet, s.outlet])
            && values[s.pressure] == ATMOSPHERE
        {
            let text = "No pressure is given, so the steam is taken to be at one atmosphere.";
            remarks.push(Message::new(Level::Note, [s.pressure], text));
        }
    }
    remarks
}

/// Asks for the density that a volume flow waits for.
pub fn lacking_density(problem: &Problem, values: &Values) -> Vec<Message> {
    let waits = |&s: &Stream| {
        problem.given.get(s.volume_flow).is_some()
            && values.get(s.density).is_none()
            && problem.fluid(s).is_none()
    };
    let ask = |s: Stream| {
        let text =
            format!("This is a volume flow. Add {} to turn it into a mass flow.", s.density.name());
        Message::new(Level::Warning, [s.flow, s.density], text)
    };
    problem.streams().filter(waits).map(ask).collect()
}
