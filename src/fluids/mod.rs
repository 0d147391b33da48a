//! Properties of named fluids. Outside its range a fluid has the properties of the nearest state
//! inside, so that an iteration can pass through; [`Fluid::trouble`] says when an answer lies
//! there.

mod critical;
mod data;
#[rustfmt::skip]
mod equations;
mod fit;
#[rustfmt::skip]
mod fits;
mod fluid;
mod helmholtz;
mod isobar;
mod property;
mod registry;
mod residual;
mod substance;
mod table;
#[cfg(test)]
mod tests;
mod typed;
mod water;

pub use data::Trouble;
pub use fluid::{Fluid, State};
pub use isobar::Isobar;
pub use property::Property;
#[cfg(test)]
pub use registry::FLUIDS;
pub use registry::{STRONGEST_GLYCOL, is_newer_fluid};
pub use substance::Substance;
pub use typed::{SAMPLE_LINE, TYPED};
pub use water::WATER;
