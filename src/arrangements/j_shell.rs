//! The TEMA J shell: the shell stream enters at the middle, and half of it leaves at each end.

use super::arrangement::{Body, Entry, Inside, Lengthwise, ShellType, Trace};
use super::flow::{Flow, Printed, Theory, decay, where_min_is};
use super::multipass::{AGAINST, SHELL_STREAM, Slice, WITH};
use super::shell_stack::{self, Casing};
use super::sketch::{Icon, Sketch};
use super::transfer::{Transfer, counterflow_p};
use crate::checked::Checked;
use crate::engine::expr::{Notation, exp, sqrt};
use crate::engine::{Expr, Var};
use crate::numeric::gone_and_left;

pub static ENTRY: Entry = Entry {
    key: "shell-and-tube",
    label: "J shell",
    name: "J shell",
    body: Body::Shell(ShellType {
        letter: "J",
        passes: &[1, 2, 4],
        paths: &[[0.5, 0.0], [0.5, 1.0]],
        baffle: Lengthwise::None,
    }),
    counts: &[],
    theory: |_, _| &THEORY,
    inside: Inside::Passes(trace),
    icon: Icon {
        wall: "M13 9h34a11 11 0 0 1 0 22H13zM26 9v14M40 9v14",
        hot: "M33 0v8m-3-4 3 4 3-4M19 32v7m-3-4 3 4 3-4M46 32v7m-3-4 3 4 3-4",
        cold: "M4 25h42a5 5 0 0 0 0-10H5m4-3-4 3 4 3",
    },
    sketch: |sketch, own| shell_stack::draw(sketch, own.passes, shell_stream),
    source: "Shah and Sekulić, as in ht 1.2",
    checked: Checked {
        case: "arrangement=shell-and-tube; shell_type=J; tube_passes=1; tube_side=cold; \
               hot.capacity=1000 W/K; cold.capacity=3000 W/K; UA=1000 W/K",
        gives: &[("effectiveness", 0.569_908_519_365_129_5)],
        within: 1e-12,
        against: "ht's temperature_effectiveness_TEMA_J",
    },
};

static THEORY: Theory = Theory::solved_forwards(transfer, printed, reason, where_min_is);

fn reason(flow: Flow) -> String {
    let passes = if flow.passes == 1 {
        "one tube pass, one half of the shell is in parallel flow and the other in counterflow, \
         whose temperature effectiveness is $P_c$. The relation"
            .into()
    } else {
        format!("{} tube passes, the relation", flow.passes)
    };
    format!("In a J shell with {passes} is written for the shell stream, s.")
}

fn transfer(flow: Flow, ntu: f64, cr: f64) -> Transfer {
    let effectiveness = if flow.min_in_tubes {
        shell_p(flow.passes, ntu * cr, 1.0 / cr) / cr
    } else {
        shell_p(flow.passes, ntu, cr)
    };
    Transfer::at_most_counterflow(effectiveness, ntu, cr)
}

/// The shell stream's P, from its own NTU and R.
fn shell_p(passes: u32, ntu: f64, r: f64) -> f64 {
    if passes == 1 {
        let (a, b) =
            (Transfer::parallel(ntu, r / 2.0).effectiveness, counterflow_p([ntu, r / 2.0]));
        return (a + b - a * b * r / 2.0) / 2.0;
    }
    let lambda = (r / f64::from(passes)).hypot(1.0);
    let [rise, y] = gone_and_left(lambda * ntu);
    let c = (ntu * (1.0 - lambda) / 2.0).exp() / (1.0 + lambda + (lambda - 1.0) * y);
    let d = 1.0 + lambda * (-ntu * (1.0 + lambda) / 2.0).exp() / rise;
    let z = (-r * ntu / 2.0).exp();
    let t = if passes == 2 { r / 2.0 } else { r * (3.0 + z) / (4.0 + 4.0 * z) };
    1.0 / (1.0 + t + lambda * (1.0 + y) / rise - 2.0 * lambda * c * d)
}

fn printed(flow: Flow, ntu: Expr, cr: Var) -> Printed {
    if flow.min_in_tubes {
        let (ntu, r) = ((ntu * cr).named("NTU_s"), (1.0 / cr).named("R_s"));
        printed_p(flow.passes, &ntu, &r).named("P_s") / cr
    } else {
        printed_p(flow.passes, &ntu, &cr.into())
    }
    .into()
}

fn printed_p(passes: u32, ntu: &Expr, r: &Expr) -> Expr {
    if passes == 1 {
        let a = (decay(ntu * (1.0 + r / 2.0)) / (1.0 + r / 2.0)).named("A_p");
        let call = Notation::Call("P_c".into());
        let b = Expr::function(call, vec![ntu.clone(), r / 2.0], Box::new(counterflow_p));
        let b = b.named("B");
        return (&a + &b - &a * &b * r / 2.0) / 2.0;
    }
    let lambda = &sqrt(1.0 + (r / f64::from(passes)).pow(2.0)).named("λ");
    let y = &exp(-(lambda * ntu)).named("y");
    let c = (exp(ntu * (1.0 - lambda) / 2.0) / (1.0 + lambda + (lambda - 1.0) * y)).named("B");
    let d = (1.0 + lambda * exp(-(ntu * (1.0 + lambda) / 2.0)) / (1.0 - y)).named("E");
    let z = &exp(-(r * ntu / 2.0)).named("z");
    let t = if passes == 2 { r / 2.0 } else { r * (3.0 + z) / (4.0 * (1.0 + z)) };
    1.0 / (1.0 + t + lambda * (1.0 + y) / (1.0 - y) - 2.0 * lambda * c * d)
}

