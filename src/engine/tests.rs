//! The engine on a problem that is not heat transfer: a box of known volume and surface.

use super::branch::{Arm, Branch, Fork, Solver, explore};
use super::effort;
use super::model::{Model, System};
use super::outcome::Run;
use super::relation::{Formula, Method, Relation};
use super::replay::Replay;
use super::solve::plan_and_run;
use super::step::Step;
use super::values::{Set, Values};
use super::variable::{Definition, Var, instances, variables};

variables! {
    pub struct Edge {
        length = Definition::new("{name}", "{name} of the box", "{sub}", Length, Positive)
            .typical(2.0)
            .input("");
    }
}

variables! {
    pub struct Solid {
        volume = Definition::new("volume", "volume", "V", Number, Positive).input("");
        surface = Definition::new("surface", "surface", "S", Area, Positive).input("");
    }
}

instances! {
    ACROSS: Edge { name: "width", sub: "w" }
    ALONG: Edge { name: "depth", sub: "d" }
    UP: Edge { name: "height", sub: "h" }
    SOLID: Solid {}
}

const VARIABLES: &[Var] = &[ACROSS.length, ALONG.length, UP.length, SOLID.volume, SOLID.surface];
const ONLY: Method = Method("only");

fn model() -> Model {
    let [w, d, h] = [ACROSS, ALONG, UP].map(|edge| edge.length);
    Model::new(System {
        variables: VARIABLES,
        relations: vec![
            Relation::new(SOLID.volume, w * d * h, ""),
            Relation::new(SOLID.surface, 2.0 * (w * d + d * h + h * w), ""),
        ],
        sample: vec![(w, 1.3), (d, 2.9)],
        guesses: Vec::new(),
        robust: Set::default(),
        choose_method: |_, _| ONLY,
        loop_method: ONLY,
        second_start: Vec::new(),
    })
}

fn solve(givens: &[(Var, f64)]) -> Vec<Run> {
    let mut given = Values::default();
    givens.iter().for_each(|&(q, value)| given[q] = value);
    plan_and_run(
        &model(),
        &|planner| planner.plan(given.known(), ONLY, false),
        &given,
        None,
        &|_| false,
    )
    .1
}

#[test]
fn a_replay_along_many_places_stops_at_the_first_that_fails_or_is_refused() {
    let ([w, d, h], surface) = ([ACROSS, ALONG, UP].map(|edge| edge.length), SOLID.surface);
    let formulas = [
        Formula::new(d, 100.0 - w, ""),
        Formula::new(h, w * d, "").computed_by([], move |v| v[w] * v[d]),
        Formula::new(SOLID.volume, (h + w).pow(1.5) / surface, ""),
    ];
    let mut steps = formulas.map(|formula| Step::Apply(formula.into())).into();
    let replay = Replay::take(&mut steps, w.into());
    let places: Vec<_> = (1..=120).map(f64::from).collect();
    // The depth is no longer positive at a width of 100.
    for (widest, count) in [(200.0, 99), (64.0, 64), (40.0, 40), (0.0, 0)] {
        let (mut values, mut volumes) = (Values::default(), Vec::new());
        values[surface] = 3.0;
        let taken = replay.run_along(&mut values, (w, &places), &mut |values| {
            volumes.extend((values[w] <= widest).then_some(values[SOLID.volume]));
            values[w] <= widest
        });
        assert_eq!((taken, volumes.len()), (count, count));
        for (volume, w) in volumes.iter().zip(&places) {
            assert!((volume * 3.0 / (w * (101.0 - w)).powf(1.5) - 1.0).abs() < 1e-14, "{w}");
        }
    }
}

#[test]
fn a_relation_is_rearranged() {
    let runs = solve(&[(ACROSS.length, 2.0), (ALONG.length, 3.0), (SOLID.volume, 24.0)]);
    assert_eq!((runs[0].values[UP.length], runs[0].values[SOLID.surface]), (4.0, 52.0));
    assert_eq!((UP.length.key(), UP.length.label()), ("height", "Height of the box"));
}

#[test]
fn a_search_stops_when_its_effort_is_spent() {
    let givens = [(UP.length, 4.0), (SOLID.volume, 24.0), (SOLID.surface, 52.0)];
    let roots = || solve(&givens).iter().filter(|run| run.fault.is_none()).count();
    assert_eq!(effort::limited(50, roots), Err(0));
    assert_eq!(effort::limited(50, || effort::limited(1_000_000, roots)), Err(Err(0)));
    assert_eq!(effort::limited(1_000_000, roots), Ok(2));
    assert_eq!(roots(), 2);
}

#[test]
fn a_search_finds_both_roots_of_any_input() {
    let runs = solve(&[(UP.length, 4.0), (SOLID.volume, 24.0), (SOLID.surface, 52.0)]);
    let widths: Vec<_> =
        runs.iter().map(|run| (run.values[ACROSS.length] * 1e9).round() / 1e9).collect();
    assert_eq!(widths, [2.0, 3.0]);
}

#[test]
fn the_later_of_the_givens_is_the_spare_one() {
    let edges = Set::from([ACROSS.length, ALONG.length, UP.length]);
    assert_eq!(model().independent(edges | SOLID.volume), edges);
    assert_eq!(model().sources(edges, SOLID.volume), edges);
}

/// Takes a number to solve any problem that it does not disprove.
struct Numbers;

impl Solver for Numbers {
    type Problem = i32;
    type Solution = i32;
    type Refusal = i32;

    fn solve(&self, arm: &Arm<i32>) -> Vec<Result<i32, i32>> {
        vec![if arm.is_disproved(&Values::default()) {
            Err(arm.supposed)
        } else {
            Ok(arm.supposed)
        }]
    }
}

#[test]
fn each_kind_of_branch_keeps_the_arms_that_it_should() {
    fn even(number: i32) -> Arm<i32> {
        Arm::new(number).disproved_by(|number, _| number % 2 == 1)
    }
    let outcomes = |start, fork: Fork<i32>| explore(&Numbers, &even(start), &[fork]);
    assert_eq!(outcomes(0, |_| Branch::Every(vec![even(1), even(2)])), [Err(1), Ok(2)]);
    assert_eq!(outcomes(0, |_| Branch::Prefer(even(2))), [Ok(2)]);
    assert_eq!(outcomes(0, |_| Branch::Prefer(even(1))), [Ok(0)]);
    assert_eq!(outcomes(1, |_| Branch::Otherwise(vec![even(3), even(4), even(6)])), [Ok(4)]);
    assert_eq!(outcomes(1, |_| Branch::Otherwise(vec![even(3)])), [Err(1)]);
    // An arm answers to the tests of the forks before it too.
    assert_eq!(outcomes(0, |_| Branch::Only(5)), [Err(5)]);
}
