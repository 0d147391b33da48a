//! The results of many cases as one table.

use crate::advice::SheetReport;
use crate::advice::uncertainty::uncertain_givens;
use crate::case::table::inert;
use crate::case::{Case, OPTION_KEYS, table};
use crate::components::{Field, Level};
use crate::engine::{Role, Set, Values, Var};
use crate::equipment::Listed;
use crate::sheet::{Named, Part};
use crate::units::{Figure, Units};

/// One part of one case.
struct Row {
    case: Case,
    values: Values,
    given: Set,
    /// The givens that have an uncertainty, with its size.
    spreads: Vec<(Var, f64)>,
    status: &'static str,
    remarks: String,
}

/// A case's lines stand with the messages of its first part.
fn rows_of(case: &Case, units: Units) -> Vec<Row> {
    let report = SheetReport::new(case);
    let (sheet, outcome, messages) = (&report.sheet, report.outcome(0), report.messages(0));
    let line = |(quantity, _)| {
        let named = sheet.named(quantity);
        Some(format!("{} is {}.", named.key, named.show(outcome.value(quantity)?, units).typed()))
    };
    let row = |(place, part): (usize, &Part)| {
        let (solved, is_first) = (&outcome.parts[place], place == 0);
        let own = messages.iter().filter(|message| {
            message.level <= Level::Warning && message.part.map_or(is_first, |id| id == part.id)
        });
        let others = (report.outcomes.len() > 1)
            .then(|| format!("This is the first of {} solutions.", report.outcomes.len()));
        let lines = sheet.own_quantities().filter(|_| is_first).filter_map(line);
        let remarks: Vec<_> =
            own.map(|message| message.text.clone()).chain(others).chain(lines).collect();

        let mut alone = part.entries.clone().titled(case.title.clone());
        alone.notes.clone_from(&case.notes);
        if sheet.has_parts() {
            let title = case.further_part(part.id).map(|own| own.title).unwrap_or_default();
            alone.title = format!("{} ({}) {title}", case.name(), part.id);
        }
        let status = if sheet.has_parts() { solved.report.status } else { outcome.status };
        Row {
            case: alone,
            values: solved.values().clone(),
            given: solved.report.given.known(),
            spreads: uncertain_givens(sheet, place),
            status: status.name(),
            remarks: remarks.join(" "),
        }
    };
    sheet.parts.iter().enumerate().map(row).collect()
}

/// CSV with a row for each part of each case. Its Given column lets an import tell the givens from
/// the results.
pub fn results_csv(cases: &[Case], units: Units) -> String {
    let solved: Vec<_> = cases.iter().flat_map(|case| rows_of(case, units)).collect();
    let known = solved.iter().fold(Set::default(), |set, row| set | row.values.known());
    let given = solved.iter().fold(Set::default(), |set, row| set | row.given);
    let is_listed = |q: &Var| q.role() != Role::Inner && (q.field() == *q || given.has(*q));
    let variables: Vec<_> = known.iter().filter(is_listed).collect();
    let columns: Vec<_> = variables.iter().map(|&q| Named::within(0, q)).collect();
    let is_used = |key: &&str| {
        *key == "arrangement" || solved.iter().any(|row| !row.case.option(key).is_empty())
    };
    let options: Vec<_> = OPTION_KEYS.into_iter().filter(is_used).collect();
    let words = |list: &[&str]| list.iter().map(ToString::to_string).collect::<Vec<_>>();
    let headings = columns.iter().map(|named| heading(named, units)).collect();
    let mut rows = vec![
        [
            words(&["title", "kind"]),
            words(&options),
            headings,
            words(&["status", "messages", "given", "notes"]),
        ]
        .concat(),
    ];
    for Row { case, values, given, spreads, status, remarks } in solved {
        let before = [case.title.clone(), case.kind.clone()]
            .into_iter()
            .chain(options.iter().map(|key| case.option(key)))
            .map(|text| inert(&text));
        let keys: Vec<_> = given.iter().map(|q| q.key()).collect();
        let after = [status, &remarks, &keys.join(" "), &case.notes].map(inert);
        let cell = |(named, &q): (&Named, &Var)| {
            let spread = spreads.iter().find(|given| given.0 == q).map(|given| {
                format!(" ± {}", Figure::plain(given.1 / named.usual(units).unit.factor, 10).si)
            });
            number(named, values[q], units) + &spread.unwrap_or_default()
        };
        let numbers = columns.iter().zip(&variables).map(cell);
        rows.push(before.chain(numbers).chain(after).collect());
    }
    table::write(&rows)
}

pub fn heading(named: &Named, units: Units) -> String {
    match &named.usual(units).text[..] {
        "" => named.key.clone(),
        unit => inert(&format!("{} ({unit})", named.key)),
    }
}

/// The cell under [`heading`]; blank for NaN.
pub fn number(named: &Named, si: f64, units: Units) -> String {
    if si.is_finite() {
        Figure::plain(named.usual(units).unit.number(si), 10).si.to_string()
    } else {
        String::new()
    }
}
