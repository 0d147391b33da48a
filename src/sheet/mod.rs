//! A case read into a [`crate::components::Problem`], and solved.

mod follow;
mod given;
mod read;
mod solution;
mod solve;
mod surplus;

pub use follow::{Follower, nested};
pub use given::{read_given, read_in_any_range};
pub use read::{errors, read_problem, set_given};
pub use solution::Solution;
pub use solve::{outcomes, range_warnings, solutions};
pub use surplus::{Surplus, TOLERANCE};
