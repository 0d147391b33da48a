//! Which steps of a sheet lead to what is asked, and by which method.

use crate::advice::Outcome;
use crate::components::CORE;
use crate::components::core::methods::BY_LMTD;
use crate::engine::{Set, leading_to, outputs};
use crate::sheet::joint::{Action, Block};
use crate::sheet::{Quantity, Sheet, Solution};

/// Quantities of a sheet.
#[derive(Clone, PartialEq)]
pub struct Needs {
    /// By part.
    pub variables: Vec<Set>,
    lines: Vec<bool>,
}

impl Needs {
    pub fn of(sheet: &Sheet, quantities: impl IntoIterator<Item = Quantity>) -> Self {
        let mut needs = Self {
            variables: vec![Set::default(); sheet.parts.len()],
            lines: vec![false; sheet.lines.len()],
        };
        quantities.into_iter().for_each(|quantity| needs.add(quantity));
        needs
    }

    fn add(&mut self, quantity: Quantity) {
        match quantity {
            Quantity::Of(part, q) => self.variables[part] = self.variables[part] | q,
            Quantity::Line(line) => self.lines[line] = true,
        }
    }

    pub fn has(&self, quantity: Quantity) -> bool {
        match quantity {
            Quantity::Of(part, q) => self.variables[part].has(q),
            Quantity::Line(line) => self.lines[line],
        }
    }

    /// Whether they rest on the search of this block.
    pub fn rest_on(&self, block: &Block) -> bool {
        block.guessed_as(false).into_iter().any(|q| self.has(q))
    }

    /// These, with all that they are found from.
    pub fn with_sources(
        mut self,
        sheet: &Sheet,
        outcome: &Outcome,
        solutions: &[Option<&Solution>],
    ) -> Self {
        loop {
            let before = self.clone();
            for (wanted, solution) in self.variables.iter_mut().zip(solutions) {
                for step in solution.iter().flat_map(|solution| solution.steps.iter().rev()) {
                    if step.outputs().meets(*wanted) {
                        *wanted = *wanted | step.inputs();
                    }
                }
            }
            for block in &outcome.joint.blocks {
                for action in block.actions.iter().rev() {
                    match action {
                        Action::Supply { to, formula, .. } if self.has(*to) => {
                            formula.inputs().for_each(|q| self.add(q))
                        }
                        Action::Close(equation) if self.rest_on(block) => {
                            let equation = &sheet.equations[*equation];
                            equation
                                .formula
                                .inputs()
                                .chain([equation.target])
                                .for_each(|q| self.add(q));
                        }
                        Action::Supply { .. } | Action::Close(_) | Action::Guess(_) => {}
                    }
                }
            }
            if self == before || sheet.is_plain() {
                return self;
            }
        }
    }
}

/// What only one method or the other finds.
pub fn marks_of_a_method() -> Set {
    [CORE.lmtd, CORE.ntu, CORE.effectiveness].into()
}

/// The solution by the other method, if that takes steps of its own to `wanted`.
pub fn other_way(natural: &Solution, wanted: Set) -> Option<Solution> {
    let route = |solution: &Solution| outputs(&leading_to(&solution.steps, wanted));
    natural.by_other_method().filter(|other| {
        let (steps, lmtd) = (route(other), Set::from(CORE.lmtd));
        steps.meets(if other.method == BY_LMTD { lmtd } else { marks_of_a_method() - lmtd })
            && steps != route(natural)
    })
}
