//! Hairpins in series-parallel: one stream passes through them all, and the other is shared among
//! equal branches. Each hairpin is in counterflow.

use super::arrangement::{Arrangement, Body, Entry, Inside};
use super::counterflow;
use super::counts::{Count, Counts};
use super::flow::{Flow, Printed, Theory, which_is_min};
use super::network::{Block, Network, Way};
use super::side::Side;
use super::sketch::{Icon, Sketch};
use super::transfer::{Transfer, counterflow_p};
use crate::checked::Checked;
use crate::engine::expr::Notation;
use crate::engine::{Expr, Var};

pub static ENTRY: Entry = Entry {
    key: "series-parallel",
    label: "Series-parallel",
    name: "hairpin bank",
    body: Body::DoublePipe,
    counts: &[
        Count {
            key: "hot_branches",
            label: "Hot branches",
            noun: "hot branch",
            usual: 1,
            most: 24,
        },
        Count {
            key: "cold_branches",
            label: "Cold branches",
            noun: "cold branch",
            usual: 2,
            most: 24,
        },
    ],
    theory: |own, _| if own.counts.are_equal() { &counterflow::THEORY } else { &THEORY },
    inside: Inside::Strands(
        "Share of the area, along the stream in series",
        |own, _, [hot, cold]| {
            let (series, branches) = division(own.counts);
            Network::new(blocks(branches), series.pick([hot, cold], [cold, hot])).strands(series)
        },
    ),
    icon: Icon {
        wall: "M12 13h17v14H12zM35 13h17v14H35z",
        hot: "M4 17h55m-5-4 5 4-5 4",
        cold: "M27 38V23H14V33M50 38V23H37V33",
    },
    sketch: draw,
    source: "Kern, Process Heat Transfer, Chapter 6",
    checked: Checked {
        case: "arrangement=series-parallel; cold_branches=6; hot.inlet=300 °F; hot.outlet=200 °F; \
               cold.inlet=190 °F; cold.outlet=220 °F",
        gives: &[("mean_difference", 26.704 / 1.8)],
        within: 5e-5,
        against: "Kern's Example 6.2, worked again from his equation",
    },
};

static THEORY: Theory = Theory::solved_forwards(
    transfer,
    printed,
    |flow| {
        let (series, branches) = division(flow.counts);
        format!(
            "The {} stream, s, passes {branches} counterflow units in series, each with its own \
             share of the other stream. $P_1$ is its temperature effectiveness in one of them.",
            series.name()
        )
    },
    which_is_min,
);

/// The stream in series, and how many branches of the other it meets. Where both divide, the bank is
/// so many equal banks side by side.
fn division(branches: Counts) -> (Side, u32) {
    let [hot, cold] = Side::BOTH.map(|side| branches.of(side));
    if hot <= cold { (Side::Hot, cold / hot) } else { (Side::Cold, hot / cold) }
}

fn transfer(flow: Flow, ntu: f64, cr: f64) -> Transfer {
    let (series, branches) = division(flow.counts);
    let n = f64::from(branches);
    if flow.min == series && n * cr < 1.0 {
        return Transfer::from_ln_shortfall(
            n * Transfer::counterflow(ntu / n, n * cr).ln_shortfall(),
        );
    }
    let p = |ntu: f64, r: f64| -(n * (-counterflow_p([ntu / n, n * r])).ln_1p()).exp_m1();
    let effectiveness = if flow.min == series { p(ntu, cr) } else { p(ntu * cr, 1.0 / cr) / cr };
    Transfer::at_most_counterflow(effectiveness, ntu, cr)
}

fn printed(flow: Flow, ntu: Expr, cr: Var) -> Printed {
    let (series, branches) = division(flow.counts);
    let n = f64::from(branches);
    let p = |ntu: Expr, r: Expr| {
        let call = Notation::Call("P_c".into());
        let one = Expr::function(call, vec![ntu / n, n * r], Box::new(counterflow_p));
        1.0 - (1.0 - one.named("P_1")).pow(n)
    };
    if flow.min == series {
        p(ntu, cr.into())
    } else {
        p((ntu * cr).named("NTU_s"), (1.0 / cr).named("R_s")).named("P_s") / cr
    }
    .into()
}

fn blocks(branches: u32) -> Vec<Block> {
    let share = 1.0 / f64::from(branches);
    let block = |i: usize| Block {
        ways: [
            Way { junctions: [if i == 0 { 0 } else { 2 + i }, 3 + i], share: 1.0 },
            Way { junctions: [1, 2], share },
        ],
        area: share,
        is_counterflow: true,
        span: [i as f64 * share, (i + 1) as f64 * share],
    };
    (0..branches as usize).map(block).collect()
}

fn draw(sketch: &mut Sketch, own: Arrangement) -> f64 {
    const MOST_DRAWN: u32 = 4;
    let (series, branches) = division(own.counts);
    let (shared, drawn) = (series.other(), branches.min(MOST_DRAWN));
    if drawn < branches || Side::BOTH.iter().all(|&side| own.counts.of(side) > 1) {
        sketch.remark = " (part drawn)";
    }
    let width = 216.0 / f64::from(drawn);
    for i in 0..drawn {
        let [left, right] = [5.0, width - 5.0].map(|x| 112.0 + width * f64::from(i) + x);
        sketch.path(
            &format!("wall {}-wash", shared.name()),
            &format!("M{left} 58H{right}v34H{left}z"),
        );
        let [entry, exit] = [right - 7.0, left + 7.0];
        let path = [
            [321.0, 42.0],
            [entry, 42.0],
            [entry, 67.0],
            [exit, 67.0],
            [exit, 108.0],
            [124.0, 108.0],
        ];
        sketch.pipe(&format!("{} faint", shared.name()), &path, 5.0);
        sketch.arrowhead(shared.name(), [entry, 67.0], [f64::midpoint(left, right) - 3.0, 67.0]);
    }
    sketch.pipe(series.name(), &[[96.0, 82.0], [346.0, 82.0]], 0.0);
    sketch.pipe(shared.name(), &[[321.0, 6.0], [321.0, 42.0]], 0.0);
    sketch.pipe(shared.name(), &[[124.0, 108.0], [124.0, 138.0]], 0.0);
    sketch.write((series, true), [92.0, 68.0], "end", false, false);
    sketch.write((series, false), [352.0, 68.0], "start", false, false);
    sketch.write_at_nozzle((shared, true), [321.0, 33.0], true);
    sketch.write_at_nozzle((shared, false), [124.0, 128.0], false);
    144.0
}
