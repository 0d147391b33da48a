//! Solves the parts, formulas and lines of a sheet together.
//!
//! Each part is solved by itself, under its own readings, from the givens that it has so far. A
//! formula is applied as soon as its inputs are known. Where none can be, a few quantities are
//! guessed, and the formulas that then say too much are the conditions on those guesses. Guesses
//! that no condition fixes are a basis, and whatever changes with them is not reported.

mod block;
mod miss;
mod roots;
mod runner;
mod schedule;
mod together;

pub use block::{Action, Block};
pub use runner::Runner;
pub use together::{Choice, Joint, Trouble};
