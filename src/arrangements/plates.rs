//! A pack of plates with any passes on each side, which advance against each other. The pack is
//! taken to be large, so that its end plates and its pass boundaries make no difference.

use super::arrangement::{Arrangement, Body, Entry, Inside};
use super::counterflow;
use super::counts::{Count, Counts};
use super::flow::{Theory, which_is_min};
use super::network::{Block, Network, Way};
use super::side::Side;
use super::sketch::{Icon, Sketch};
use crate::checked::Checked;

pub static ENTRY: Entry = Entry {
    key: "plate",
    label: "Plates",
    name: "plate pack",
    body: Body::Plates,
    counts: &[
        Count { key: "hot_passes", label: "Hot passes", noun: "hot pass", usual: 1, most: 8 },
        Count { key: "cold_passes", label: "Cold passes", noun: "cold pass", usual: 1, most: 8 },
    ],
    theory: |own, _| if own.counts.are_equal() { &counterflow::THEORY } else { &THEORY },
    inside: Inside::Strands("Share of the pack, from the hot inlet", |own, _, ntus| {
        Network::new(blocks(own.counts), ntus).strands(Side::Hot)
    }),
    icon: Icon {
        wall: "M14 5v30M23 5v30M32 5v30M41 5v30M50 5v30",
        hot: "M18.5 3v33m-3-4 3 4 3-4M36.5 3v33m-3-4 3 4 3-4",
        cold: "M27.5 37V4m-3 4 3-4 3 4M45.5 37V4m-3 4 3-4 3 4",
    },
    sketch: draw,
    source: "Kandlikar and Shah's relations for many plates, as in ht 1.2",
    checked: Checked {
        case: "arrangement=plate; hot_passes=2; cold_passes=4; hot.capacity=1500 W/K; \
               cold.capacity=4030 W/K; UA=1974 W/K",
        gives: &[("effectiveness", 0.663_446_086_9)],
        within: 1e-9,
        against: "ht's temperature_effectiveness_plate",
    },
};

static THEORY: Theory = Theory::solved_forwards(
    |flow, ntu, cr| {
        let ntus = flow.min.pick([ntu, ntu * cr], [ntu * cr, ntu]);
        Network::new(blocks(flow.counts), ntus).transfer(ntu, cr)
    },
    |flow, ntu, cr| flow.as_function("f_pack", ntu, cr).into(),
    |_| {
        "The pack is cut wherever either stream turns. Each piece is in parallel flow or \
         counterflow, and the effectiveness comes from solving them together."
            .into()
    },
    which_is_min,
);

/// The hot stream is the first. Of the two ways to pipe the cold one, this is the one with more of
/// the area in counterflow.
fn blocks(passes: Counts) -> Vec<Block> {
    let [hot, cold] = Side::BOTH.map(|side| passes.of(side) as usize);
    let junction =
        |first: usize, done: usize| if done == 0 { first } else { 1 + first * hot + done };
    let (mut blocks, mut start, length) = (Vec::new(), 0, hot * cold);
    // In units of which a hot pass has `cold` and a cold pass has `hot`.
    while start < length {
        let (i, j) = (start / cold, start / hot);
        let end = ((i + 1) * cold).min((j + 1) * hot);
        let way = |first, done, width: usize| Way {
            junctions: [junction(first, done), junction(first, done + 1)],
            share: (end - start) as f64 / width as f64,
        };
        blocks.push(Block {
            ways: [way(0, i, cold), way(1, cold - 1 - j, hot)],
            area: (end - start) as f64 / length as f64,
            is_counterflow: (i + j).is_multiple_of(2),
            span: [start, end].map(|place| place as f64 / length as f64),
        });
        start = end;
    }
    let counter: f64 = blocks.iter().filter(|each| each.is_counterflow).map(|each| each.area).sum();
    blocks.iter_mut().for_each(|block| block.is_counterflow ^= counter < 0.5 - 1e-9);
    blocks
}

fn draw(sketch: &mut Sketch, own: Arrangement) -> f64 {
    const PAIRS: u32 = 12;
    let (left, pitch, [top, bottom]) = (124.0, 8.0, [44.0, 124.0]);
    let right = left + 2.0 * pitch * f64::from(PAIRS);
    let plates = (0..=2 * PAIRS).map(|i| format!("M{} 50v68", left + pitch * f64::from(i)));
    sketch.path("wall", &plates.collect::<String>());
    let first_is_counter = blocks(own.counts)[0].is_counterflow;
    for (side, passes) in Side::BOTH.into_iter().zip(own.counts.in_order()) {
        let [top, bottom] = side.pick([top, bottom], [top - 7.0, bottom + 7.0]);
        let place = |pair: u32| left + pitch * (f64::from(2 * pair) + side.pick(0.5, 1.5));
        let starts_down = side == Side::Hot || !first_is_counter;
        let ends = |pass: u32| {
            if pass.is_multiple_of(2) == starts_down { [top, bottom] } else { [bottom, top] }
        };
        // Along the flow, with the level of the header that leads to each channel and from it.
        let mut channels: Vec<_> =
            (0..PAIRS).map(|pair| (place(pair), ends(pair * passes / PAIRS))).collect();
        if side == Side::Cold {
            channels.reverse();
        }
        let [entry, exit] = side.pick([left - 20.0, right + 20.0], [right + 20.0, left - 20.0]);
        let faint = format!("{} faint", side.name());
        let mut header = entry;
        for pass in channels.chunk_by(|a, b| a.1 == b.1) {
            let ([from, to], last) = (pass[0].1, pass[pass.len() - 1].0);
            sketch.pipe(&faint, &[[header, from], [last, from]], 0.0);
            header = pass[0].0;
            for &(x, _) in pass {
                sketch.pipe(&faint, &[[x, from], [x, to]], 0.0);
                sketch.arrowhead(side.name(), [x, from], [x, 84.0 + (to - from).signum() * 8.0]);
            }
        }
        let [first, last] = [channels[0].1[0], channels[channels.len() - 1].1[1]];
        sketch.pipe(side.name(), &[[header, last], [exit, last]], 0.0);
        for (is_inlet, x, y) in [(true, entry, first), (false, exit, last)] {
            let (x, anchor) = if x < left { (x - 4.0, "end") } else { (x + 6.0, "start") };
            // Where both streams have a port in one corner, the outer port's label stands further out.
            let y = match (y < 84.0, side) {
                (true, Side::Hot) => 60.0,
                (true, Side::Cold) => 12.0,
                (false, Side::Hot) => 104.0,
                (false, Side::Cold) => 146.0,
            };
            sketch.write((side, is_inlet), [x, y], anchor, false, false);
        }
    }
    180.0
}