/// Half of one tube pass. The legs are numbered in the order that the tube stream takes them.
#[derive(Clone, Copy)]
struct Leg(usize);

impl Leg {
    /// 0 for the end where the tubes enter, and 1 for the other.
    fn half(self) -> usize {
        self.0.div_ceil(2) % 2
    }

    /// Each pass runs against the shell stream as far as the middle, and then with it.
    fn group(self) -> usize {
        if self.0.is_multiple_of(2) { AGAINST } else { WITH }
    }
}

/// One half of the shell, from the middle outwards.
struct Half {
    legs: Vec<Leg>,
    rates: [[f64; 3]; 3],
}

impl Half {
    /// The three temperatures at a share `s` of the way out, as weights of their inlets.
    fn weights(&self, s: f64) -> [[f64; 3]; 3] {
        Slice::new(self.rates, s).joint(Slice::new(self.rates, 1.0 - s))
    }

    /// The mean inlet temperature of each group, from that of every leg.
    fn group_inlets(&self, inlets: &[f64]) -> [f64; 3] {
        let mean = |group: usize| {
            let own = self.legs.iter().filter(|leg| leg.group() == group);
            own.clone().map(|leg| inlets[leg.0]).sum::<f64>() / own.count().max(1) as f64
        };
        [1.0, mean(WITH), mean(AGAINST)]
    }

    /// A leg differs from the mean of its group by its own inlet's difference, which dies away.
    fn tube(&self, leg: Leg, weights: [f64; 3], travelled: f64, inlets: &[f64]) -> f64 {
        let means = self.group_inlets(inlets);
        let kept = (-self.rates[WITH][SHELL_STREAM] * travelled).exp();
        blend(weights, means) + (inlets[leg.0] - means[leg.group()]) * kept
    }
}

fn blend(weights: [f64; 3], parts: [f64; 3]) -> f64 {
    weights.iter().zip(parts).map(|(weight, part)| weight * part).sum()
}

fn trace(passes: u32, shell_ntu: f64, tube_ntu: f64) -> Trace {
    let (count, legs) = (f64::from(passes), (0..2 * passes as usize).map(Leg));
    let halves = [0, 1].map(|half| {
        let legs: Vec<_> = legs.clone().filter(|leg| leg.half() == half).collect();
        let share = |group| legs.iter().filter(|leg| leg.group() == group).count() as f64 / count;
        let tube = [tube_ntu / (2.0 * count), 0.0, 0.0];
        let rates = [[0.0, shell_ntu * share(WITH), shell_ntu * share(AGAINST)], tube, tube];
        Half { legs, rates }
    });

    // Each leg's outlet is the next one's inlet. Follow the tubes until those no longer change.
    let maps = halves.each_ref().map(|half| Slice::new(half.rates, 1.0).map);
    let mut inlets = vec![0.0; legs.len() + 1];
    for _ in 0..10_000 {
        let before = inlets.clone();
        for leg in legs.clone() {
            let weights = maps[leg.half()][leg.group()];
            inlets[leg.0 + 1] = halves[leg.half()].tube(leg, weights, 1.0, &inlets);
        }
        if inlets.iter().zip(before).all(|(now, before)| (now - before).abs() < 1e-13) {
            break;
        }
    }

    Box::new(move |x| {
        let (half, s) = (&halves[usize::from(x < 0.5)], (2.0 * x - 1.0).abs());
        let weights = half.weights(s);
        let tubes = half.legs.iter().map(|&leg| {
            let travelled = if leg.group() == WITH { s } else { 1.0 - s };
            half.tube(leg, weights[leg.group()], travelled, &inlets)
        });
        let shell = blend(weights[SHELL_STREAM], half.group_inlets(&inlets));
        std::iter::once(shell).chain(tubes).collect()
    })
}

/// The stream parts at the middle, and the halves join again below each shell.
fn shell_stream(sketch: &mut Sketch, casings: &[Casing]) -> [[f64; 2]; 2] {
    let class = format!("{} faint", sketch.tube.other().name());
    for casing in casings {
        for outward in [-1.0, 1.0] {
            let mut path = vec![casing.above(0.5)];
            for (place, hangs) in [(0.1, true), (0.3, false)] {
                let place = 0.5 + outward * place;
                let window = casing.baffle(sketch, place, hangs);
                let before = if hangs { 0.5 } else { place - outward * 0.1 };
                path.extend([casing.at(before, window), casing.at(place + outward * 0.1, window)]);
            }
            path.extend([casing.below(0.5 + outward * 0.4), casing.below(0.5)]);
            sketch.pipe(&class, &path, 6.0);
        }
    }
    [casings[0].at(0.5, 0.0), casings[casings.len() - 1].below(0.5)]
}

#[cfg(test)]
mod tests {
    use super::{shell_p, trace};

    #[test]
    fn the_temperatures_inside_end_at_the_closed_form() {
        for passes in [1, 2, 4] {
            for (ntu, r) in [(0.3, 0.2), (1.0, 2.0), (2.5, 0.8), (4.0, 5.0), (30.0, 1.0)] {
                let (at, p) = (trace(passes, ntu, ntu * r), shell_p(passes, ntu, r));
                let shell_outlet = f64::midpoint(at(0.0)[0], at(1.0)[0]);
                let tube_outlet = at(if passes == 1 { 0.0 } else { 1.0 })[passes as usize];
                assert!((1.0 - shell_outlet - p).abs() < 1e-9, "{passes} {ntu} {r}");
                assert!((tube_outlet - p * r).abs() < 1e-9, "{passes} {ntu} {r}");
            }
        }
    }
}
