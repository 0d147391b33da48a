//! A case read into parts, formulas and lines, and solved.

mod follow;
pub mod formula;
mod given;
mod inherit;
pub mod joint;
mod names;
mod quantity;
mod read;
mod read_sheet;
mod solution;
mod solve;
mod surplus;
mod whole;

pub use follow::{Follower, nested};
pub use given::{out_of_range, read_given, read_in_any_range};
pub use quantity::{Named, Quantity};
pub use read::{errors, is_inert, read_problem, set_given};
pub use solution::Solution;
pub use solve::{Cause, outcomes, range_warnings, solutions};
pub use surplus::{Surplus, TOLERANCE};
pub use whole::{Equation, Part, Sheet};
