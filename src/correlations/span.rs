//! The longest span that a straight tube may have between supports, from table RCB-4.52 of the TEMA
//! standards, as listed by ht 1.2.

use crate::units::INCH;

/// The table's two groups of tube metal.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Metal {
    /// Also nickel and its alloys.
    Steel,
    /// Copper, aluminium, titanium and their alloys.
    Soft,
}

/// In metres. A size between two in the table takes the span of the smaller.
pub fn longest_span(outer_diameter: f64, metal: Metal) -> f64 {
    /// The diameter, then the span for each metal, all in inches.
    #[rustfmt::skip]
    const TABLE: [[f64; 3]; 10] = [
        [0.25, 26.0, 22.0], [0.375, 35.0, 30.0], [0.5, 44.0, 38.0], [0.625, 52.0, 45.0],
        [0.75, 60.0, 52.0], [0.875, 69.0, 60.0], [1.0, 74.0, 64.0], [1.25, 88.0, 76.0],
        [1.5, 100.0, 87.0], [2.0, 125.0, 110.0],
    ];
    // 19 mm and 25 mm count as ¾ in and 1 in.
    let row = TABLE.iter().rfind(|row| 0.98 * row[0] * INCH <= outer_diameter);
    INCH * row.unwrap_or(&TABLE[0])[1 + metal as usize]
}
