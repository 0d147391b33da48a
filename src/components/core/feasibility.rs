//! Says why no exchanger can have these values, and what would work.

use super::demand::{Demand, shells_in_words};
use super::pinch::AT_LIMIT;
use crate::arrangements::{Arrangement, Ends, Side};
use crate::components::instances::{COLD, CORE, HOT};
use crate::components::message::{Level, Message, Remedy};
use crate::components::problem::Problem;
use crate::components::stream::variables::Stream;
use crate::engine::expr::difference;
use crate::engine::{Values, Var};
use crate::text::capitalised;
use crate::units::Figure;

/// Whether a finite size was found. A large enough exchanger closes a gap to within rounding, and
/// that is no fault.
#[inline(always)]
fn is_sized(values: &Values) -> bool {
    values[CORE.ntu] > 0.0 && values[CORE.ntu].is_finite()
}

/// The second law, at the ends.
#[inline(always)]
pub fn temperatures(problem: &Problem, values: &Values) -> Option<Message> {
    // The usual outcome, found quickly for the sake of sweeps.
    let [hot_in, hot_out, cold_in, cold_out] =
        [values[HOT.inlet], values[HOT.outlet], values[COLD.inlet], values[COLD.outlet]];
    let in_order = |warm: f64, cool: f64| warm > cool + 1e-6;
    if in_order(hot_in, hot_out)
        && in_order(cold_out, cold_in)
        && in_order(hot_in, cold_out)
        && in_order(hot_out, cold_in)
        && (in_order(hot_out, cold_out) || !problem.options.arrangement.is_parallel())
    {
        return None;
    }
    Temperatures {
        problem,
        values,
        slack: if is_sized(values) || problem.reading.is_endless { 1e-7 } else { 0.0 },
    }
    .explain()
}

struct Temperatures<'a> {
    problem: &'a Problem,
    values: &'a Values,
    slack: f64,
}

impl Temperatures<'_> {
    fn out_of_order(&self, warm: Var, cool: Var) -> bool {
        let gap = difference(self.values[warm], self.values[cool]);
        let are_typed =
            || self.problem.settled().covers([warm, cool]) && !self.problem.reading.is_endless;
        gap <= 0.0 && gap.is_finite() && (gap <= -self.slack || are_typed())
    }

    fn show(&self, q: Var) -> String {
        self.problem.show(q, self.values[q])
    }

    fn error(&self, about: [Var; 2], text: String) -> Message {
        let [hot, cold] = Side::BOTH.map(|side| (Stream::on(side), self.problem.isothermal(side)));
        let typed_as = |q| {
            [hot, cold]
                .iter()
                .find(|(s, _)| [s.inlet, s.outlet].contains(&q))
                .and_then(|entry| entry.1)
                .unwrap_or(q)
        };
        Message::new(Level::Error, about.map(typed_as).into_iter().chain(about), text)
    }

    #[inline(never)]
    fn explain(&self) -> Option<Message> {
        let (hot, cold) = (HOT, COLD);
        let is_parallel = self.problem.options.arrangement.is_parallel();
        let is_typed = |q| self.problem.given.get(q).is_some();
        if (self.out_of_order(hot.inlet, cold.inlet)
            || self.values[hot.inlet] == self.values[cold.inlet])
            && self.values[hot.inlet] > 0.0
        {
            let (hot_in, cold_in) = (self.show(hot.inlet), self.show(cold.inlet));
            let text = format!(
                "The hot stream enters at {hot_in} and the cold one at {cold_in}, so no heat \
                 flows from hot to cold. The hot inlet must be the warmer."
            );
            let swap =
                (self.values[hot.inlet] < self.values[cold.inlet]).then_some(Remedy::SwapStreams);
            return Some(self.error([hot.inlet, cold.inlet], text).offering(swap));
        }
        for s in [hot, cold].into_iter().filter(|s| {
            self.problem.isothermal(s.side()).is_none() && is_typed(s.inlet) && is_typed(s.outlet)
        }) {
            if self.out_of_order(s.ends().0, s.ends().1) {
                let (must, beyond) = s.side().pick(("cool", "below"), ("warm", "above"));
                let (name, inlet, outlet) =
                    (s.side().name(), self.show(s.inlet), self.show(s.outlet));
                let text = format!(
                    "The {name} stream must {must}, but it goes from {inlet} to {outlet}. Its \
                     outlet must be {beyond} its inlet."
                );
                return Some(self.error([s.outlet, s.inlet], text));
            }
        }
        for (s, other, crossed) in
            [(hot, cold, [hot.outlet, cold.inlet]), (cold, hot, [hot.inlet, cold.outlet])]
        {
            if self.out_of_order(crossed[0], crossed[1]) {
                return Some(
                    self.error([s.outlet, other.inlet], self.past_the_other_inlet(s, other)),
                );
            }
        }
        if is_parallel && self.out_of_order(hot.outlet, cold.outlet) {
            let (hot_out, cold_out) = (self.show(hot.outlet), self.show(cold.outlet));
            let text = format!(
                "In parallel flow the streams leave side by side, so the cold outlet ({cold_out}) \
                 must stay below the hot outlet ({hot_out}). Counterflow has no such limit."
            );
            let remedy = Remedy::Choose(
                "Use counterflow".into(),
                Arrangement::options(Arrangement::counterflow()),
            );
            return Some(self.error([cold.outlet, hot.outlet], text).offering([remedy]));
        }
        None
    }

    fn past_the_other_inlet(&self, s: Stream, other: Stream) -> String {
        let (name, facing, inlet) = (s.side().name(), other.side().name(), self.show(other.inlet));
        let beyond = s.side().pick("above", "below");
        let leaving = if self.values[s.outlet] > 0.0 {
            format!("at {}", self.show(s.outlet))
        } else {
            "below absolute zero".into()
        };
        let law = format!(
            "The {name} stream would leave {leaving}, but no finite area can take it to or past \
             the {facing} inlet temperature, {inlet}."
        );
        let most = self.values[s.capacity] * (self.values[HOT.inlet] - self.values[COLD.inlet]);
        if self.problem.given.get(s.outlet).is_some() || !most.is_finite() || most <= 0.0 {
            return format!("{law} Keep the {name} outlet {beyond} {inlet}.");
        }
        format!(
            "{law} Keep the duty below {}, or raise the {name} flow.",
            self.problem.show(CORE.duty, most)
        )
    }
}

