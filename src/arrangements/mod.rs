//! How the two streams are led past each other. Each arrangement is one file, with its
//! effectiveness, the temperatures inside it and its drawings, and one line in `registry.rs`.

mod arrangement;
mod counterflow;
mod counts;
mod crossflow;
pub mod curved;
mod double_pipe;
mod e_shell;
mod f_shell;
mod flow;
mod j_shell;
mod multipass;
mod network;
mod parallel;
mod plates;
pub mod profile;
mod registry;
mod row_by_row;
mod series_parallel;
mod shell_stack;
mod shortcuts;
mod side;
mod sketch;
mod split_shells;
#[cfg(test)]
mod tests;
mod transfer;
mod tube_bank;
mod unmixed_series;

pub use arrangement::{Arrangement, Inside, Lengthwise, Shell};
pub use crossflow::LARGEST_CROSSFLOW_NTU;
pub use flow::{Ends, Flow, Printed};
pub use registry::ARRANGEMENTS;
pub use shortcuts::Shortcut;
pub use side::Side;
pub use sketch::{Icon, Sketch, WIDTH};
pub use transfer::Transfer;
