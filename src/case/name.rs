//! What a case is called.

use super::format::Case;
use crate::components::Options;
use crate::components::stream::variables::Stream;
use crate::text::capitalised;
use crate::units::{self, Kind};

impl Case {
    /// The title, or else what the case is: its arrangement and its inlet temperatures.
    pub fn name(&self) -> String {
        if !self.title.trim().is_empty() {
            return self.title.clone();
        }
        if self.is_set() {
            return "Homework set".into();
        }
        if self.given.values().all(|text| text.trim().is_empty()) {
            return "Untitled case".into();
        }
        let inlet = |s: &Stream| {
            let typed = [s.inlet, s.saturation].map(|q| self.typed(q.key()));
            let readable =
                typed.into_iter().find(|text| units::read(text, Kind::Temperature).is_ok());
            readable.map(|text| units::typeset(text, Kind::Temperature))
        };
        let inlets: Vec<_> = self.equipment().streams.iter().filter_map(inlet).collect();
        let joint = if inlets.is_empty() { "" } else { ", entering at " };
        format!("{}{joint}{}", capitalised(&self.sort_of_unit()), inlets.join(" and "))
    }

    /// A name that stays true when the numbers change.
    pub fn lasting_name(&self) -> String {
        if self.title.trim().is_empty() { capitalised(&self.sort_of_unit()) } else { self.name() }
    }

    /// What sort of unit it is, as it stands inside a sentence.
    pub fn sort_of_unit(&self) -> String {
        if self.is_set() {
            "homework set".into()
        } else if self.is_design() || !self.has_arrangement() {
            self.equipment().name.into()
        } else {
            Options::read(&self.options).0.arrangement.name()
        }
    }
}
