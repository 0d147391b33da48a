//! The worked example that every registry entry carries.

/// A result that was obtained outside this project. A test solves every entry's example.
#[cfg_attr(not(test), allow(dead_code))]
pub struct Checked {
    /// Options and givens, as `key=value` with `;` between.
    pub case: &'static str,
    /// Keys of the result, with their values in SI.
    pub gives: &'static [(&'static str, f64)],
    /// The relative error allowed.
    pub within: f64,
    /// Where the values come from.
    pub against: &'static str,
}
