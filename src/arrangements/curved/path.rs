//! A stream's temperature against the share of the duty that it has passed.

use std::cell::Cell;

use crate::arrangements::side::Side;
use crate::engine::effort;

/// The equal steps in a zone where the curve bends, and in a stretch past the outlet.
const STEPS: u32 = 40;
const STEPS_BEYOND: u32 = 6;

/// Straight pieces from the inlet, at a share of 0. Its zones are numbered along the flow: 1 is
/// where it changes phase, 0 is before that and 2 is after.
pub struct Path {
    /// Shares, with the temperatures there.
    pub(super) points: Vec<[f64; 2]>,
    /// The shares at which the change of phase starts and ends. They may lie beyond the ends.
    pub edges: [f64; 2],
    /// The end of the piece that was read last. The next reading is mostly on it too.
    last_read: Cell<usize>,
}

impl Path {
    pub const ONE_PHASE: [f64; 2] = [f64::INFINITY; 2];

    /// With `overshoots` it goes on past the outlet, as part of a stream may in a pass or a strip.
    pub fn new(
        temperature: &dyn Fn(f64) -> f64,
        edges: [f64; 2],
        bends: bool,
        overshoots: bool,
    ) -> Self {
        let mut points = Vec::with_capacity(if bends { 100 } else { 6 });
        let mut from = 0.0;
        points.push([from, temperature(from)]);
        for (end, steps) in
            [(1.0, STEPS), (2.0, STEPS_BEYOND)].into_iter().take(1 + usize::from(overshoots))
        {
            for (zone, to) in [edges[0].min(end), edges[1].min(end), end].into_iter().enumerate() {
                if to > from {
                    let steps = if bends && zone != 1 { steps } else { 1 };
                    let shares = (0..steps)
                        .rev()
                        .map(|left| to - (to - from) * f64::from(left) / f64::from(steps));
                    points.extend(shares.map(|share| [share, temperature(share)]));
                    from = to;
                }
            }
        }
        effort::spend(2 * points.len());
        points.dedup_by(|later, earlier| later[0] <= earlier[0]);
        Self { points, edges, last_read: Cell::new(1) }
    }

    /// The first and the last piece run on beyond the ends.
    pub fn at(&self, share: f64) -> f64 {
        let (points, mut next) = (&self.points[..], self.last_read.get());
        if !(points[next - 1][0] < share && share <= points[next][0]) {
            next = points.partition_point(|point| point[0] < share).clamp(1, points.len() - 1);
            self.last_read.set(next);
        }
        let ([x0, t0], [x1, t1]) = (points[next - 1], points[next]);
        t0 + (t1 - t0) * (share - x0) / (x1 - x0)
    }

    /// The share of the stretch between two shares that lies in each zone.
    pub fn zones_between(&self, one: f64, other: f64) -> [f64; 3] {
        let (low, high) = (one.min(other), one.max(other));
        let [first, second] = self.edges.map(|edge| {
            if edge >= high {
                1.0
            } else if edge <= low {
                0.0
            } else {
                (edge - low) / (high - low)
            }
        });
        [first, second - first, 1.0 - second]
    }
}

/// UA over the duty, by the zone that it lies in: for the hot stream, then for the cold one.
#[derive(Clone, Copy, Default)]
pub struct Conductance([[f64; 3]; 2]);

impl Conductance {
    pub fn total(self) -> f64 {
        self.0[0].iter().sum()
    }

    pub fn share(self, side: Side, zone: usize) -> f64 {
        self.0[side.pick(0, 1)][zone] / self.total()
    }

    /// Counts `amount` where a stream goes between these two shares of its path.
    pub(super) fn add(&mut self, side: Side, path: &Path, [from, to]: [f64; 2], amount: f64) {
        let zones = self.0[side.pick(0, 1)].iter_mut().zip(path.zones_between(from, to));
        zones.for_each(|(zone, share)| *zone += amount * share);
    }

    pub(super) fn plus(mut self, other: Self) -> Self {
        let pairs = self.0.as_flattened_mut().iter_mut().zip(other.0.as_flattened());
        pairs.for_each(|(own, other)| *own += other);
        self
    }

    /// As the least `gap` between the streams closes, the true conductance grows only as its
    /// logarithm, so that a very large unit would need a gap too small to hold in a number. Below
    /// `resolved` it is made to grow as the inverse instead.
    pub(super) fn near_the_limit(self, gap: f64, resolved: f64) -> Self {
        self.times((resolved / gap).max(1.0))
    }

    pub(super) fn times(self, factor: f64) -> Self {
        Self(self.0.map(|zones| zones.map(|zone| zone * factor)))
    }
}
