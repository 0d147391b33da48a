//! From a table of runs to a report. The case is the rig, and each row is one run of it.

mod analysis;
mod columns;
mod fit;
mod heading;
mod import;
mod interpret;
mod layout;
mod lead;
mod meaning;
mod numerals;
mod other_series;
pub mod report;
mod results;
mod rows;
mod runs;
mod series;
mod sides;
mod table;
#[cfg(test)]
mod tests;
mod vocabulary;
mod wilson;

pub use analysis::{Analysis, Group, toggle_runs};
pub use columns::Column;
pub use fit::{Fit, Law};
pub use import::{Import, import, is_of_cases, rig_from, separate_cases, text_of};
pub use layout::Layout;
pub use meaning::Meaning;
pub use results::Results;
pub use runs::Runs;
pub use series::Series;
pub use table::Table;
pub use wilson::Wilson;
