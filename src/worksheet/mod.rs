//! The worked solution as data, and its renderings.

mod author;
mod checks;
mod content;
pub mod document;
mod equation;
pub mod html;
mod latex;
pub mod math;
pub mod mathml;
mod outline;
mod symbols;
#[cfg(test)]
mod tests;
mod trials;

pub use author::View;
pub use content::Worksheet;
