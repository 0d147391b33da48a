//! The results of many cases as one table.

use crate::advice::analyse;
use crate::case::table::inert;
use crate::case::{Case, OPTION_KEYS, table};
use crate::components::{Field, Level};
use crate::engine::{Role, Set, Var};
use crate::equipment::Listed;
use crate::units::{Figure, Units};

/// CSV with a row for each case. Its Given column lets an import tell the givens from the results.
pub fn results_csv(cases: &[Case], units: Units) -> String {
    let solved: Vec<_> = cases
        .iter()
        .map(|case| {
            let report = analyse(case);
            let values = report
                .solutions
                .first()
                .map_or(&report.problem.given, |solution| &solution.values)
                .clone();
            let remarks: Vec<_> = report
                .messages(0)
                .into_iter()
                .filter(|message| message.level <= Level::Warning)
                .map(|message| message.text)
                .collect();
            let others = (report.solutions.len() > 1)
                .then(|| format!("This is the first of {} solutions.", report.solutions.len()));
            let given: Vec<_> =
                report.problem.given.known().iter().map(|q| q.field().key()).collect();
            (
                values,
                [
                    report.status.name().into(),
                    [remarks, others.into_iter().collect()].concat().join(" "),
                    given.join(" "),
                ],
            )
        })
        .collect();
    let known = solved.iter().fold(Set::default(), |set, (values, _)| set | values.known());
    let quantities: Vec<_> =
        known.iter().filter(|q| q.role() != Role::Inner && q.field() == *q).collect();
    let options: Vec<_> = OPTION_KEYS
        .into_iter()
        .filter(|&key| {
            key == "arrangement" || cases.iter().any(|case| !case.option(key).is_empty())
        })
        .collect();

    let words = |list: &[&str]| list.iter().map(ToString::to_string).collect::<Vec<_>>();
    let mut rows = vec![
        [
            words(&["title", "kind"]),
            words(&options),
            quantities.iter().map(|&q| heading(q, units)).collect(),
            words(&["status", "messages", "given", "notes"]),
        ]
        .concat(),
    ];
    for (case, (values, outcome)) in cases.iter().zip(solved) {
        let before = [case.title.clone(), case.kind.clone()]
            .into_iter()
            .chain(options.iter().map(|key| case.option(key)))
            .map(|text| inert(&text));
        let after = outcome.into_iter().chain([case.notes.clone()]).map(|text| inert(&text));
        rows.push(
            before
                .chain(quantities.iter().map(|&q| number(q, values[q], units)))
                .chain(after)
                .collect(),
        );
    }
    table::write(&rows)
}

pub fn heading(q: Var, units: Units) -> String {
    match units.usual(q.kind()) {
        "" => q.key().into(),
        unit => format!("{} ({unit})", q.key()),
    }
}

/// The cell under [`heading`]; blank for NaN.
pub fn number(q: Var, si: f64, units: Units) -> String {
    if si.is_finite() {
        Figure::plain(units.scale(q.kind()).number(si), 10).si.to_string()
    } else {
        String::new()
    }
}
