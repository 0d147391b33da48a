//! The inputs, drawn from the equipment's rows.

pub mod completion;
mod drawn;
mod events;
pub mod field;
pub mod lists;
pub mod markup;
pub mod parts;
pub mod view;
