//! A worksheet as data.

use super::math::{Math, Text};
use crate::engine::Method;
use crate::units::Figure;

/// Expressions joined by equals signs: symbol = formula = numbers = result.
pub type Line = Vec<Math>;

/// A labelled value.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub label: String,
    pub line: Line,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Step {
    /// Stands above this step and those after it. It may be the reader's own text.
    pub heading: Option<String>,
    pub title: String,
    pub reason: Text,
    pub trials: Option<Trials>,
    pub lines: Vec<Line>,
}

impl Step {
    pub fn new(title: impl Into<String>, reason: &str, lines: Vec<Line>) -> Self {
        Self { heading: None, title: title.into(), reason: Text::new(reason), trials: None, lines }
    }

    /// How many steps it stands for: a table with no equations counts its rows.
    pub fn size(&self) -> usize {
        self.trials.as_ref().filter(|_| self.lines.is_empty()).map_or(1, |table| table.rows.len())
    }
}

/// An answer as each method finds it.
#[derive(Clone, Debug, PartialEq)]
pub struct Agreement {
    pub symbol: String,
    pub by_lmtd: Figure,
    pub by_ntu: Figure,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Worksheet {
    pub given: Vec<Entry>,
    pub assumptions: Vec<Text>,
    /// The method of these steps, where the other would take different ones.
    pub method: Option<Method>,
    pub steps: Vec<Step>,
    /// The names of what is asked.
    pub find: Vec<String>,
    pub answers: Vec<Entry>,
    pub checks: Vec<Step>,
    pub agreement: Vec<Agreement>,
}

impl Worksheet {
    /// Only so many steps, and nothing that gives the answers away.
    pub fn up_to(mut self, steps: usize) -> Self {
        self.steps.truncate(steps);
        Self { answers: Vec::new(), checks: Vec::new(), agreement: Vec::new(), ..self }
    }
}

/// A table in a step.
#[derive(Clone, Debug, PartialEq)]
pub struct Trials {
    /// With each symbol between dollar signs.
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
}
