//! Solves a case over a range of one given.
//!
//! A full solve looks for every root, which is slow. So a solution is followed along a stretch of
//! points, and the last of them is solved in full. If the two disagree, the whole stretch is solved
//! in full.

use serde::Serialize;

use super::request::Request;
use crate::advice::Report;
use crate::case::table;
use crate::components::{Level, Message};
use crate::engine::{Values, Var};
use crate::sheet::{Follower, errors, range_warnings, set_given, solutions};
use crate::study::job::Job;
use crate::study::results::{heading, number};

const LEAST_STRETCHES: usize = 8;
const LONGEST_STRETCH: usize = 250;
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
    pub columns: Vec<Var>,
    /// Row by row and curve by curve, with NaN where there is no value.
    cells: Vec<f64>,
    pub gaps: Vec<Gap>,
    pub messages: Vec<Message>,
    lead: Lead,
    /// Rows before this one may not be followed.
    careful_until: usize,
}

impl Sweep {
    pub fn new(request: Request) -> Self {
        let family = request.family.as_ref().map(|family| family.0);
        let columns = [request.varied]
            .into_iter()
            .chain(family)
            .chain(request.outputs.iter().copied())
            .collect();
        let mut sweep = Self {
            request,
            columns,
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
        let Request { varied, places, family, problem, .. } = &mut self.request;
        if let Some((q, values)) = family
            && row.is_multiple_of(places.len())
        {
            set_given(problem, *q, values[row / places.len()]);
        }
        set_given(problem, *varied, places[row % places.len()])
    }

    fn write_row(cells: &mut Vec<f64>, columns: &[Var], values: &Values) {
        cells.extend(columns.iter().map(|&q| values[q]));
    }

    /// Follows the lead for a stretch, and returns how many rows that added.
    fn follow(&mut self, start: usize) -> usize {
        let points = self.request.places.len();
        let stretch = match self.lead {
            _ if start < self.careful_until || start.is_multiple_of(points) => 0,
            Lead::None => 0,
            Lead::Gap => points / TRIED_IN_GAPS,
            Lead::Solution(_) => (points / LEAST_STRETCHES).min(LONGEST_STRETCH),
        };
        let follows = |&row: &usize| {
            let is_alike = self.go_to(row);
            let value = self.request.problem.given[self.request.varied];
            if let Lead::Solution(follower) = &mut self.lead {
                let holds = is_alike && follower.follow(value);
                if holds {
                    Self::write_row(&mut self.cells, &self.columns, &follower.values);
                }
                return holds;
            }
            Self::write_row(&mut self.cells, &self.columns, &self.request.moved());
            true
        };
        (start..start + stretch.min(points - start % points)).take_while(follows).count()
    }

    /// Solves a row in full, and takes the lead from it. Returns its values, or only the swept ones
    /// in a gap.
    fn solve(&mut self, row: usize) -> Values {
        self.go_to(row);
        let is_valid = errors(&self.request.problem).is_empty();
        let found =
            is_valid.then(|| solutions(&self.request.problem).ok()).flatten().unwrap_or_default();
        let Request { problem, varied, .. } = &self.request;
        let Some(solution) = found.first() else {
            self.lead = Lead::Gap;
            return self.request.moved();
        };
        let follower = Follower::new(solution, *varied, self.columns.iter().copied().collect());
        self.lead = follower.map_or(Lead::None, |follower| Lead::Solution(follower.into()));

        let several = || {
            Message::new(
                Level::Note,
                [*varied],
                "There is more than one solution, and the first is shown.",
            )
        };
        let warnings = range_warnings(solution.problem(), &solution.values)
            .into_iter()
            .filter(|message| message.level == Level::Warning);
        for mut message in warnings.chain((found.len() > 1).then(several)) {
            if !self.messages.iter().any(|known| known.keys == message.keys) {
                message.text = format!("{}: {}", self.request.place(problem), message.text);
                self.messages.push(message);
            }
        }
        solution.values.clone()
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
        let Request { problem, varied, places, .. } = &self.request;
        let mut problem = problem.clone();
        set_given(&mut problem, *varied, places[row % places.len()]);
        let (place, faults) = (self.request.place(&problem), errors(&problem));
        format!(
            "{place}: {}",
            Report::new(problem, faults).refusal().unwrap_or("There is no solution.")
        )
    }

    /// The table in the reader's units, with the reason beside each row that has no solution.
    pub fn to_csv(&self) -> String {
        let units = self.request.problem.units;
        let mut rows: Vec<Vec<_>> = vec![
            self.columns.iter().map(|&q| heading(q, units)).chain(["no solution".into()]).collect(),
        ];
        for (i, row) in self.rows().enumerate() {
            let gap = self.gaps.iter().find(|gap| (gap.first..=gap.last).contains(&i));
            let cells = self.columns.iter().zip(row).map(|(&q, &si)| number(q, si, units));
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
                && self.columns.iter().zip(&self.cells[last * width..]).all(agrees))
        {
            self.cells.truncate(start * width);
            self.careful_until = last + 1;
        } else {
            self.cells.truncate(last * width);
            Self::write_row(&mut self.cells, &self.columns, &values);
            if is_gap {
                self.note_gap(start, last);
            } else {
                self.close_gap(start);
            }
        }
        self.rows().len() as f64 / self.total() as f64
    }
}
