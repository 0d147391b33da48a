//! Properties of named fluids. Outside its range a fluid has the properties of the nearest state
//! inside, so that an iteration can pass through; [`Fluid::trouble`] says when an answer lies
//! there.

mod fit;
#[rustfmt::skip]
mod fits;
mod fluid;
mod registry;
#[cfg(test)]
mod tests;
pub mod water;

pub use fluid::{ATMOSPHERE, Fluid, Property, State, Trouble};
#[cfg(test)]
pub use registry::FLUIDS;
pub use registry::STRONGEST_GLYCOL;
