//! Where a swept result is least.

use serde::Serialize;

use super::table::Sweep;
use crate::engine::Range;

/// The lowest point of one curve, in SI.
#[derive(Serialize)]
pub struct Minimum {
    pub key: String,
    /// The curve's place in the family.
    pub curve: usize,
    pub at: f64,
    pub value: f64,
}

/// The lowest point of the parabola through three points, of which the middle one is the lowest.
fn vertex([a, b, c]: [[f64; 2]; 3]) -> [f64; 2] {
    let slopes = [(b[1] - a[1]) / (b[0] - a[0]), (c[1] - b[1]) / (c[0] - b[0])];
    let bend = (slopes[1] - slopes[0]) / (c[0] - a[0]);
    let at = f64::midpoint(a[0], b[0]) - slopes[0] / (2.0 * bend);
    let value = a[1] + (at - a[0]) * (slopes[0] + bend * (at - b[0]));
    if value.is_finite() { [at, value] } else { b }
}

impl Sweep {
    /// For each result and curve that is least inside the range, not at an end or beside a gap.
    pub fn minima(&self) -> Vec<Minimum> {
        let (width, count) = (self.columns.len(), self.request.places.len());
        let is_count =
            self.columns[0].quantity.variable().is_some_and(|q| q.range() == Range::Count);
        let mut minima = Vec::new();
        for (curve, cells) in self.cells.chunks_exact(width * count).enumerate() {
            for column in width - self.request.outputs.len()..width {
                let point = |row: usize| [cells[row * width], cells[row * width + column]];
                let (mut least, mut lowest, mut highest) = (0, f64::INFINITY, f64::NEG_INFINITY);
                for row in 0..count {
                    let value = cells[row * width + column];
                    if value < lowest {
                        (least, lowest) = (row, value);
                    }
                    if value > highest {
                        highest = value;
                    }
                }
                // A result that is flat, or that only levels off, has dips of rounding.
                let rises = |row: &usize| {
                    point(*row)[1] > lowest + 1e-6 * (highest - lowest) + 1e-8 * lowest.abs()
                };
                let is_dip =
                    (0..least).any(|row| rises(&row)) && (least..count).any(|row| rises(&row));
                if is_dip && point(least - 1)[1].is_finite() && point(least + 1)[1].is_finite() {
                    let [at, value] = if is_count {
                        point(least)
                    } else {
                        vertex([least - 1, least, least + 1].map(point))
                    };
                    minima.push(Minimum {
                        key: self.columns[column].key.clone(),
                        curve,
                        at,
                        value,
                    });
                }
            }
        }
        minima
    }
}
