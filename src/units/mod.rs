//! Text to SI numbers and back.

mod error;
mod format;
mod kind;
mod lexicon;
mod measure;
mod number;
mod reading;
mod spelling;
mod spread;
#[cfg(test)]
mod tests;
mod unit;

pub use error::ReadError;
pub use format::{Figure, Units};
pub use kind::{Kind, System};
pub use lexicon::{ATMOSPHERE, DAY, GRAVITY, ICE_POINT, INCH};
pub use reading::{Reading, is_bare_number, number_part, read};
pub use spelling::{menu_unit, number_in, typeset, with_unit};
pub use spread::{Spread, parted};
pub use unit::Unit;

pub use measure::{Measure, Powers, Scale};
