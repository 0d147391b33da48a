//! The ranges in which correlations hold.

use std::ops::Range;

use crate::units::Figure;

pub const NO_LIMIT: f64 = f64::INFINITY;

/// What a correlation's range is stated in.
#[derive(Clone, Copy, PartialEq)]
pub enum Group {
    Re,
    Pr,
    Gz,
    Slenderness,
}

/// Where a correlation holds.
pub type Bounds = &'static [(Group, Range<f64>)];

/// "Re = 500 is below 3000", if the value is outside the range.
pub fn outside(
    name: &str,
    value: f64,
    &Range { start: low, end: high }: &Range<f64>,
) -> Option<String> {
    let (side, bound) = if value < low { ("below", low) } else { ("above", high) };
    (value.is_finite() && (value < low || value > high)).then(|| {
        format!("{name} = {} is {side} {}", Figure::plain(value, 4), Figure::plain(bound, 4))
    })
}
