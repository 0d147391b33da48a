//! Says which givens disagree, and which to let go.

use crate::arrangements::Side;
use crate::components::stream::variables::Stream;
use crate::components::{
    CORE, DutyBasis, Field, Level, Message, Problem, Remedy, STREAMS, TUBE_SIDE, TUBES, WALL,
    percent,
};
use crate::engine::Var;
use crate::numeric::sort_by_number;
use crate::sheet::{Surplus, TOLERANCE, solutions};
use crate::text::{capitalised, listed};
use crate::units::{Figure, Kind};

/// A message about a spare given, with the offer to release it or any of those that fix it.
pub fn about_spare(problem: &Problem, surplus: &Surplus, level: Level, text: String) -> Message {
    let own = Some(surplus.variable).filter(|&q| problem.given.get(q).is_some());
    let involved: Vec<_> = own.into_iter().chain(problem.members(surplus.sources)).collect();
    // Properties come from tables; the value to let go is an operating condition or a size.
    let is_property =
        |q: &Var| matches!(q.kind(), Kind::SpecificHeat | Kind::LatentHeat | Kind::Density);
    // A group such as Pr is worked out from other values, so it is the likeliest one to be spare.
    // Then come the things that problems usually ask for.
    let unlikeliness = |q: &&Var| match **q {
        q if q.kind() == Kind::Number && q.key().contains(char::is_uppercase) => 0.0,
        q if q == surplus.variable => 1.0,
        q if [WALL.u, CORE.area, CORE.ua, CORE.duty, TUBES.length].contains(&q) => 2.0,
        q if STREAMS.iter().any(|s| s.outlet == q) => 3.0,
        _ => 4.0,
    };
    let mut loose: Vec<_> = involved.iter().filter(|q| !is_property(q)).collect();
    sort_by_number(&mut loose, unlikeliness);
    let releases = loose.into_iter().map(|q| Remedy::Release(q.field().key().into()));
    Message::new(level, involved.iter().copied(), text).offering(releases)
}

pub fn explain_conflict(problem: &Problem, surplus: &Surplus) -> Message {
    if problem.given.get(surplus.variable).is_none() {
        let text = format!(
            "The givens fix {} in two ways, which differ by {}. Correct one value, or release one \
         to have it worked out.",
            surplus.variable.name(),
            percent(surplus.gap)
        );
        return about_spare(problem, surplus, Level::Error, text);
    }
    let likely = two_duties(problem, surplus).or_else(|| fouled(problem, surplus));
    likely.unwrap_or_else(|| both_sides(problem, surplus))
}

/// Beside test data that give a lower one, a typed U is most likely the design's clean value.
fn fouled(problem: &Problem, surplus: &Surplus) -> Option<Message> {
    let typed =
        problem.typed(WALL.u).filter(|_| (surplus.sources | surplus.variable).has(WALL.u))?;
    let known = problem.given.known();
    let has_size = known.meets([CORE.area, TUBES.length]);
    if !has_size || known.meets([WALL.clean_u, WALL.fouling, TUBE_SIDE.h]) {
        return None;
    }
    let mut measured = problem.clone();
    measured.given[WALL.u] = f64::NAN;
    let found = solutions(&measured).ok()?.into_iter().next()?.values;
    let (given, found) = (problem.given[WALL.u], found.get(WALL.u)?);
    (found < given).then(|| {
        let mut message = both_sides(problem, surplus);
        let [given, found] = [given, found].map(|si| problem.show(WALL.u, si));
        message.text += &format!(" If these are test data, U has fallen to {found}.");
        let moved = vec![(WALL.u.key(), String::new()), (WALL.clean_u.key(), typed.to_owned())];
        message.remedies.insert(0, Remedy::Give(format!("Treat {given} as the clean U"), moved));
        message
    })
}
fn both_sides(problem: &Problem, surplus: &Surplus) -> Message {
    let (q, found) = (surplus.variable, surplus.implied);
    let sources = match surplus.sources.count() {
        0 => "in this exchanger it is".into(),
        1..=4 => format!(
            "from {} it comes to",
            listed(problem.members(surplus.sources).map(Var::name), "and")
        ),
        _ => "from the other givens it comes to".into(),
    };
    let margin = size_margin(problem, q, found).unwrap_or_default();
    let (name, typed, found) =
        (capitalised(&q.name()), problem.show(q, problem.given[q]), problem.show(q, found));
    about_spare(
        problem,
        surplus,
        Level::Error,
        format!(
            "{name} is given as {typed}, but {sources} {found}.{margin} Correct one value, or \
             release one to have it worked out."
        ),
    )
}

/// What a mismatch in size means for the design.
fn size_margin(problem: &Problem, q: Var, needed: f64) -> Option<String> {
    let ratio = [CORE.area, CORE.ua, TUBES.length]
        .contains(&q)
        .then(|| problem.given[q] / needed)
        .filter(|ratio| ratio.is_normal())?;
    let margin = format!(
        " The given value is {} {} than needed.",
        percent((ratio - 1.0).abs()),
        if ratio > 1.0 { "more" } else { "less" }
    );
    let shell = problem
        .options
        .arrangement
        .shell()
        .filter(|_| q == TUBES.length && problem.aims_at_velocity() && ratio < 1.0);
    let passes = shell.map(|shell| {
        (f64::from(shell.passes_per_shell) / ratio / 2.0).ceil() * 2.0 * f64::from(shell.shells)
    });
    Some(passes.map_or(margin.clone(), |passes| {
        format!("{margin} About {} tube passes would fit this length.", Figure::plain(passes, 4))
    }))
}

/// The commonest conflict: test data in which the streams do not balance.
fn two_duties(problem: &Problem, surplus: &Surplus) -> Option<Message> {
    let [hot, cold] = [problem.measured_duty(Side::Hot)?, problem.measured_duty(Side::Cold)?];
    let gap = (hot - cold).abs() / hot.max(cold);
    let is_rate = Side::BOTH
        .map(Stream::on)
        .iter()
        .any(|s| [s.flow, s.volume_flow, s.normal_flow, s.capacity].contains(&surplus.variable));
    if !is_rate || gap <= TOLERANCE || problem.reading.duty_basis != DutyBasis::Balanced {
        return None;
    }
    let imbalance = (hot - cold).abs() / f64::midpoint(hot, cold);
    let [hot, cold] = [hot, cold].map(|duty| problem.show(CORE.duty, duty));
    let text = format!(
        "The hot stream gives up {hot}, but the cold stream takes up {cold}: they differ by {}. \
         Release a value to have it worked out or, if these are measurements, use the mean duty.",
        percent(imbalance)
    );
    let mut message = about_spare(problem, surplus, Level::Error, text);
    if problem.given.get(CORE.duty).is_none() {
        message.remedies.insert(
            0,
            Remedy::Choose("Use the mean duty".into(), vec![("duty_basis", "mean".into())]),
        );
    }
    Some(message)
}
