//! What a duty asks of an arrangement, and which arrangement would do better.

use crate::arrangements::{Arrangement, Side};
use crate::components::instances::{CORE, TEMPERATURES};
use crate::components::message::Remedy;
use crate::components::problem::Problem;
use crate::engine::Values;
use crate::units::Figure;

/// The F below which a design is poor practice.
pub const SOUND_F: f64 = 0.8;

/// The F below which it is too near its limit to rely on.
pub const POOR_F: f64 = 0.75;

/// What a duty asks of an exchanger, whatever its size.
#[derive(Clone, Copy, PartialEq)]
pub struct Demand {
    pub effectiveness: f64,
    pub cr: f64,
    pub min: Side,
}

impl Demand {
    /// From ε and Cr where `values` has them for the supposed `min`, or else from the four
    /// temperatures.
    pub fn of(values: &Values, min: Side) -> Option<Self> {
        if (0.0..=1.0).contains(&values[CORE.cr]) && values[CORE.effectiveness] > 0.0 {
            return Some(Self {
                effectiveness: values[CORE.effectiveness],
                cr: values[CORE.cr],
                min,
            });
        }
        let [hot_in, hot_out, cold_in, cold_out] = TEMPERATURES.map(|q| values[q]);
        let (fall, rise) = (hot_in - hot_out, cold_out - cold_in);
        let (min, most, least) =
            if fall >= rise { (Side::Hot, fall, rise) } else { (Side::Cold, rise, fall) };
        (least >= 0.0 && most > 0.0 && hot_in > cold_in).then(|| Self {
            effectiveness: most / (hot_in - cold_in),
            cr: least / most,
            min,
        })
    }

    /// F in `arrangement`, if it can meet the demand.
    pub fn correction(self, arrangement: Arrangement, tube: Side) -> Option<f64> {
        let flow = arrangement.flow(tube, self.min);
        let ntu = flow.ntu_from_effectiveness(self.effectiveness, self.cr);
        ntu.is_finite().then(|| flow.correction(ntu, self.cr))
    }

    /// A sentence on the arrangement nearest to the problem's that does well, with the offer to
    /// switch to it.
    pub fn better_arrangement(self, problem: &Problem) -> (String, Remedy) {
        let (arrangement, tube) = (problem.options.arrangement, problem.options.tube_side);
        let candidates: Vec<_> = match arrangement.shell() {
            Some(_) => arrangement.with_more_shells(11).collect(),
            None if arrangement.is_parallel() || arrangement.is_double_pipe() => Vec::new(),
            None if arrangement.is_plates() => {
                vec![arrangement.with_counts([arrangement.counts.of(Side::Hot); 2])]
            }
            None if arrangement.is_bank() => {
                let (rows, passes) = (arrangement.counts.rows(), arrangement.counts.passes());
                let even =
                    (passes + 1..=rows.min(12)).filter(|&passes| rows.is_multiple_of(passes));
                even.map(|passes| arrangement.with_counts([rows, passes])).collect()
            }
            None => vec![Arrangement::unmixed_crossflow()],
        };
        let sound = candidates.into_iter().find_map(|other| {
            Some((other, self.correction(other, tube).filter(|&f| f >= SOUND_F)?))
        });
        let (other, f) = sound.unwrap_or((Arrangement::counterflow(), 1.0));
        let f = Figure::plain(f, 2);
        let text = match other.shell() {
            Some(shell) => format!("{} give F = {f}", shells_in_words(shell.shells)),
            None if other == Arrangement::counterflow() => {
                "counterflow can do it with no correction".into()
            }
            None => format!("{} gives F = {f}", other.in_a_sentence()),
        };
        (text, Remedy::Choose(format!("Use {}", other.name()), Arrangement::options(other)))
    }
}

pub fn shells_in_words(shells: u32) -> String {
    match ["one shell pass", "two shells", "three shells", "four shells"].get(shells as usize - 1) {
        Some(words) => (*words).into(),
        None => format!("{shells} shells"),
    }
}
