//! Puts the steps of one part in the order in which a person would write them.

use super::content::{Step, Trials};
use super::math::Text;
use crate::components::{
    BORE, COLD_SIDE, CORE, HOT_SIDE, INNER_FILM, OUTER_FILM, SHELL_SIDE, STREAMS, TUBE_SIDE, WALL,
};
use crate::engine::{Set, Var};
use crate::numeric::sort_by_number;

/// With this many steps, a solution has headings and states its answer first.
pub const LONG: usize = 20;

/// What a group of steps is about. No step uses one of a later topic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Topic {
    Streams,
    TubeSide,
    ShellSide,
    HotSide,
    ColdSide,
    Overall,
    Thermal,
    Drops,
}

impl Topic {
    pub fn title(self) -> &'static str {
        match self {
            Self::Streams => "Streams and properties",
            Self::TubeSide => "Tube side",
            Self::ShellSide => "Shell side",
            Self::HotSide => "Hot side",
            Self::ColdSide => "Cold side",
            Self::Overall => "Overall coefficient",
            Self::Thermal => "Thermal performance",
            Self::Drops => "Pressure drops",
        }
    }

    /// None for a variable that belongs with whatever first needs it.
    pub fn of(q: Var) -> Option<Self> {
        let is_of_a_stream = STREAMS.iter().any(|s| {
            s.properties().contains(&q) || [s.flow, s.capacity, s.outlet, s.mean].contains(&q)
        });
        let topics: [(Self, &[Var]); 7] = [
            (Self::HotSide, &[HOT_SIDE.re, HOT_SIDE.pr, HOT_SIDE.h]),
            (Self::ColdSide, &[COLD_SIDE.re, COLD_SIDE.pr, COLD_SIDE.h]),
            (Self::TubeSide, &[TUBE_SIDE.re, TUBE_SIDE.pr, TUBE_SIDE.h, BORE.re, BORE.h]),
            (Self::ShellSide, &[SHELL_SIDE.re, SHELL_SIDE.pr, SHELL_SIDE.h]),
            (Self::Overall, &[WALL.u, WALL.clean_u, OUTER_FILM.wall, INNER_FILM.wall]),
            (Self::Thermal, &[CORE.lmtd, CORE.f, CORE.ntu, CORE.effectiveness]),
            (
                Self::Drops,
                &[TUBE_SIDE.drop, SHELL_SIDE.drop, BORE.drop, HOT_SIDE.drop, COLD_SIDE.drop],
            ),
        ];
        let listed = topics.iter().find(|topic| topic.1.contains(&q)).map(|topic| topic.0);
        listed.or(is_of_a_stream.then_some(Self::Streams))
    }
}

/// A step that has yet to be given its place.
pub struct Draft {
    pub step: Step,
    pub uses: Set,
    pub finds: Set,
    pub topic: Option<Topic>,
    /// For a value that is read from a fluid's data, its row in the table of such values.
    pub row: Option<Vec<String>>,
}

/// The steps in their order. In a long solution, the first of each topic comes with that topic.
pub fn arranged(mut drafts: Vec<Draft>) -> Vec<(Option<Topic>, Step)> {
    compare_capacities_last(&mut drafts);
    let is_long = drafts.len() >= LONG;
    let topics = if is_long { topics(&drafts) } else { vec![Topic::Thermal; drafts.len()] };
    // Look-ups wait for all the steps that need none of them, so that they fall together.
    let is_a_new_round = |used: &Draft, user: &Draft| used.row.is_some() && user.row.is_none();
    let rounds = forwards(
        &drafts,
        |_| 0,
        |round, used, user| round + usize::from(is_a_new_round(used, user)),
    );
    let is_look_up = |i: usize| drafts[i].row.is_some();
    let mut order: Vec<_> = (0..drafts.len()).collect();
    sort_by_number(&mut order, |&i| (2 * rounds[i] + usize::from(is_look_up(i))) as f64);
    sort_by_number(&mut order, |&i| f64::from(topics[i] as u8));

    let runs: Vec<_> =
        order.chunk_by(|&a, &b| topics[a] == topics[b] && is_look_up(a) && is_look_up(b)).collect();
    let (mut steps, mut last) = (Vec::new(), None);
    for run in runs {
        let topic = Some(topics[run[0]]).filter(|_| is_long);
        let step = match run {
            &[only] => std::mem::take(&mut drafts[only].step),
            _ => table(&run.iter().map(|&i| &drafts[i]).collect::<Vec<_>>()),
        };
        steps.push((topic.filter(|_| topic != last), step));
        last = topic;
    }
    steps
}

/// C_min is a choice between two capacity rates, so it waits for both unless they wait for it.
fn compare_capacities_last(drafts: &mut Vec<Draft>) {
    let capacities: Set = STREAMS.iter().map(|s| s.capacity).collect();
    let Some(choice) = drafts.iter().position(|each| each.finds == CORE.min_capacity.into()) else {
        return;
    };
    let (mut waiting, mut held, mut rest) = (drafts[choice].finds, Vec::new(), Vec::new());
    let mut later = drafts.split_off(choice).into_iter();
    held.extend(later.next());
    for draft in later {
        if draft.uses.meets(waiting) {
            waiting = waiting | draft.finds;
            held.push(draft);
        } else {
            rest.push(draft);
        }
    }
    held[0].uses = held[0].uses | (capacities - waiting);
    // A held step may use any step that came before it, so those are not passed over.
    let needed = held.iter().fold(Set::default(), |all, each| all | each.uses);
    let end = rest.iter().rposition(|each| each.finds.meets(needed)).map_or(0, |i| i + 1);
    let after = rest.split_off(end);
    drafts.extend(rest.into_iter().chain(held).chain(after));
}

/// For each step, the greatest of its `own` value and those `passed` on by the steps that it uses.
fn forwards<T: Copy + Ord>(
    drafts: &[Draft],
    own: impl Fn(&Draft) -> T,
    passed: impl Fn(T, &Draft, &Draft) -> T,
) -> Vec<T> {
    let mut all: Vec<T> = Vec::new();
    for draft in drafts {
        let used = drafts.iter().zip(&all).filter(|pair| pair.0.finds.meets(draft.uses));
        all.push(used.map(|(used, &value)| passed(value, used, draft)).fold(own(draft), T::max));
    }
    all
}

/// A step has its own topic, or a later one if it must wait for that. One with no topic of its own
/// joins the first step that uses it.
fn topics(drafts: &[Draft]) -> Vec<Topic> {
    let mut topics =
        forwards(drafts, |draft| draft.topic.unwrap_or(Topic::Streams), |topic, _, _| topic);
    for (i, draft) in drafts.iter().enumerate().rev().filter(|each| each.1.topic.is_none()) {
        let users = (i + 1..drafts.len()).filter(|&later| drafts[later].uses.meets(draft.finds));
        topics[i] = users.map(|user| topics[user]).min().unwrap_or(topics[i].max(Topic::Thermal));
    }
    topics
}

fn table(look_ups: &[&Draft]) -> Step {
    let sources: Vec<_> = look_ups.iter().map(|each| &each.step.reason).collect();
    let trials = Trials {
        headings: ["Property", "Symbol", "Value", "Read at"].map(String::from).into(),
        rows: look_ups.iter().filter_map(|each| each.row.clone()).collect(),
    };
    let reason = Text::joined(&sources);
    Step { reason, trials: Some(trials), ..Step::new("Properties from data", "", Vec::new()) }
}
