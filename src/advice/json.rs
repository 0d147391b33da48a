//! A report as JSON.

use serde::{Serialize, Serializer};

use super::report::{Report, Status};
use crate::case::CaseError;
use crate::components::core::remarks::{Approximation, approximations};
use crate::components::passage::checks::{Comparison, comparisons};
use crate::components::{Aim, Level, Message, Problem};
use crate::engine::{Role, Values};
use crate::equipment::Listed;
use crate::sheet::{Solution, solutions};

#[derive(Serialize)]
struct Json {
    status: &'static str,
    values: Reported,
    alternatives: Vec<Reported>,
    approximations: Vec<Approximation>,
    correlations: Vec<Comparison>,
    messages: Vec<Message>,
}

/// Values without those that only a worksheet shows.
struct Reported(Values);

impl Serialize for Reported {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(
            self.0
                .iter()
                .filter(|(q, _)| q.role() != Role::Inner)
                .map(|(q, value)| (q.key(), value)),
        )
    }
}

impl Report {
    /// The solutions under each other aim that has any.
    pub fn other_readings(&self) -> Vec<Solution> {
        let solve = |aim: Aim| {
            let mut problem = Problem { aim, ..self.problem.clone() };
            problem.reread();
            let mut found = solutions(&problem).unwrap_or_default();
            found.retain(|solution| {
                problem.reading.sought.is_none_or(|q| solution.values.get(q).is_some())
            });
            found
        };
        self.solutions.iter().take(1).flat_map(Solution::other_aims).flat_map(solve).collect()
    }

    pub fn to_json(&self) -> String {
        let first = self.solutions.first();
        let rated = first.filter(|_| !self.problem.is_design());
        let others = self.solutions.iter().skip(1).cloned().chain(self.other_readings());
        let json = Json {
            status: self.status.name(),
            values: Reported(
                first.map_or(&self.problem.given, |solution| &solution.values).clone(),
            ),
            alternatives: others.map(|solution| Reported(solution.values)).collect(),
            approximations: first
                .map(|solution| approximations(solution.problem(), &solution.values))
                .unwrap_or_default(),
            correlations: rated
                .map(|solution| comparisons(solution.problem(), &solution.values))
                .unwrap_or_default(),
            messages: self.messages(0),
        };
        serde_json::to_string(&json).unwrap_or_default()
    }
}

/// The result for a text that is not a case.
pub fn unreadable_json(error: &CaseError) -> String {
    let json = Json {
        status: Status::Invalid.name(),
        values: Reported(Values::default()),
        alternatives: Vec::new(),
        approximations: Vec::new(),
        correlations: Vec::new(),
        messages: vec![Message::on_keys(Level::Error, error.key(), error.to_string())],
    };
    serde_json::to_string(&json).unwrap_or_default()
}
