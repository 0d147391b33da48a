//! Every kind of equipment, and all their variables.

use std::sync::LazyLock;

use super::design::DESIGN;
use super::exchanger::EXCHANGER;
use super::finned_surface::FINNED_SURFACE;
use super::single_tube::SINGLE_TUBE;
use crate::components::Equipment;
use crate::engine::{Role, Set, Values, Var};

/// The first is the default.
pub static EQUIPMENT: [&Equipment; 4] = [&EXCHANGER, &SINGLE_TUBE, &DESIGN, &FINNED_SURFACE];

pub fn all_variables() -> &'static [Var] {
    static ALL: LazyLock<Vec<Var>> = LazyLock::new(|| {
        let mut all = Vec::new();
        for &q in EQUIPMENT.iter().flat_map(|equipment| (equipment.variables)()) {
            all.extend((!all.contains(&q)).then_some(q));
        }
        all
    });
    &ALL
}

/// The variable that a case or a result calls `key`.
pub fn variable(key: &str) -> Option<Var> {
    static KEYED: LazyLock<Vec<(&str, Var)>> = LazyLock::new(|| {
        all_variables().iter().filter(|q| q.role() != Role::Inner).map(|&q| (q.key(), q)).collect()
    });
    KEYED.iter().find(|entry| entry.0 == key).map(|entry| entry.1)
}

/// Lists variables in the order of [`all_variables`].
pub trait Listed {
    type Item;
    fn iter(&self) -> std::vec::IntoIter<Self::Item>;
}

impl Listed for Set {
    type Item = Var;
    fn iter(&self) -> std::vec::IntoIter<Var> {
        self.among(all_variables()).collect::<Vec<_>>().into_iter()
    }
}

impl Listed for Values {
    type Item = (Var, f64);
    fn iter(&self) -> std::vec::IntoIter<(Var, f64)> {
        self.known().among(all_variables()).map(|q| (q, self[q])).collect::<Vec<_>>().into_iter()
    }
}
