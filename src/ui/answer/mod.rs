//! The answers and the worked solution.

pub mod summary;
pub mod worksheet;
