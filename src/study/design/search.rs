//! Searches standard shell-and-tube hardware for the smallest units that meet a duty.

use super::findings::{Candidate, Findings, Loads};
use super::rater::{Rater, sample_unit};
use super::space::{Space, ordinary_case};
use super::verdict::Outcome;
use crate::advice::{Report, analyse};
use crate::case::Case;
use crate::components::{CORE, LIMITS, Level, Message, Problem, TEMPERATURES, WALL};
use crate::engine::Values;
use crate::numeric::sort_by_number;
use crate::sheet::Solution;
use crate::study::job::Job;

const SMALLEST_LISTED: usize = 10;
const TRADE_OFFS_LISTED: usize = 8;

pub struct Design {
    /// An ordinary case, and its solution.
    pub case: Case,
    pub values: Values,
    /// Its own warnings and notes.
    pub messages: Vec<Message>,
    /// The sum of both sides' pressure drops.
    pub drop: f64,
    /// Whether no other unit has both less area and less pressure drop.
    pub is_trade_off: bool,
}

impl Design {
    /// Its case with the title and notes of the design case `open`, which may have changed since
    /// the search.
    pub fn named_after(&self, open: &Case, number: u32) -> Case {
        let mut case = self.case.clone().titled(design_title(open, number));
        case.notes.clone_from(&open.notes);
        case
    }
}

fn design_title(design: &Case, number: u32) -> String {
    match design.title.trim() {
        "" => format!("Design {number}"),
        title => format!("{title}: design {number}"),
    }
}

pub struct Search {
    case: Case,
    pub problem: Problem,
    streams: Solution,
    space: Space,
    /// What each frame's rater starts from. None where there is no hardware to try.
    sample: Option<Problem>,
    findings: Findings,
    /// By frame, from its first shell to its last. None where the frame is not rated.
    raters: Vec<Option<Rater>>,
    /// The limits of some frame that could be rated.
    limits: Option<Loads>,
    /// Counts the shell diameters of every frame.
    done: usize,
    /// The units still to be rated as ordinary cases, the smallest last.
    shortlist: Vec<(Candidate, bool)>,
    pub designs: Vec<Design>,
    /// The area and the pressure drop of every unit that fits.
    pub cloud: Vec<[f64; 2]>,
    pub messages: Vec<Message>,
}

impl Search {
    /// None until the givens fix the duty.
    pub fn new(case: &Case, report: &Report, chosen: usize) -> Option<Self> {
        let streams = report.solutions.get(chosen)?.clone();
        let has_duty =
            streams.values.known().covers(TEMPERATURES) && streams.values[CORE.duty] > 0.0;
        if !case.is_design() || !has_duty {
            return None;
        }
        let space = Space::new(case, &report.problem, &streams);
        Some(Self {
            sample: sample_unit(case, &report.problem.given, &space),
            space,
            case: case.clone(),
            problem: report.problem.clone(),
            streams,
            findings: Findings::new(),
            raters: Vec::new(),
            limits: None,
            done: 0,
            shortlist: Vec::new(),
            designs: Vec::new(),
            cloud: Vec::new(),
            messages: Vec::new(),
        })
    }

    /// How many combinations of hardware were rated, or ruled out by a bound.
    pub fn searched(&self) -> u64 {
        self.findings.searched
    }

    fn try_next_shell(&mut self) {
        let (index, place) = self.space.turn(self.done);
        if place == 0 {
            let frame = self.space.frames[index];
            let is_wanted = !frame.is_last_resort || !self.findings.has_fit();
            let rate = |sample| Rater::new(sample, &self.problem.given, &self.streams, frame);
            self.raters.push(self.sample.as_ref().filter(|_| is_wanted).and_then(rate));
        }
        if let Some(rater) = &mut self.raters[index] {
            self.limits.get_or_insert(rater.limits);
            rater.try_shell(self.space.shells[place], &self.space, &mut self.findings);
        }
        if place + 1 == self.space.shells.len() {
            self.raters[index] = None;
        }
    }

    fn draw_up_shortlist(&mut self) {
        let Findings { in_range, outside_range, .. } = &self.findings;
        let pool = if in_range.units.is_empty() { outside_range } else { in_range };
        let mut fitting = pool.units.clone();
        fitting.retain(|unit| unit.area <= pool.largest_area());
        sort_by_number(&mut fitting, |unit| unit.drop);
        sort_by_number(&mut fitting, |unit| (unit.area as f32).into());
        self.cloud = fitting.iter().map(|unit| [unit.area, unit.drop]).collect();
        fitting.dedup_by_key(|unit| unit.area as f32);

        let mut least = f64::INFINITY;
        let mut is_best = |unit: &Candidate| {
            unit.drop < least && {
                least = unit.drop;
                true
            }
        };
        let marked: Vec<_> = fitting.into_iter().map(|unit| (unit, is_best(&unit))).collect();
        let (smallest, larger) = marked.split_at(marked.len().min(SMALLEST_LISTED));
        let front: Vec<_> = larger.iter().filter(|entry| entry.1).collect();
        let spread = front.iter().rev().step_by(front.len().div_ceil(TRADE_OFFS_LISTED).max(1));
        self.shortlist = spread.copied().chain(smallest.iter().rev()).copied().collect();
    }

    /// Lists a unit if the full solver agrees that it meets the duty.
    fn confirm(&mut self, unit: Candidate, is_trade_off: bool) {
        let case = ordinary_case(&self.case, self.problem.units, unit.frame, unit.hardware);
        let case = case.titled(design_title(&self.case, self.designs.len() as u32 + 1));
        let (report, least) =
            (analyse(&case), self.problem.given.get(LIMITS.margin).unwrap_or(0.0));
        let sound = report.solutions.iter().position(|each| each.values[WALL.overdesign] >= least);
        let is_advice = |message: &Message| {
            matches!(message.level, Level::Warning | Level::Note)
                && message.keys != [WALL.overdesign.key()]
        };
        self.designs.extend(sound.map(|pick| Design {
            case,
            values: report.solutions[pick].values.clone(),
            messages: report.messages(pick).into_iter().filter(is_advice).collect(),
            drop: unit.drop,
            is_trade_off,
        }));
    }
}

impl Job for Search {
    fn advance(&mut self) -> f64 {
        let total = self.space.frames.len() * self.space.shells.len();
        if self.done < total {
            self.try_next_shell();
        } else if self.done == total {
            self.draw_up_shortlist();
        } else if let Some((unit, is_trade_off)) = self.shortlist.pop() {
            self.confirm(unit, is_trade_off);
        } else {
            let outcome = Outcome {
                case: &self.case,
                problem: &self.problem,
                streams: &self.streams.values,
                space: &self.space,
                findings: &self.findings,
                best: self.designs.first().map(|design| &design.messages[..]),
            };
            self.messages = outcome.messages(self.limits);
            return 1.0;
        }
        self.done += 1;
        // Most searches pass over the later frames.
        (self.done as f64 / (total + 1) as f64).min(0.98).sqrt()
    }
}
