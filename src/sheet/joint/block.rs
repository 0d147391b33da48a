//! Actions that are carried out together, and the guesses among them.

use std::rc::Rc;

use super::runner::{Progress, Runner};
use crate::sheet::formula::Formula;
use crate::sheet::quantity::Quantity;

#[derive(Clone)]
pub enum Action {
    /// Gives a quantity its value by an equation, which `formula` has solved for it.
    Supply {
        equation: usize,
        to: Quantity,
        formula: Rc<Formula>,
    },
    Guess(Quantity),
    /// Both sides of this equation are known, so it is a condition on the guesses.
    Close(usize),
}

#[derive(Clone)]
pub struct Block {
    pub before: Progress,
    pub actions: Vec<Action>,
    /// The guesses in each round of the search. The last round solves the block.
    pub rounds: Vec<Vec<f64>>,
    /// For each guess, whether nothing fixes it.
    pub is_basis: Vec<bool>,
}

/// What a block comes to for one set of guesses.
pub struct Trial {
    pub after: Progress,
    /// For each condition: the value that its quantity has, and the one that its formula gives.
    pub sides: Vec<[f64; 2]>,
}

impl Block {
    /// The guesses that nothing fixes, or else the others.
    pub fn guessed_as(&self, is_basis: bool) -> Vec<Quantity> {
        let all = self.guessed().into_iter().zip(&self.is_basis);
        all.filter(|guess| *guess.1 == is_basis).map(|guess| guess.0).collect()
    }

    pub fn new(before: Progress) -> Self {
        Self { before, actions: Vec::new(), rounds: Vec::new(), is_basis: Vec::new() }
    }

    pub fn guessed(&self) -> Vec<Quantity> {
        self.actions
            .iter()
            .filter_map(|action| if let Action::Guess(q) = action { Some(*q) } else { None })
            .collect()
    }

    pub fn conditions(&self) -> Vec<usize> {
        self.actions
            .iter()
            .filter_map(
                |action| if let Action::Close(equation) = action { Some(*equation) } else { None },
            )
            .collect()
    }

    pub fn root(&self) -> &[f64] {
        self.rounds.last().map_or(&[], Vec::as_slice)
    }

    /// None if a part has no solution with these guesses.
    pub fn trial(&self, runner: &Runner, guesses: &[f64]) -> Option<Trial> {
        let (mut after, mut sides, mut guesses) = (self.before.clone(), Vec::new(), guesses.iter());
        for action in &self.actions {
            let value_of = |q: Quantity| runner.value(&after, q);
            match action {
                Action::Guess(q) => after.give(*q, *guesses.next()?),
                Action::Supply { to, formula, .. } => match formula.value(&value_of) {
                    value if value.is_finite() => after.give(*to, value),
                    _ if to.part().is_some() => return None,
                    _ => {}
                },
                Action::Close(equation) => {
                    let equation = &runner.sheet.equations[*equation];
                    sides.push([value_of(equation.target), equation.formula.value(&value_of)]);
                }
            }
        }
        sides.as_flattened().iter().all(|side| side.is_finite()).then_some(Trial { after, sides })
    }
}
