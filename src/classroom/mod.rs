//! Teaching: examples, marking, exercises and help.

pub mod examples;
pub mod exercise;
pub mod guide;

pub mod marking;
mod slips;
#[cfg(test)]
mod tests;
