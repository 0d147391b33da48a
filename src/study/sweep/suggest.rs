//! Sensible sweeps of a case, to start the reader off.

use serde_json::{Value, json};

use crate::advice::Report;
use crate::components::{COLD, CORE, Field, HOT, LONE_TUBE, Problem, TUBES};
use crate::engine::{Range, Var};
use crate::equipment::Listed;
use crate::numeric::sort_by_number;
use crate::sheet::{Solution, read_given};
use crate::units::{Figure, Kind};

/// `si` to so many figures, in the unit that the given `q` was typed in.
pub fn as_typed(problem: &Problem, q: Var, si: f64, digits: usize) -> Option<String> {
    let (_, reading) = read_given(q.field(), problem.typed(q)?).ok()?;
    let number = if q.range() == Range::Count {
        Figure::plain(si.round().max(1.0), 9)
    } else {
        Figure::plain(reading.unit.number(si), digits)
    };
    Some(format!("{} {}", number.typed(), reading.unit_text).trim().into())
}

/// A round value below the given `q`, and one above it.
pub fn around(problem: &Problem, q: Var) -> [String; 2] {
    let (given, value) = (&problem.given, problem.given[q]);
    let temperatures =
        || given.iter().filter(|given| given.0.kind() == Kind::Temperature).map(|given| given.1);
    let span = temperatures().fold(value, f64::max) - temperatures().fold(value, f64::min);
    let (ends, digits) = match q.range() {
        Range::Absolute => (
            [-0.3, 0.3].map(|share| value + share * span.max(10.0)),
            if span > 30.0 && value < 360.0 { 2 } else { 3 },
        ),
        range if range.is_fraction() => ([value / 2.0, (value * 1.5).clamp(0.1, 1.0)], 2),
        _ if value == 0.0 => ([0.0, if q.kind() == Kind::Resistance { 1e-3 } else { 0.01 }], 2),
        _ => ([value / 4.0, value * 2.0], 2),
    };
    ends.map(|si| as_typed(problem, q, si, digits).unwrap_or_default())
}

/// A sweep of the given `q`, or of the likeliest given.
pub fn sweep(report: &Report, q: Option<Var>) -> Option<Value> {
    let problem = &report.problem;
    let likely = [
        CORE.area,
        TUBES.length,
        LONE_TUBE.length,
        CORE.ua,
        COLD.outlet,
        HOT.outlet,
        COLD.flow,
        HOT.flow,
    ];
    let q = q
        .into_iter()
        .chain(likely)
        .chain(problem.given.known().iter())
        .find(|&q| problem.given.get(q).is_some())?;
    let found = report.solutions.first().map(Solution::answers);
    let mut outputs = found.unwrap_or_else(|| vec![CORE.area, CORE.duty, CORE.f]);
    sort_by_number(&mut outputs, |&q| (q != CORE.area).into());
    let ([from, to], keys) =
        (around(problem, q), outputs.iter().take(4).map(|q| q.key()).collect::<Vec<_>>());
    Some(json!({"key": q.field().key(), "from": from, "to": to, "points": 101, "outputs": keys}))
}
