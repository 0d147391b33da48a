//! What must hold for any input. cargo-fuzz and the tests both call the targets, and `tests/fuzz`
//! has their samples.

mod laws;
mod random_case;
mod targets;
#[cfg(test)]
mod tests;

pub use targets::{case, formula, homework, link, solver, table, value};
