//! Searches standard shell-and-tube hardware for the smallest units that meet a duty.

mod findings;
mod rater;
mod search;
mod space;
mod start;
#[cfg(test)]
mod tests;
mod verdict;
mod walls;

pub use search::{Design, Search};
pub use start::for_duty;
