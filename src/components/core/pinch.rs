//! The closest approach of the streams, and the endless exchanger in which it is zero.

use super::demand::Demand;
use crate::arrangements::{Ends, Side};
use crate::components::instances::{CORE, CURVES, INNER_FILM, OUTER_FILM, TUBES, ZONES};
use crate::components::message::{Level, Message};
use crate::components::problem::{Problem, Reading};
use crate::engine::{Arm, Branch, Expr, Formula, Relation, Set, Values};

/// An effectiveness this close to its limit is at the limit.
pub const AT_LIMIT: f64 = 1e-9;

/// What an endless exchanger has no finite value for.
fn sizes() -> Set {
    [
        CORE.area,
        CORE.ua,
        CORE.ntu,
        CORE.resistance,
        CORE.lmtd,
        CORE.mean_difference,
        CORE.f,
        TUBES.total_length,
    ]
    .into()
}

/// The pinch is at the end where the stream with the smaller capacity rate leaves.
pub fn relations(problem: &Problem, list: &mut Vec<Relation>) {
    let [hot, cold] = Side::BOTH.map(|side| problem.stream(side));
    let min = problem.reading.min;
    let (gap, reason) = if problem.options.arrangement.is_parallel() {
        (
            hot.outlet - cold.outlet,
            "In parallel flow the streams come closest where they leave.".into(),
        )
    } else {
        let gap = min.pick(hot.outlet - cold.inlet, hot.inlet - cold.outlet);
        (
            gap,
            format!(
                "The streams come closest where the {} one leaves, since it changes more.",
                min.name()
            ),
        )
    };
    if problem.given.get(CORE.pinch).is_none() {
        return list.push(Relation::reporting(CORE.pinch, gap, &reason));
    }
    if problem.reading.is_endless && problem.needs_correction() {
        let flow = problem.flow(min);
        let limit = Expr::lookup("ε_max", &[CORE.cr], move |[cr, _]| flow.limit(cr).0);
        let reason = "This is the highest effectiveness that the arrangement reaches at any area.";
        return list.push(Relation::of(Formula::new(CORE.effectiveness, limit, reason)));
    }
    list.push(Relation::new(CORE.pinch, gap, reason));
}

/// Takes out the relations that need a finite size.
pub fn without_size(list: &mut Vec<Relation>) {
    let inside = Set::from(ZONES.map(|zone| zone.share))
        | [OUTER_FILM.drop, INNER_FILM.drop, CURVES.weighted_difference];
    list.retain(|relation| !relation.members().meets(inside | sizes()));
}

/// A pinch of zero, or an effectiveness that no finite area reaches, asks for the endless
/// exchanger.
pub fn endless(problem: &Problem) -> Branch<Problem> {
    let (given, settled) = (problem.given.known(), problem.settled());
    let is_sized = given.meets(sizes()) || problem.is_built();
    let endless = || problem.read_as(Reading { is_endless: true, ..problem.reading });
    if is_sized {
        Branch::None
    } else if settled.has(CORE.pinch) && problem.given[CORE.pinch] == 0.0 {
        Branch::Only(endless())
    } else if settled.has(CORE.effectiveness) {
        Branch::Otherwise(vec![Arm::new(endless()).disproved_by(is_off_the_limit)])
    } else {
        Branch::None
    }
}

fn is_off_the_limit(problem: &Problem, values: &Values) -> bool {
    let demand = Demand::of(values, problem.reading.min);
    let limit = demand.map_or(1.0, |demand| problem.flow(demand.min).limit(demand.cr).0);
    (problem.given[CORE.effectiveness] - limit).abs() > AT_LIMIT
}

pub fn remark(problem: &Problem) -> Option<Message> {
    let is_given = problem.given.get(CORE.pinch).is_some();
    let text = if problem.reading.is_endless {
        "This is the limit that the exchanger nears as its area grows without end, so it has no \
         area."
    } else if is_given
        && problem.options.arrangement.ends() == Ends::Corrected
        && !problem.changes_phase()
        && !problem.is_stepwise()
    {
        "The pinch is taken between one stream's mixed outlet and the other's inlet. Inside this \
         arrangement the streams may come closer."
    } else {
        return None;
    };
    Some(Message::new(Level::Note, [if is_given { CORE.pinch } else { CORE.effectiveness }], text))
}
