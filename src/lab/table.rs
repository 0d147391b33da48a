//! A table that knows what each column means, and the reading of its cells.

use std::borrow::Cow;
use std::rc::Rc;

use super::columns::Column;
use super::layout::{Layout, SECTION};
use super::meaning::Meaning;
use super::numerals::{is_blank, is_numeric, with_point};
use crate::text::listed;
use crate::units::{self, Kind};

/// How many runs show what a column is like.
const SAMPLED: usize = 200;

pub struct Table {
    pub layout: Rc<Layout>,
    pub columns: Vec<Column>,
    /// The options that the headings imply, such as the fluid in "Hot water inlet".
    pub implied: Vec<(&'static str, &'static str)>,
    pub remarks: Vec<String>,
    /// Whether it is our own results for whole cases, which say what was given in each.
    pub is_export: bool,
    pub(super) has_decimal_comma: bool,
    /// For each column whose blanks stand under merged cells, the run that each run takes it from.
    pub(super) merged: Vec<Vec<u32>>,
}

impl Table {
    pub fn len(&self) -> usize {
        self.layout.runs.len()
    }

    pub fn cell(&self, run: usize, column: usize) -> &str {
        self.layout.cell(self.merged[column].get(run).map_or(run, |&above| above as usize), column)
    }

    /// A cell with a point for its decimal mark.
    pub fn pointed(&self, run: usize, column: usize) -> Cow<'_, str> {
        let cell = self.cell(run, column);
        if self.has_decimal_comma && cell.contains([',', '.']) {
            with_point(cell).into()
        } else {
            cell.into()
        }
    }

    /// A cell that is a bare number.
    pub fn number(&self, run: usize, column: usize) -> Option<f64> {
        let cell = self.pointed(run, column);
        let is_spelled = || is_numeric(&cell) && units::is_bare_number(&cell);
        let number = cell
            .parse()
            .ok()
            .or_else(|| Some(is_spelled().then(|| units::read(&cell, Kind::Number))?.ok()?.si));
        number.filter(|number: &f64| number.is_finite())
    }

    pub fn with_meaning(&self, meaning: Meaning) -> impl Iterator<Item = usize> {
        (0..self.columns.len()).filter(move |&column| self.columns[column].meaning == meaning)
    }

    /// The run's name, or else its time; empty if it has neither.
    pub fn title(&self, run: usize) -> String {
        let joined = |meaning| {
            self.with_meaning(meaning)
                .map(|column| self.cell(run, column))
                .collect::<Vec<_>>()
                .join(" ")
                .trim()
                .to_owned()
        };
        Some(joined(Meaning::Title))
            .filter(|title| !title.is_empty())
            .unwrap_or_else(|| joined(Meaning::Time))
    }

    /// Where it stands in the file.
    pub fn place(&self, run: usize) -> String {
        self.layout.place(self.layout.runs[run].number)
    }

    /// The title, or else the place.
    pub fn name(&self, run: usize) -> String {
        Some(self.title(run)).filter(|title| !title.is_empty()).unwrap_or_else(|| self.place(run))
    }

    /// A sentence for each column that the reader should look at.
    pub fn doubts(&self) -> Vec<String> {
        let doubt =
            |column: &Column| Some(format!("“{}”: {}", column.heading, column.doubt.as_ref()?));
        self.columns.iter().filter_map(doubt).collect()
    }

    /// Names the columns that no result depends on.
    pub fn unused(&self) -> Option<String> {
        let unused = self.columns.iter().filter(|own| {
            own.meaning == Meaning::Other
                && !own.is_chosen
                && !self.is_export
                && own.heading != SECTION
        });
        let names = listed(unused.map(|column| format!("“{}”", column.heading)), "and");
        (!names.is_empty()).then(|| format!("Not recognised, so kept but not used: {names}."))
    }

    /// Some runs from all through the table that have something in this column.
    pub fn sample(&self, column: usize) -> impl Iterator<Item = usize> + Clone {
        (0..self.len())
            .step_by(self.len().div_ceil(SAMPLED).max(1))
            .filter(move |&run| !is_blank(self.cell(run, column)))
    }
}
