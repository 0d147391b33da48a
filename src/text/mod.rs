//! Sentences and markup.

pub mod markup;
mod words;

pub use words::{capitalised, escape, listed};
