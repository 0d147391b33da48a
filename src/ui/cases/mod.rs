//! Saved cases, files and links.

pub mod files;
pub mod list;
pub mod share;
