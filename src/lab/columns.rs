//! A column's meaning and unit, as guessed or as the reader chose them.

use serde_json::json;

use super::heading::{Guess, scale_of};
use super::meaning::Meaning;
use crate::case::{Case, fields_of};
use crate::engine::Var;
use crate::units::{Spread, Unit};

#[derive(Clone, Debug, PartialEq)]
pub struct Column {
    pub heading: String,
    pub meaning: Meaning,
    pub unit: String,
    /// What follows ± for each of its cells; empty if nothing does.
    pub spread: String,
    /// Why the guess is unsafe.
    pub doubt: Option<String>,
    pub is_chosen: bool,
}

/// How the bare numbers of a column are read.
#[derive(Clone, Copy)]
pub struct Gauge {
    /// What its unit measures, which may be a volume flow in the place of a mass flow.
    pub variable: Var,
    pub unit: Unit,
    pub spread: Spread,
}

impl Column {
    /// The field of a case that holds the reader's choices, by heading.
    pub const CHOICES: &str = "columns";

    pub(super) fn guessed(heading: &str, guess: &Guess) -> Self {
        let Guess { meaning, unit, spread, .. } = guess.clone();
        Self { heading: heading.into(), meaning, unit, spread, doubt: None, is_chosen: false }
    }

    /// As the reader chose it, if they did.
    pub fn chosen(heading: &str, case: &Case) -> Option<Self> {
        let choice = case.other.get(Self::CHOICES)?.get(heading)?;
        let text = |key: &str| choice[key].as_str().unwrap_or_default().trim().to_owned();
        let (meaning, unit) = (Meaning::from_key(&text("meaning"))?, text("unit"));
        let spread = text("uncertainty").trim_start_matches(['±', ' ']).into();
        Some(Self { heading: heading.into(), meaning, unit, spread, doubt: None, is_chosen: true })
    }

    /// Stores it as the reader's choice.
    pub fn choose_in(&self, case: &mut Case) {
        let mut choices = fields_of(case.other.remove(Self::CHOICES));
        let choice =
            json!({"meaning": self.meaning.key(), "unit": self.unit, "uncertainty": self.spread});
        choices.insert(self.heading.clone(), choice);
        case.other.insert(Self::CHOICES.into(), choices.into());
    }

    pub fn gauge(&self) -> Result<Gauge, String> {
        let q = self.meaning.variable().ok_or("")?;
        let (variable, unit) = scale_of(q, &self.unit).ok_or_else(|| match self.unit.as_str() {
            "" => "It has no unit. Give one, or it is not used.".into(),
            unit => format!("“{unit}” is not a unit of {}, so it is not used.", q.kind().name()),
        })?;
        let spread = match self.spread.as_str() {
            "" => Spread::default(),
            text => Spread::read(text, variable.kind(), unit).map_err(|error| error.to_string())?,
        };
        Ok(Gauge { variable, unit, spread })
    }
}
