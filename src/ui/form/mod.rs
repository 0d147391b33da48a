//! The inputs, drawn from the equipment's rows.

pub mod field;
pub mod markup;
pub mod view;
