//! Solves a case over a range of one given.
//!
//! A sheet with parts or formulas is read and solved afresh at each point. For a plain one that
//! would be too slow, since a full solve looks for every root.
//! So a solution is followed along a stretch of
//! points, and the last of them is solved in full. If the two disagree, the whole stretch is solved
//! in full.

use serde::Serialize;

use super::request::Request;
use crate::advice::{SheetReport, Status};
use crate::case::table;
use crate::components::{Level, Message, Problem};
use crate::engine::{Values, Var};
use crate::sheet::{Follower, Named, errors, is_inert, range_warnings, set_given, solutions};
use crate::study::job::Job;
use crate::study::results::{heading, number};

const LEAST_STRETCHES: usize = 4;
const LONGEST_STRETCH: usize = 500;
/// Inside a gap, at least this many points of a curve are tried, or all if it has fewer.
const TRIED_IN_GAPS: usize = 2000;

/// Rows with no solution, and the reason at the end where the solutions stop.
#[derive(Clone, Debug, Serialize)]
pub struct Gap {
    pub first: usize,
    pub last: usize,
    pub reason: String,
}

/// What the last point that was solved in full says about the next ones.
enum Lead {
    None,
    Gap,
    Solution(Box<Follower>),
}

pub struct Sweep {
    pub request: Request,
    /// The varied given, that of the family if there is one, and the outputs.
    pub columns: Vec<Named>,
    /// The same as variables, and the problem at the present row, if the sheet is a plain one.
    variables: Vec<Var>,
    problem: Problem,
    /// Row by row and curve by curve, with NaN where there is no value.
    pub(super) cells: Vec<f64>,
    pub gaps: Vec<Gap>,
    pub messages: Vec<Message>,
    lead: Lead,
    /// Rows before this one may not be followed.
    careful_until: usize,
}

impl Sweep {
    pub fn new(request: Request) -> Self {
        let columns: Vec<_> =
            request.at(0).map(|swept| swept.0).chain(&request.outputs).cloned().collect();
        let variables = columns.iter().filter_map(|named| named.quantity.variable()).collect();
        let problem = request.sheet.parts[0].problem.clone();
        let mut sweep = Self {
            request,
            columns,
            variables,
            problem,
            cells: Vec::new(),
            gaps: Vec::new(),
            messages: Vec::new(),
            lead: Lead::None,
            careful_until: 0,
        };
        sweep.cells.reserve(sweep.total() * sweep.columns.len());
        sweep
    }

    fn total(&self) -> usize {
        self.request.places.len() * self.request.family.as_ref().map_or(1, |family| family.1.len())
    }

