//! What stands around the case: the toolbar, notices and dialogs.

pub mod dialog;
pub mod notices;
pub mod offline;
pub mod toolbar;
