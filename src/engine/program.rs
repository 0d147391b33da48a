//! Expressions as one flat list of operations, for the formulas that sweeps and searches work out
//! millions of times.
//!
//! What stands twice is worked out once. What rests only on steady variables is not worked out
//! again until one of them changes, nor is a power, a function or a look-up until its arguments do.

use std::cell::Cell;
use std::rc::Rc;

use super::expr::{Expr, Function, Lookup, Operator, difference};
use super::values::{Set, Values};
use super::variable::Var;

/// How many points a program can work out side by side.
pub const LANES: usize = 32;

/// One register at each of those points.
pub type Column = [Cell<f64>; LANES];

#[derive(Clone)]
enum Work {
    Add,
    Sub,
    Mul,
    Div,
    Other(Operator),
    Function(Function),
    Lookup(Rc<Lookup>),
}

/// Its arguments and its result are places among the registers.
struct Operation {
    work: Work,
    arguments: [usize; 2],
    result: usize,
    /// The arguments that the result is for, if the work is costly.
    last: Cell<Option<[f64; 2]>>,
}

/// How often a register changes.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Pace {
    Constant,
    Steady,
    Varying,
}

/// The variables to put into registers, and the operations that follow from them.
#[derive(Default)]
struct Stage {
    variables: Vec<(Var, usize)>,
    operations: Vec<Operation>,
}

/// One expression of a program.
#[derive(Clone, Copy, Default)]
pub struct Piece {
    /// Its own among the varying operations.
    operations: (usize, usize),
    result: usize,
}

#[derive(Default)]
pub struct Program {
    /// The variables that are expected to change from one run to the next.
    varied: Set,
    steady: Stage,
    varying: Stage,
    has_run: Cell<bool>,
    registers: Vec<Cell<f64>>,
    paces: Vec<Pace>,
    /// The register that holds each variable.
    holders: Vec<(Var, usize)>,
}

impl Work {
    fn is(&self, other: &Self) -> bool {
        match (self, other) {
            (Self::Other(a), Self::Other(b)) => a == b,
            (Self::Function(a), Self::Function(b)) => a == b,
            (Self::Lookup(a), Self::Lookup(b)) => Rc::ptr_eq(a, b),
            _ => std::mem::discriminant(self) == std::mem::discriminant(other),
        }
    }

    #[inline(always)]
    fn apply(&self, a: f64, b: f64) -> f64 {
        match self {
            Self::Add => a + b,
            Self::Sub => difference(a, b),
            Self::Mul => a * b,
            Self::Div => a / b,
            // This takes half the time of `powf`, and loses a figure or so of sixteen.
            Self::Other(Operator::Pow) if a > 0.0 && b.fract() != 0.0 => (b * a.ln()).exp(),
            Self::Other(operator) => operator.apply(a, b),
            Self::Function(function) => function.apply(a),
            Self::Lookup(table) => (table.read)([a, b]),
        }
    }
}

impl Operation {
    #[inline(always)]
    fn run(&self, registers: &[Cell<f64>]) -> f64 {
        let (a, b) = (registers[self.arguments[0]].get(), registers[self.arguments[1]].get());
        let value = match &self.work {
            Work::Add => a + b,
            Work::Sub => difference(a, b),
            Work::Mul => a * b,
            Work::Div => a / b,
            _ if matches!(self.last.replace(Some([a, b])), Some([x, y]) if x == a && y == b) => {
                registers[self.result].get()
            }
            costly => costly.apply(a, b),
        };
        registers[self.result].set(value);
        value
    }

    fn run_side_by_side(&self, columns: &[Column]) {
        #[inline(always)]
        fn each([a, b, result]: [&Column; 3], apply: impl Fn(f64, f64) -> f64) {
            for lane in 0..LANES {
                result[lane].set(apply(a[lane].get(), b[lane].get()));
            }
        }
        let own = [&columns[self.arguments[0]], &columns[self.arguments[1]], &columns[self.result]];
        match &self.work {
            Work::Add => each(own, |a, b| a + b),
            Work::Sub => each(own, difference),
            Work::Mul => each(own, |a, b| a * b),
            Work::Div => each(own, |a, b| a / b),
            costly => each(own, |a, b| costly.apply(a, b)),
        }
    }
}

impl Program {
    pub fn new(varied: Set) -> Self {
        Self { varied, ..Self::default() }
    }

    /// Reads the variables. After this, each piece is to be worked out in turn.
    #[inline(always)]
    pub fn start(&self, values: &Values) {
        let (registers, mut is_stale) = (&self.registers[..], !self.has_run.replace(true));
        for &(q, register) in &self.steady.variables {
            is_stale |= registers[register].replace(values[q]).to_bits() != values[q].to_bits();
        }
        if is_stale {
            self.run_steady();
        }
        for &(q, register) in &self.varying.variables {
            registers[register].set(values[q]);
        }
    }