/// A demand that the arrangement cannot meet at any size. A unit that is worked step by step has a
/// check of its own.
pub fn beyond_limit(problem: &Problem, values: &Values) -> Option<Message> {
    let is_settled = is_sized(values) && !problem.overrides_f() || problem.is_stepwise();
    if is_settled { None } else { unmet_demand(problem, values) }
}

#[inline(never)]
fn unmet_demand(problem: &Problem, values: &Values) -> Option<Message> {
    let (min, sized) = (problem.reading.min, is_sized(values));
    let demand = Demand::of(values, min).filter(|demand| demand.effectiveness.is_finite())?;
    let (arrangement, tube) = (problem.options.arrangement, problem.options.tube_side);
    let (limit, _) = problem.flow(demand.min).limit(demand.cr);
    let is_reached = problem.reading.is_endless && demand.effectiveness <= limit + AT_LIMIT;
    if is_reached
        || demand.effectiveness < limit * (1.0 - 1e-13)
        || (sized && demand.effectiveness <= limit)
    {
        return None;
    }
    let about = problem.given.known().among(&[
        HOT.outlet,
        COLD.outlet,
        HOT.inlet,
        COLD.inlet,
        CORE.effectiveness,
        CORE.p,
        CORE.f,
    ]);
    let mut message = Message::new(Level::Error, about, "");
    if demand.effectiveness >= 1.0 {
        let needed = Figure::plain(demand.effectiveness, 3);
        message.text = format!(
            "This needs an effectiveness of {needed}, and no finite area reaches 1. Ask for a \
             smaller duty."
        );
        return Some(message);
    }
    let by_p = arrangement.shell().is_some()
        && arrangement.ends() == Ends::Corrected
        && problem.given.get(CORE.effectiveness).is_none();
    let (symbol, scale) =
        if by_p { ("P", if tube == demand.min { 1.0 } else { demand.cr }) } else { ("ε", 1.0) };
    let apart = |&digits: &usize| {
        Figure::plain(limit * scale, digits) != Figure::plain(demand.effectiveness * scale, digits)
    };
    let [most, needed] = [limit, demand.effectiveness]
        .map(|value| Figure::plain(value * scale, (3..8).find(apart).unwrap_or(3)));
    let (name, verb) = match arrangement.shell() {
        Some(shell) => {
            (shells_in_words(shell.shells), if shell.shells == 1 { "reaches" } else { "reach" })
        }
        None => (arrangement.name(), "reaches"),
    };
    let (better, remedy) = demand.better_arrangement(problem);
    message.text = format!(
        "This duty needs {symbol} = {needed}. {} {verb} {symbol} = {most} at most, whatever the \
         area; {better}.",
        capitalised(&name)
    );
    message.keys.insert(0, "arrangement".into());
    Some(message.offering([remedy]))
}
