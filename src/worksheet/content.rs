//! A worksheet as data.

use super::math::{Math, Text};
use crate::engine::{Method, Var};
use crate::units::Figure;

/// Expressions joined by equals signs: symbol = formula = numbers = result.
pub type Line = Vec<Math>;

/// A labelled value.
#[derive(Clone, Debug, PartialEq)]
pub struct Entry {
    pub quantity: Var,
    pub line: Line,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Step {
    pub title: String,
    pub reason: Text,
    pub trials: Option<Trials>,
    pub lines: Vec<Line>,
}

/// An answer as each method finds it.
#[derive(Clone, Debug, PartialEq)]
pub struct Agreement {
    pub quantity: Var,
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
    pub find: Vec<Var>,
    pub answers: Vec<Entry>,
    pub checks: Vec<Step>,
    pub agreement: Vec<Agreement>,
}

/// A table in a step.
#[derive(Clone, Debug, PartialEq)]
pub struct Trials {
    /// With each symbol between dollar signs.
    pub headings: Vec<String>,
    pub rows: Vec<Vec<String>>,
}
