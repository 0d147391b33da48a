//! One shell with any number of tube passes, from the linear equations of the mixed shell stream
//! and each pass.
//!
//! The shell stream sees only the mean of the passes that run with it and the mean of those that
//! run against it, so three streams describe the shell whatever the pass count. A length of shell
//! is a map from their three inlet temperatures to their three outlet temperatures. Joining such
//! maps needs no subtraction, so it neither overflows nor loses digits at a large NTU, as shooting
//! from one end does.

use std::array::from_fn;

use super::transfer::Transfer;
use crate::numeric::gone_and_left;

pub const SHELL_STREAM: usize = 0;
pub const WITH: usize = 1;
pub const AGAINST: usize = 2;

/// A length of shell.
#[derive(Clone, Copy)]
pub struct Slice {
    /// Row i holds the weights of the three inlets in outlet i, and sums to one.
    pub map: [[f64; 3]; 3],
    /// For the two tube streams, the part of the diagonal that went into the shell stream and came
    /// back.
    returned: [f64; 3],
}

impl Slice {
    /// A slice in which each stream closes `rates[i][j]` of its gap to stream j per unit length.
    pub fn new(rates: [[f64; 3]; 3], length: f64) -> Self {
        let fastest = rates.iter().flatten().sum::<f64>() * length;
        // Thin enough that one Euler step is exact to rounding, then doubled to the full length.
        let doublings = 48 + fastest.max(1.0).log2().ceil().min(200.0) as i32;
        let thin = length * 0.5_f64.powi(doublings);
        let start = Self { map: rates.map(|row| row.map(|rate| rate * thin)), returned: [0.0; 3] }
            .balanced();
        (0..doublings).fold(start, |slice, _| slice.then(slice))
    }

    /// Makes the rows sum to one through their diagonals, whose rounding would otherwise double
    /// with the length.
    fn balanced(mut self) -> Self {
        for (i, row) in self.map.iter_mut().enumerate() {
            let others = row[(i + 1) % 3] + row[(i + 2) % 3];
            if others < 0.5 {
                row[i] = 1.0 - others;
            } else {
                let total = others + row[i];
                *row = row.map(|weight| weight / total);
            }
        }
        self
    }

    /// The three temperatures where this slice meets the next, as weights of the outer inlets.
    pub fn joint(self, next: Self) -> [[f64; 3]; 3] {
        let (a, back) = (self.map, next.map[AGAINST]);
        let through = |inlet: usize| {
            back[SHELL_STREAM] * a[SHELL_STREAM][inlet] + back[WITH] * a[WITH][inlet]
        };
        let weights = [through(SHELL_STREAM), through(WITH), back[AGAINST]];
        let total: f64 = weights.iter().sum();
        let against = weights.map(|weight| weight / total);
        let onward = |i: usize| {
            from_fn(|j| a[i][AGAINST] * against[j] + if j == AGAINST { 0.0 } else { a[i][j] })
        };
        [onward(SHELL_STREAM), onward(WITH), against]
    }

    fn then(self, next: Self) -> Self {
        let (a, b, mid) = (self.map, next.map, self.joint(next));
        let onward = |i: usize| {
            from_fn(|j| {
                b[i][SHELL_STREAM] * mid[SHELL_STREAM][j]
                    + b[i][WITH] * mid[WITH][j]
                    + if j == AGAINST { b[i][j] } else { 0.0 }
            })
        };
        let back = from_fn(|j| {
            a[AGAINST][AGAINST] * mid[AGAINST][j] + if j == AGAINST { 0.0 } else { a[AGAINST][j] }
        });

        let in_either =
            |i: usize| self.returned[i] * b[i][i] + next.returned[i] * (a[i][i] - self.returned[i]);
        let with = b[WITH][SHELL_STREAM] * mid[SHELL_STREAM][WITH]
            + b[WITH][WITH] * a[WITH][AGAINST] * mid[AGAINST][WITH];
        let against = b[AGAINST][SHELL_STREAM] * mid[SHELL_STREAM][AGAINST]
            + b[AGAINST][WITH] * mid[WITH][AGAINST];
        let returned =
            [0.0, in_either(WITH) + with, in_either(AGAINST) + a[AGAINST][AGAINST] * against];
        Self { map: [onward(SHELL_STREAM), onward(WITH), back], returned }.balanced()
    }
}

/// A temperature as weights of the shell inlet and the tube inlet.
type Blend = [f64; 2];

fn mix<const N: usize>(weights: [f64; N], parts: [Blend; N]) -> Blend {
    from_fn(|i| weights.iter().zip(parts).map(|(weight, part)| weight * part[i]).sum())
}

