//! The charts.

pub mod canvas;
pub mod panel;
