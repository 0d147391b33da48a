//! Sweeps, comparisons and designs.

pub mod compare;
pub mod designs;
pub mod sweep;
pub mod tabs;
