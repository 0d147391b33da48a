//! The exact temperatures in a bank of tube rows.
//!
//! The outer stream enters at 0 and the tube stream at 1. At each place x along the tubes, the outer
//! stream closes a share K of its gap to a row as it crosses it. Along a row, the tube stream closes
//! on the outer one at a rate a. Every temperature is then a sum of Poisson terms in a x and in
//! a (1 − x). Their weights stay between 0 and 1, so nothing overflows or cancels at any NTU.

use super::counts::Counts;
use crate::numeric::{balance, mean_decay};

/// The terms uᵏ e⁻ᵘ / k!, from k = 0.
fn poisson(u: f64) -> impl Iterator<Item = f64> {
    (0..).scan((-u).exp(), move |term, k: u32| {
        Some(std::mem::replace(term, *term * u / f64::from(k + 1)))
    })
}

/// A temperature along the tubes: the weights of the terms that start at x = 0, and at x = 1.
type Curve = [Vec<f64>; 2];

fn dot(weights: &[f64], terms: impl IntoIterator<Item = f64>) -> f64 {
    weights.iter().zip(terms).map(|(weight, term)| weight * term).sum()
}

pub struct Bank {
    rows: usize,
    passes: usize,
    /// Strips of the face, in each of which every row belongs to one pass. There are several where
    /// a pass ends part of the way along a row.
    pub lanes: usize,
    closed: f64,
    rate: f64,
    /// The Poisson terms at the far end.
    at_end: Vec<f64>,
    /// What enters each pass, in the order that the outer stream meets them.
    headers: Vec<f64>,
}

impl Bank {
    /// From the rows and the passes, and UA over each stream's capacity rate.
    pub fn new(counts: Counts, outer_ntu: f64, tube_ntu: f64) -> Self {
        let [rows, passes] = [counts.rows() as usize, counts.passes() as usize];
        let per_row = outer_ntu / rows as f64;
        let rate = tube_ntu * mean_decay(per_row) / passes as f64;
        let mut bank = Self {
            rows,
            passes,
            lanes: (1..passes)
                .find(|lanes| (lanes * rows).is_multiple_of(passes))
                .unwrap_or(passes),
            closed: -(-per_row).exp_m1(),
            rate,
            at_end: poisson(rate).take(rows).collect(),
            headers: Vec::new(),
        };
        // Each pass feeds the one that the outer stream meets before it.
        let mut equations = vec![vec![0.0; passes + 1]; passes];
        equations[passes - 1][passes] = 1.0;
        let tubes_in_pass = (bank.lanes * rows / passes) as f64;
        for source in (0..passes).filter(|_| passes > 1) {
            let headers: Vec<_> =
                (0..passes).map(|pass| f64::from(u8::from(pass == source))).collect();
            for lane in 0..bank.lanes {
                bank.cross(lane, &headers, &mut |pass, way, row| {
                    if pass > 0 {
                        let outlet = dot(&row[way], bank.at_end.iter().copied()) + row[1 - way][0];
                        equations[pass - 1][source] += outlet / tubes_in_pass;
                    }
                });
            }
        }
        bank.headers = balance(equations);
        bank
    }

    /// Follows the outer stream across one lane, and returns it as it leaves. `visit` is given each
    /// row's pass, the end that its stream starts from, and its temperature.
    fn cross(
        &self,
        lane: usize,
        headers: &[f64],
        visit: &mut dyn FnMut(usize, usize, &Curve),
    ) -> Curve {
        let mut outer = [vec![0.0; self.rows], vec![0.0; self.rows]];
        let mut row = outer.clone();
        for number in 0..self.rows {
            let pass = (number * self.lanes + lane) * self.passes / (self.rows * self.lanes);
            let way = (self.passes - 1 - pass) % 2;
            // A term that runs with the tube stream passes its weight on to the next term. One that
            // runs against it shares its weight, by halves, with those before it.
            row[way][1..].copy_from_slice(&outer[way][..self.rows - 1]);
            let mut carried = 0.0;
            for k in (0..self.rows).rev() {
                carried = f64::midpoint(carried, outer[1 - way][k]);
                row[1 - way][k] = carried;
            }
            row[way][0] = headers[pass] - dot(&row[1 - way], self.at_end.iter().copied());
            visit(pass, way, &row);
            for (outer, row) in outer.iter_mut().flatten().zip(row.iter().flatten()) {
                *outer += self.closed * (row - *outer);
            }
        }
        outer
    }

    /// The outer stream's mean change.
    pub fn outer_change(&self) -> f64 {
        // The mean of term k along the tubes is the sum of all the later terms, over the rate.
        let mean = |k: usize| match self.rate {
            0.0 => f64::from(u8::from(k == 0)),
            rate if rate > (k + 1) as f64 => (1.0 - self.at_end[..=k].iter().sum::<f64>()) / rate,
            rate => poisson(rate).skip(k + 1).take(k + 40).sum::<f64>() / rate,
        };
        let means: Vec<_> = (0..self.rows).map(mean).collect();
        let lanes = (0..self.lanes).map(|lane| self.cross(lane, &self.headers, &mut |_, _, _| {}));
        lanes.flatten().map(|weights| dot(&weights, means.iter().copied())).sum::<f64>()
            / self.lanes as f64
    }

    /// In one lane: points along each row in the direction of its flow, and along the outer stream
    /// as it leaves.
    pub fn temperatures(&self, lane: usize, steps: u32) -> (Vec<Vec<[f64; 2]>>, Vec<[f64; 2]>) {
        let points = |curve: &Curve, way: usize| -> Vec<_> {
            let places =
                (0..=steps).map(|step| f64::from([step, steps - step][way]) / f64::from(steps));
            let at = |x: f64| {
                dot(&curve[0], poisson(self.rate * x))
                    + dot(&curve[1], poisson(self.rate * (1.0 - x)))
            };
            places.map(|x| [x, at(x)]).collect()
        };
        let mut rows = Vec::new();
        let leaving =
            self.cross(lane, &self.headers, &mut |_, way, row| rows.push(points(row, way)));
        (rows, points(&leaving, 0))
    }
}