const SHELL_INLET: Blend = [1.0, 0.0];
const TUBE_INLET: Blend = [0.0, 1.0];

/// A solved shell. The shell stream enters at x = 0, and the first tube pass runs against it.
pub struct Multipass {
    passes: u32,
    rates: [[f64; 3]; 3],

    /// What the three streams enter with.
    inlets: [Blend; 3],
    /// The shell temperature that a pass effectively sees, running with the shell stream and
    /// against it.
    seen: [Blend; 2],
    shell_outlet: Blend,
}

impl Multipass {
    /// Solves a shell of two or more passes, given UA over each stream's capacity rate.
    pub fn new(passes: u32, shell_ntu: f64, tube_ntu: f64) -> Self {
        let count = f64::from(passes);
        let (with, against) = (f64::from(passes / 2), f64::from(passes.div_ceil(2)));
        let per_pass = tube_ntu / count;
        let shell = [0.0, shell_ntu * with / count, shell_ntu * against / count];
        let rates = [shell, [per_pass, 0.0, 0.0], [per_pass, 0.0, 0.0]];
        let Slice { map, returned } = Slice::new(rates, 1.0);
        let [closed, kept] = gone_and_left(per_pass);

        // The mean inlet of each group of passes, as weights of the tube inlet and the two seen
        // temperatures.
        let mut entering = [[0.0; 3]; 3];
        let mut tube = [1.0, 0.0, 0.0];
        for pass in 0..passes {
            let (group, size) = if pass % 2 == 0 { (AGAINST, against) } else { (WITH, with) };
            entering[group] = from_fn(|i| entering[group][i] + tube[i] / size);
            tube = tube.map(|weight| weight * kept);
            tube[group] += closed;
        }

        // Each seen temperature is a weighted mean of the two inlets and the other seen
        // temperature.
        let [(with_source, from_against), (against_source, from_with)] =
            [(WITH, AGAINST), (AGAINST, WITH)].map(|(own, other)| {
                let row = map[own];
                let via =
                    |i: usize| returned[own] * entering[own][i] + row[other] * entering[other][i];
                let total = row[SHELL_STREAM] + via(0) + via(other);
                ([row[SHELL_STREAM] / total, via(0) / total], via(other) / total)
            });
        let source = mix([1.0, from_against], [with_source, against_source]);
        let seen_with = source.map(|weight| weight / (source[0] + source[1]));
        let seen = [seen_with, mix([1.0, from_with], [against_source, seen_with])];

        let inlet = |group: usize| mix(entering[group], [TUBE_INLET, seen[0], seen[1]]);
        let inlets = [SHELL_INLET, inlet(WITH), inlet(AGAINST)];
        Self { passes, rates, inlets, seen, shell_outlet: mix(map[SHELL_STREAM], inlets) }
    }

    /// The tube temperature entering each pass in turn, and then leaving the last.
    fn turns(&self) -> impl Iterator<Item = Blend> {
        let per_pass = self.rates[WITH][SHELL_STREAM];
        let [closed, kept] = gone_and_left(per_pass);
        let weights = [kept, closed];
        (0..=self.passes).scan(TUBE_INLET, move |tube, pass| {
            let next = mix(weights, [*tube, self.seen[usize::from(pass % 2 == 0)]]);
            Some(std::mem::replace(tube, next))
        })
    }

    /// The temperatures at `x` along the shell, from 0 at the tube inlet temperature to 1 at the
    /// shell inlet temperature: first the shell stream's, then each pass's.
    pub fn temperatures(&self, x: f64) -> Vec<f64> {
        let joint = Slice::new(self.rates, x).joint(Slice::new(self.rates, 1.0 - x));
        let mean = joint.map(|weights| mix(weights, self.inlets)[0]);
        // A pass differs from the mean of its group by its own inlet's difference, which dies away
        // along it.
        let passes = self.turns().zip(0..self.passes).map(|(inlet, pass)| {
            let (group, travelled) = if pass % 2 == 0 { (AGAINST, 1.0 - x) } else { (WITH, x) };
            mean[group]
                + (inlet[0] - self.inlets[group][0])
                    * (-self.rates[group][SHELL_STREAM] * travelled).exp()
        });
        [mean[SHELL_STREAM]].into_iter().chain(passes).collect()
    }

    /// The shell stream's change over the inlet difference.
    pub fn shell_transfer(&self) -> Transfer {
        Transfer::from_shares(self.shell_outlet[1], self.shell_outlet[0])
    }

    /// The tube stream's change over the inlet difference.
    pub fn tube_transfer(&self) -> Transfer {
        let outlet = self.turns().last().unwrap_or(TUBE_INLET);
        Transfer::from_shares(outlet[0], outlet[1])
    }
}
