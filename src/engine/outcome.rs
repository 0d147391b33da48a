//! What running a plan comes to.

use std::rc::Rc;

use super::relation::Formula;
use super::values::Values;
use super::variable::Var;

/// The first thing that went wrong in a run.
#[derive(Clone)]
pub enum Fault {
    /// The variable came out with a value it cannot have.
    OutOfRange(Var),
    /// The formula gave no finite value.
    Undefined(Rc<Formula>),
    /// No value of the variable closes its loop.
    NoSolution(Var),
    /// Every value of the variable closes its loop.
    Undetermined(Var),
}

/// The outcome of a plan along one choice of roots.
#[derive(Clone)]
pub struct Run {
    pub values: Values,
    pub fault: Option<Fault>,
}