    pub fn rows(&self) -> std::slice::ChunksExact<'_, f64> {
        self.cells.chunks_exact(self.columns.len())
    }

    /// Gives the problem the values of a row. Returns whether it is still valid, with the same
    /// relations.
    fn go_to(&mut self, row: usize) -> bool {
        let Request { places, family, .. } = &self.request;
        if let Some((_, values)) = family
            && row.is_multiple_of(places.len())
        {
            set_given(&mut self.problem, self.variables[1], values[row / places.len()]);
        }
        set_given(&mut self.problem, self.variables[0], places[row % places.len()])
    }

    /// The values that the problem now has for the givens that are swept.
    fn moved(&self) -> Values {
        let swept = &self.variables[..self.columns.len() - self.request.outputs.len()];
        self.problem.given.only(swept.iter().copied().collect())
    }

    /// Follows the lead for a stretch, and returns how many rows that added.
    fn follow(&mut self, start: usize) -> usize {
        let (points, varied) = (self.request.places.len(), self.variables[0]);
        let (first, mut count) = (start % points, 0);
        let stretch = match self.lead {
            _ if start < self.careful_until || first == 0 => 0,
            Lead::None => 0,
            Lead::Gap => points / TRIED_IN_GAPS,
            Lead::Solution(_) => (points / LEAST_STRETCHES).min(LONGEST_STRETCH),
        };
        let stretch = stretch.min(points - first);
        // Such a given is valid anywhere between two values at which it is.
        let is_valid_throughout =
            stretch > 0 && is_inert(varied) && self.go_to(start + stretch - 1);
        if is_valid_throughout && let Lead::Solution(follower) = &mut self.lead {
            let places = &self.request.places[first..first + stretch];
            return follower.follow_along(places, &self.variables, &mut self.cells);
        }
        while count < stretch {
            let is_alike = self.go_to(start + count);
            if let Lead::Solution(follower) = &mut self.lead {
                if !(is_alike && follower.follow(&self.problem.given)) {
                    break;
                }
                follower.values.write_row(&self.variables, &mut self.cells);
            } else {
                self.moved().write_row(&self.variables, &mut self.cells);
            }
            count += 1;
        }
        count
    }

    /// Solves a row in full, and takes the lead from it. Returns its values, or only the swept ones
    /// in a gap.
    fn solve(&mut self, row: usize) -> Values {
        self.go_to(row);
        let is_valid = errors(&self.problem).is_empty();
        let found = is_valid.then(|| solutions(&self.problem).ok()).flatten().unwrap_or_default();
        let varied = self.variables[0];
        let Some(solution) = found.first() else {
            self.lead = Lead::Gap;
            return self.moved();
        };
        let is_resumed = match &mut self.lead {
            Lead::Solution(follower) => follower.resume(solution),
            Lead::None | Lead::Gap => false,
        };
        if !is_resumed {
            let follower =
                Follower::new(solution, varied.into(), self.variables.iter().copied().collect());
            self.lead = follower.map_or(Lead::None, |follower| Lead::Solution(follower.into()));
        }

        self.remark(row, range_warnings(solution.problem(), &solution.values), found.len());
        solution.values.clone()
    }

    /// Keeps each warning from the first row that has it.
    fn remark(&mut self, row: usize, mut messages: Vec<Message>, solutions: usize) {
        messages.retain(|message| message.level == Level::Warning);
        let several = || {
            Message::on_keys(
                Level::Note,
                [self.request.sheet.field_key(self.columns[0].quantity)],
                "There is more than one solution, and the first is shown.",
            )
        };
        messages.extend((solutions > 1).then(several));
        for mut message in messages {
            if !self.messages.iter().any(|known| known.keys == message.keys) {
                message.text = format!("{}: {}", self.request.place(row), message.in_full());
                message.part = None;
                self.messages.push(message);
            }
        }
    }

    /// Solves the next row of a sheet with parts or formulas.
    fn add_linked_row(&mut self) {
        let row = self.rows().len();
        let report = SheetReport::new(&self.request.case_at(row));
        let outcome = report.outcome(0);
        let outputs = self
            .request
            .outputs
            .iter()
            .map(|named| outcome.value(named.quantity).unwrap_or(f64::NAN));
        let found: Vec<_> = outputs.collect();
        let is_gap = outcome.status != Status::Ok && found.iter().any(|value| value.is_nan());
        self.cells.extend(self.request.at(row).map(|swept| swept.1).chain(found));
        if is_gap {
            self.note_gap(row, row);
        } else {
            self.close_gap(row);
            let solved = outcome.parts.iter().filter_map(|part| part.solution());
            let warnings =
                solved.flat_map(|solution| range_warnings(solution.problem(), &solution.values));
            self.remark(row, warnings.collect(), report.outcomes.len());
        }
    }

    fn note_gap(&mut self, first: usize, last: usize) {
        match self.gaps.last_mut() {
            Some(gap)
                if gap.last + 1 == first && !first.is_multiple_of(self.request.places.len()) =>
            {
                gap.last = last
            }
            _ => {
                let reason = self.reason(first);
                self.gaps.push(Gap { first, last, reason });
            }
        }
    }

    /// Where a curve starts with a gap, the reason that matters is the one just before its first
    /// solution.
    fn close_gap(&mut self, next: usize) {
        let points = self.request.places.len();
        if let Some(gap) =
            self.gaps.pop_if(|gap| gap.last + 1 == next && gap.first == next - next % points)
        {
            let reason = self.reason(gap.last);
            self.gaps.push(Gap { reason, ..gap });
        }
    }

    fn reason(&self, row: usize) -> String {
        let messages = SheetReport::new(&self.request.case_at(row)).messages(0);
        let refusal = messages.iter().find(|message| message.level == Level::Error);
        format!(
            "{}: {}",
            self.request.place(row),
            refusal.map_or("There is no solution.".into(), Message::in_full)
        )
    }

    /// The table in the reader's units, with the reason beside each row that has no solution.
    pub fn to_csv(&self) -> String {
        let units = self.request.sheet.units();
        let mut rows: Vec<Vec<_>> = vec![
            self.columns
                .iter()
                .map(|named| heading(named, units))
                .chain(["no solution".into()])
                .collect(),
        ];
        for (i, row) in self.rows().enumerate() {
            let gap = self.gaps.iter().find(|gap| (gap.first..=gap.last).contains(&i));
            let cells = self.columns.iter().zip(row).map(|(named, &si)| number(named, si, units));
            rows.push(
                cells
                    .chain([gap.map(|gap| table::inert(&gap.reason)).unwrap_or_default()])
                    .collect(),
            );
        }
        table::write(&rows)
    }
}

impl Job for Sweep {
    fn advance(&mut self) -> f64 {
        if !self.request.sheet.is_plain() {
            self.add_linked_row();
            return self.rows().len() as f64 / self.total() as f64;
        }
        let (start, width) = (self.rows().len(), self.columns.len());
        let was_gap = matches!(self.lead, Lead::Gap);
        let followed = self.follow(start);
        let last = start + followed.max(1) - 1;
        let values = self.solve(last);
        let is_gap = matches!(self.lead, Lead::Gap);
        let agrees = |(&q, &cell): (&Var, &f64)| {
            cell.is_nan() && values[q].is_nan() || (cell - values[q]).abs() <= 1e-8 * cell.abs()
        };
        if followed > 1
            && !(is_gap == was_gap
                && self.variables.iter().zip(&self.cells[last * width..]).all(agrees))
        {
            self.cells.truncate(start * width);
            self.careful_until = last + 1;
        } else {
            self.cells.truncate(last * width);
            values.write_row(&self.variables, &mut self.cells);
            if is_gap {
                self.note_gap(start, last);
            } else {
                self.close_gap(start);
            }
        }
        self.rows().len() as f64 / self.total() as f64
    }
}
