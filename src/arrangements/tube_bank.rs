//! Rows of tubes with an unmixed stream across them, as in an air cooler. The tube passes advance
//! against that stream, reverse at each header and mix there.

use super::arrangement::{Arrangement, Body, Entry, Inside, Strand};
use super::counts::Count;
use super::flow::{Flow, Theory};
use super::row_by_row::Bank;
use super::side::Side;
use super::sketch::{Icon, Sketch};
use super::transfer::Transfer;
use crate::checked::Checked;

pub static ENTRY: Entry = Entry {
    key: "tube-bank",
    label: "Tube bank",
    name: "tube bank",
    body: Body::Bank,
    counts: &[
        Count { key: "rows", label: "Rows", noun: "row", usual: 4, most: 60 },
        Count { key: "tube_passes", label: "Tube passes", noun: "pass", usual: 1, most: 20 },
    ],
    theory: |_, _| &THEORY,
    inside: Inside::Strands("Share of the tubes' length", strands),
    icon: Icon {
        wall: "M12 10h40v20H12z",
        hot: "M4 15h48v10H5m4-3-4 3 4 3",
        cold: "M22 39V2m-3 4 3-4 3 4M32 39V2m-3 4 3-4 3 4M42 39V2m-3 4 3-4 3 4",
    },
    sketch: draw,
    source: "The energy equations of the rows, solved exactly; Nicole's cases, as in ht 1.2",
    checked: Checked {
        case: "arrangement=tube-bank; tube_side=hot; rows=2; tube_passes=2; \
               hot.capacity=3900 W/K; cold.capacity=3830 W/K; UA=2951 W/K",
        gives: &[("effectiveness", 0.431_069_315_4)],
        within: 1e-9,
        against: "ht's temperature_effectiveness_air_cooler",
    },
};

static THEORY: Theory = Theory::solved_forwards(
    transfer,
    |flow, ntu, cr| flow.as_function("f_bank", ntu, cr).into(),
    |_| {
        "The outer stream crosses the rows unmixed, and the tube stream mixes in each header. The \
         effectiveness comes from solving the energy equations of all the rows together."
            .into()
    },
    |flow| if flow.min_in_tubes { " Cmin is in the tubes." } else { " Cmin is outside the tubes." },
);

fn transfer(flow: Flow, ntu: f64, cr: f64) -> Transfer {
    let effectiveness = if flow.min_in_tubes {
        Bank::new(flow.counts, ntu * cr, ntu).outer_change() / cr
    } else {
        Bank::new(flow.counts, ntu, ntu * cr).outer_change()
    };
    Transfer::at_most_counterflow(effectiveness, ntu, cr)
}

fn strands(own: Arrangement, tube: Side, [hot, cold]: [f64; 2]) -> Vec<Strand> {
    let bank = Bank::new(own.counts, tube.pick(cold, hot), tube.pick(hot, cold));
    let mut strands = Vec::new();
    for lane in 0..bank.lanes {
        let mut add = |side, points: Vec<[f64; 2]>, label: Option<String>| {
            let points = points.into_iter().map(|[x, t]| [x, tube.pick(t, 1.0 - t)]).collect();
            strands.push(Strand { side, points, label: label.filter(|_| lane == 0) });
        };
        let (rows, leaving) = bank.temperatures(lane, 24);
        let is_few = rows.len() <= 8;
        for (index, points) in rows.into_iter().enumerate() {
            add(tube, points, is_few.then(|| format!("Row {}", index + 1)));
        }
        add(tube.other(), leaving, Some("Leaving the last row".into()));
    }
    strands
}

fn draw(sketch: &mut Sketch, own: Arrangement) -> f64 {
    const MOST_DRAWN: u32 = 8;
    let (tube, outer) = (sketch.tube, sketch.tube.other());
    let passes = own.counts.passes().min(MOST_DRAWN);
    let per_pass = (own.counts.rows() / passes).clamp(1, MOST_DRAWN / passes);
    if passes != own.counts.passes() || passes * per_pass != own.counts.rows() {
        sketch.remark = " (simplified)";
    }
    let ([left, right], rows) = ([134.0, 306.0], passes * per_pass);
    let level = |row: u32| (46.0 + 76.0 * (f64::from(row) + 0.5) / f64::from(rows)).round();
    sketch.path(&format!("wall {}-wash", outer.name()), "M142 44h156v80H142z");
    for x in [165.0, 202.0, 238.0, 275.0] {
        sketch.pipe(outer.name(), &[[x, 142.0], [x, 26.0]], 0.0);
    }
    for row in 0..rows {
        let pass = row / per_pass;
        let [from, to] = if pass.is_multiple_of(2) { [left, right] } else { [right, left] };
        let next = ((pass + 1) * per_pass).min(rows - 1);
        let path = [
            [from, level(pass * per_pass)],
            [from, level(row)],
            [to, level(row)],
            [to, level(next)],
        ];
        sketch.path(tube.name(), &format!("M{}", path.map(|[x, y]| format!("{x} {y}")).join("L")));
        sketch.arrowhead(tube.name(), [from, level(row)], [220.0 + (to - from) / 40.0, level(row)]);
    }
    let (top, bottom, ends_left) = (level(0), level(rows - 1), passes.is_multiple_of(2));
    sketch.pipe(tube.name(), &[[100.0, top], [left, top]], 0.0);
    sketch.write((tube, true), [96.0, top + 8.0], "end", false, true);
    let ([from, to], anchor) =
        if ends_left { ([left, 100.0], "end") } else { ([right, 340.0], "start") };
    sketch.pipe(tube.name(), &[[from, bottom], [to, bottom]], 0.0);
    sketch.write((tube, false), [to + (to - from) / 7.0, bottom], anchor, false, false);
    sketch.write((outer, true), [220.0, 158.0], "middle", true, false);
    sketch.write((outer, false), [220.0, 17.0], "middle", true, false);
    180.0
}
