//! Marks a student's values over a whole sheet: part by part, then the lines, with credit for a
//! wrong value that is carried correctly from one to the next.

use super::marking::{
    Mark, Marking, Verdict, Written, error_scale, follows_from, mark, unfixed, unreadable,
};
use crate::advice::{Outcome, SheetReport};
use crate::case::Case;
use crate::case::parts::Link;
use crate::engine::Values;

use crate::numeric::sort_by_number;
use crate::sheet::joint::Runner;
use crate::sheet::{Named, Quantity, Sheet};

struct Entry<'a> {
    key: &'a String,
    text: &'a String,
    named: Named,
}

pub fn mark_sheet(case: &Case, report: &SheetReport) -> Marking {
    if report.sheet.is_plain() && report.sheet.find.is_empty() {
        return mark(case, &report.outcome(0).parts[0].report, None);
    }
    let (mut entries, mut messages) = (Vec::new(), Vec::new());
    for (key, text) in case.answers.iter().filter(|answer| !answer.1.trim().is_empty()) {
        match report.sheet.resolve(key).and_then(|named| Written::read(&named, text).map(|_| named))
        {
            Ok(named) => entries.push(Entry { key, text, named }),
            Err(why) => messages.push(unreadable(key, why)),
        }
    }
    // Each line stands among the equations after those that it uses.
    let order = |quantity: Quantity| {
        quantity.part().unwrap_or_else(|| {
            100 + report
                .sheet
                .equations
                .iter()
                .position(|each| each.target == quantity)
                .unwrap_or(0)
        })
    };
    sort_by_number(&mut entries, |entry| order(entry.named.quantity) as f64);
    // Of several solutions, the student is marked against the one that they were finding.
    let misses = |marking: &Marking| {
        marking.marks.values().filter(|mark| mark.verdict == Verdict::Wrong).count()
    };
    let each = (0..report.outcomes.len()).map(|picked| against(report, picked, &entries));
    let mut marking = each.min_by_key(misses).unwrap_or_default();
    marking.messages.extend(messages);
    marking
}

/// The values of the part whose unit this part runs at another operating point.
pub fn earlier_point<'a>(sheet: &Sheet, outcome: &'a Outcome, place: usize) -> Option<&'a Values> {
    let (_, source) = sheet.parts[place].source.filter(|source| source.0 == Link::SameUnit)?;
    Some(outcome.parts[source].values())
}

/// The size that an error in this quantity is measured against.
pub fn scale_in(sheet: &Sheet, outcome: &Outcome, named: &Named) -> f64 {
    match named.quantity {
        Quantity::Of(part, q) => error_scale(q, outcome.parts[part].values()),
        line => {
            (outcome.value(line).unwrap_or(f64::NAN) - named.usual(sheet.units()).unit.zero).abs()
        }
    }
}

fn against(report: &SheetReport, picked: usize, entries: &[Entry]) -> Marking {
    let (sheet, outcome) = (&report.sheet, report.outcome(picked));
    let mark_part = |place: usize| {
        let mut case = report.part_alone(picked, place);
        let own = entries.iter().filter(|entry| entry.named.quantity.part() == Some(place));
        case.answers.extend(own.filter_map(|entry| {
            Some((entry.named.quantity.variable()?.key().into(), entry.text.clone()))
        }));
        mark(&case, &outcome.parts[place].report, earlier_point(sheet, outcome, place))
    };
    let by_part: Vec<_> = (0..sheet.parts.len()).map(mark_part).collect();
    let runner = Runner::new(sheet, &outcome.joint.picks);
    let (mut marking, mut carried, mut first) = (Marking::default(), Vec::new(), None::<&Named>);
    for Entry { key, text, named } in entries {
        let (Some(right), Ok(written)) =
            (outcome.value(named.quantity), Written::read(named, text))
        else {
            marking.messages.push(unfixed(key, &named.name));
            continue;
        };
        let of_part = named.quantity.part().zip(named.quantity.variable());
        let own = of_part.and_then(|(part, q)| by_part[part].marks.get(q.key()).cloned());
        let scale = scale_in(sheet, outcome, named);
        let verdict = written.verdict(right, scale);
        let mut own = own.unwrap_or_else(|| Mark {
            verdict,
            slip: None,
            first: true,
            credited: false,
            text: written.remark(verdict, right),
        });
        let is_wrong = own.verdict == Verdict::Wrong;
        if is_wrong && !own.credited && !carried.is_empty() {
            let followed = outcome.joint.value_with(&runner, &carried, named.quantity);
            if written.verdict(followed, scale) == Verdict::Right {
                let text = follows_from(first.map_or("an earlier step", |first| &first.name));
                own = Mark { credited: true, slip: None, text, ..own };
            }
        }
        own.first &= is_wrong && !own.credited && first.is_none();
        first = first.or(own.first.then_some(named));
        carried.extend((own.verdict != Verdict::Right).then_some((named.quantity, written.si)));
        marking.marks.insert((*key).clone(), own);
    }

    marking
}
