//! Work on many cases at once.

mod columns;
pub mod compare;
pub mod design;
mod import;
mod job;
mod results;
pub mod sweep;
#[cfg(test)]
mod tests;

pub use import::import;
pub use job::Job;
pub use results::results_csv;
