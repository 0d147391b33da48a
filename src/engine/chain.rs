//! Formulas that follow each other, compiled into one program.

use std::rc::Rc;

use super::program::{Piece, Program};
use super::relation::Formula;
use super::search::admitted;
use super::values::{Set, Values};
use super::variable::Var;

struct Link {
    formula: Rc<Formula>,
    /// None if the formula has to work out its own value.
    piece: Option<Piece>,
    target: Var,
    register: usize,
    inside: [f64; 2],
}

pub struct Chain {
    program: Program,
    links: Vec<Link>,
}

impl Chain {
    pub fn new(varied: Set) -> Self {
        Self { program: Program::new(varied), links: Vec::new() }
    }

    pub fn push(&mut self, formula: Rc<Formula>) {
        let (piece, target) = (formula.plain().map(|expr| self.program.add(expr)), formula.target);
        let (register, inside) = (self.program.find(target), target.range().inside());
        self.links.push(Link { formula, piece, target, register, inside });
    }

    /// Works out each target in turn, and stops with false at one that cannot have its value.
    #[inline(never)]
    pub fn run(&self, values: &mut Values) -> bool {
        self.program.start(values);
        for link in &self.links {
            let value = match link.piece {
                Some(piece) => self.program.value(piece),
                None => link.formula.value(values),
            };
            let is_inside = value > link.inside[0] && value < link.inside[1];
            let (value, is_admitted) =
                if is_inside { (value, true) } else { admitted(link.target, value) };
            values[link.target] = value;
            self.program.set(link.register, value);
            if !is_admitted {
                return false;
            }
        }
        true
    }
}
