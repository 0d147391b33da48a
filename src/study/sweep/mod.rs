//! Solves a case over a range of one given.

mod request;
pub mod suggest;
mod table;
#[cfg(test)]
mod tests;

pub use request::{Request, text};
pub use table::{Gap, Sweep};