    #[inline(never)]
    fn run_steady(&self) {
        self.steady.operations.iter().for_each(|operation| _ = operation.run(&self.registers));
    }

    #[inline(always)]
    pub fn value(&self, Piece { operations: (first, end), result }: Piece) -> f64 {
        let (registers, operations) = (&self.registers[..], &self.varying.operations[..]);
        // The last of its operations, if it has any, is the one that gives its value.
        let (mut value, mut next) = (registers[result].get(), first);
        while next < end {
            value = operations[next].run(registers);
            next += 1;
        }
        value
    }

    /// A column for each register, with the value that it now has in every lane.
    pub fn columns(&self) -> Vec<Column> {
        self.registers.iter().map(|register| std::array::from_fn(|_| register.clone())).collect()
    }

    /// Like [`Self::value`], in every lane of those columns.
    pub fn column<'a>(&self, piece: Piece, columns: &'a [Column]) -> &'a Column {
        let Piece { operations: (first, end), result } = piece;
        self.varying.operations[first..end].iter().for_each(|each| each.run_side_by_side(columns));
        &columns[result]
    }

    /// The register from which the pieces read a varied variable, if any of them does.
    pub fn register_of(&self, q: Var) -> Option<usize> {
        self.varying.variables.iter().find(|read| read.0 == q).map(|read| read.1)
    }

    /// Gives a variable that [`Self::find`] has named its value, for the pieces that follow.
    #[inline(always)]
    pub fn set(&self, register: usize, value: f64) {
        self.registers.as_slice()[register].set(value);
    }

    pub fn add(&mut self, expr: &Expr) -> Piece {
        let first = self.varying.operations.len();
        let result = self.compile(expr);
        Piece { operations: (first, self.varying.operations.len()), result }
    }

    /// Makes the pieces after this take `q` from a new register, and returns that.
    pub fn find(&mut self, q: Var) -> usize {
        self.hold(q, Pace::Varying)
    }

    fn register(&mut self, value: f64, pace: Pace) -> usize {
        self.registers.push(Cell::new(value));
        self.paces.push(pace);
        self.registers.len() - 1
    }

    fn hold(&mut self, q: Var, pace: Pace) -> usize {
        let register = self.register(f64::NAN, pace);
        self.holders.push((q, register));
        register
    }

    fn stage(&mut self, pace: Pace) -> &mut Stage {
        if pace == Pace::Varying { &mut self.varying } else { &mut self.steady }
    }

    fn variable(&mut self, q: Var) -> usize {
        if let Some(holder) = self.holders.iter().rfind(|holder| holder.0 == q) {
            return holder.1;
        }
        let pace = if self.varied.has(q) { Pace::Varying } else { Pace::Steady };
        let register = self.hold(q, pace);
        self.stage(pace).variables.push((q, register));
        register
    }

    fn constant(&mut self, value: f64) -> usize {
        let is_same = |&each: &usize| {
            self.paces[each] == Pace::Constant && self.registers[each].get() == value
        };
        (0..self.paces.len()).find(is_same).unwrap_or_else(|| self.register(value, Pace::Constant))
    }

    /// Returns the register that will hold the value.
    fn compile(&mut self, expr: &Expr) -> usize {
        let work = match expr {
            Expr::Named(named) => return self.compile(&named.expr),
            Expr::Variable(q) => return self.variable(*q),
            Expr::Number(_) | Expr::Constant(..) | Expr::Pi | Expr::Argument(_) => {
                return self.constant(expr.value_with(&|_| None));
            }
            Expr::Binary(Operator::Add, _) => Work::Add,
            Expr::Binary(Operator::Sub, _) => Work::Sub,
            Expr::Binary(Operator::Mul, _) => Work::Mul,
            Expr::Binary(Operator::Div, _) => Work::Div,
            Expr::Binary(operator, _) => Work::Other(*operator),
            Expr::Unary(function, _) => Work::Function(*function),
            Expr::Lookup(table) => Work::Lookup(table.clone()),
        };
        // One with a single argument takes it twice.
        let parts = expr.parts();
        let first = self.compile(&parts[0]);
        let arguments = [first, parts.get(1).map_or(first, |second| self.compile(second))];
        let pace = self.paces[first].max(self.paces[arguments[1]]);
        let earlier = self.stage(pace).operations.iter().rev();
        let twin = earlier
            .take_while(|each| each.result > first.max(arguments[1]))
            .find(|each| each.arguments == arguments && each.work.is(&work));
        if let Some(twin) = twin {
            return twin.result;
        }
        let result = self.register(f64::NAN, pace);
        let operation = Operation { work, arguments, result, last: Cell::new(None) };
        if pace == Pace::Constant {
            operation.run(&self.registers);
        } else {
            self.stage(pace).operations.push(operation);
        }
        result
    }
}
