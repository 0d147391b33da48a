//! What lies outside the tubes: a baffled shell or an annulus. Its variables
//! are defined with the methods that use them, in `correlations/shell`.

pub mod buildable;
pub mod checks;
pub mod relations;
pub mod rows;
