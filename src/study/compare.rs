//! One duty in every arrangement, and two cases side by side.

use crate::advice::{Report, Status, analyse};
use crate::arrangements::Arrangement;
use crate::case::{Case, MOST_SHELLS};
use crate::components::core::demand::{Demand, SOUND_F};
use crate::components::{CORE, TEMPERATURES, WALL};
use crate::engine::{Role, Values, Var};
use crate::equipment::Listed;

pub struct Row {
    pub arrangement: Arrangement,
    /// The duty in this arrangement, as an ordinary case.
    pub case: Case,
    pub report: Report,
}

pub struct Comparison {
    pub rows: Vec<Row>,
    /// The fewest shells, of two tube passes each, that reach a sound F.
    pub fewest_shells: Option<u32>,
}

/// The temperatures, duty and U of a case in each arrangement, or why they cannot be compared.
pub fn arrangements(
    case: &Case,
    report: &Report,
    chosen: usize,
) -> Result<Comparison, &'static str> {
    let problem = &report.problem;
    let values = report.solutions.get(chosen).map_or(&report.asked, |solution| &solution.values);
    if !case.has_arrangement() || problem.has_zones() {
        return Err("This kind of case has no other arrangement to compare with.");
    }
    if !matches!(report.status, Status::Ok | Status::Impossible)
        || !TEMPERATURES.iter().all(|&q| values[q] > 0.0)
    {
        return Err("The table appears once all four temperatures are known.");
    }
    let mut duty = Case::default();
    duty.options.insert("tube_side".into(), problem.options.tube_side.name().into());
    duty.options.extend(case.options.get("units").map(|units| ("units".into(), units.clone())));
    for q in TEMPERATURES
        .into_iter()
        .chain([CORE.duty, WALL.u])
        .filter(|&q| values[q] > 0.0 && values.get(q).is_some())
    {
        duty.set(q.key(), &problem.units.figure(values[q], q.kind(), 12).typed());
    }

    let demand = Demand::of(&values.only(TEMPERATURES.into()), problem.reading.min);
    let is_sound = |&count: &u32| {
        demand.and_then(|demand| {
            demand.correction(Arrangement::shells(count), problem.options.tube_side)
        }) >= Some(SOUND_F)
    };
    let fewest_shells = (1..=MOST_SHELLS).find(is_sound);
    let in_shells = [1, 2, 3]
        .into_iter()
        .chain(fewest_shells.filter(|&count| count > 3))
        .map(Arrangement::shells);
    let in_turn = |each: Arrangement| {
        let own = problem.options.arrangement;
        match () {
            () if each.is_like(Arrangement::shells(1)) => in_shells.clone().collect(),
            () if each.is_like(own) => vec![own],
            // Its usual counts, or its two shell passes, would only repeat another row.
            () if !each.entry.counts.is_empty()
                || each.casings() != each.shell().unwrap_or(each.casings()) =>
            {
                Vec::new()
            }
            () => vec![each],
        }
    };
    let row = |arrangement: Arrangement| {
        let mut case = duty.clone().titled(format!("{}: {}", case.name(), arrangement.name()));
        case.choose(arrangement.options());
        Row { arrangement, report: analyse(&case), case }
    };
    Ok(Comparison { rows: Arrangement::all().flat_map(in_turn).map(row).collect(), fewest_shells })
}

/// Each quantity that either report has, with its value in the picked solution of each; NaN where
/// one lacks it.
pub fn side_by_side(reports: [(&Report, usize); 2]) -> Vec<(Var, [f64; 2])> {
    let values: [&Values; 2] = reports.map(|(report, pick)| {
        let solution = report.solutions.get(pick).or(report.solutions.first());
        solution.map_or(&report.given, |solution| &solution.values)
    });
    let known = (values[0].known() | values[1].known()).iter();
    known.filter(|q| q.role() != Role::Inner).map(|q| (q, values.map(|values| values[q]))).collect()
}
