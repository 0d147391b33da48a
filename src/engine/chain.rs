//! Formulas that follow each other, compiled into one program.

use std::rc::Rc;

use super::program::{Column, LANES, Piece, Program};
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

impl Link {
    /// The value that its target takes when the formula gives this one, and whether it can have it.
    #[inline(always)]
    fn admitted(&self, value: f64) -> (f64, bool) {
        let is_inside = value > self.inside[0] && value < self.inside[1];
        if is_inside { (value, true) } else { admitted(self.target, value) }
    }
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
            let (value, is_admitted) = link.admitted(value);
            values[link.target] = value;
            self.program.set(link.register, value);
            if !is_admitted {
                return false;
            }
        }
        true
    }

    /// A numerical formula leaves work in a cache for the formulas after it, so a chain with one is
    /// best run point by point.
    pub fn runs_side_by_side(&self) -> bool {
        self.links.iter().all(|link| !link.formula.is_numerical())
    }

    /// Runs with each of `places` for `varied`, which alone may change, and hands the values to
    /// `take`. Returns how many it took before the first that it refused or that has no values.
    ///
    /// Each formula is worked out for many places before the next. One place alone keeps the
    /// processor waiting for each result.
    pub fn run_along(
        &self,
        values: &mut Values,
        (varied, places): (Var, &[f64]),
        take: &mut dyn FnMut(&Values) -> bool,
    ) -> usize {
        self.program.start(values);
        let (columns, unread) = (self.program.columns(), Column::default());
        let first = self.program.register_of(varied).map_or(&unread, |register| &columns[register]);
        let found = self.links.iter().map(|link| (link.target, &columns[link.register]));
        let changing: Vec<_> = [(varied, first)].into_iter().chain(found).collect();
        let read_by = |link: &Link| -> Vec<_> {
            changing.iter().filter(|each| link.formula.inputs.has(each.0)).copied().collect()
        };
        let inputs: Vec<_> = self.links.iter().map(read_by).collect();

        let mut taken = 0;
        for block in places.chunks(LANES) {
            let mut count = block.len();
            first.iter().zip(block).for_each(|(cell, &place)| cell.set(place));
            for (link, inputs) in self.links.iter().zip(&inputs) {
                let (own, mut lane) = (&columns[link.register], 0);
                let plain = link.piece.map(|piece| self.program.column(piece, &columns));
                while lane < count {
                    let (value, is_admitted) = link.admitted(match plain {
                        Some(column) => column[lane].get(),
                        None => link.formula.value(at_lane(values, inputs, lane)),
                    });
                    own[lane].set(value);
                    if !is_admitted {
                        count = lane;
                    }
                    lane += 1;
                }
            }
            for lane in 0..block.len() {
                if lane == count || !take(at_lane(values, &changing, lane)) {
                    return taken;
                }
                taken += 1;
            }
        }
        taken
    }
}

#[inline(always)]
fn at_lane<'a>(values: &'a mut Values, columns: &[(Var, &Column)], lane: usize) -> &'a Values {
    for &(q, column) in columns {
        values[q] = column[lane].get();
    }
    values
}
