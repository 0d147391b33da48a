//! The shell-side methods. The options, the menus, the range warnings and the slips follow from
//! this list.

use super::bell_delaware;
use super::condensation;
use super::kern;
use super::method::ShellMethod;

/// The first is the default.
pub static SHELL_METHODS: &[&ShellMethod] = &[
    &kern::KERN,
    &bell_delaware::BELL_DELAWARE,
    &kern::EQUIVALENT_DIAMETER,
    &condensation::CONDENSATION,
];
