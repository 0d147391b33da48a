//! The wall between two streams: the resistances in series, the overall coefficient and its margin.

pub mod checks;
pub mod films;
pub mod readings;
pub mod relations;
pub mod resistances;
pub mod rows;
pub mod temperatures;
pub mod variables;
