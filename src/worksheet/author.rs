//! Writes the worksheet of a solution.

use std::rc::Rc;

use super::content::{Agreement, Entry, Step, Trials, Worksheet};
use super::equation::Writer;
use super::math::Text;
use super::{checks, trials};
use crate::components::core::methods::BY_LMTD;
use crate::components::passage::checks::comparisons;
use crate::components::{BORE, CORE, Problem, TUBE_SIDE};
use crate::engine;
use crate::engine::{Formula, Method, Role, Set, Var, leading_to, outputs};
use crate::equipment::Listed;
use crate::sheet::Solution;
use crate::text::capitalised;
use crate::units::{Figure, Kind};

/// What the reader has asked to see.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct View {
    /// A method in place of the teacher's choice.
    pub method: Option<Method>,
    /// Steps for all that follows, not only for the answers.
    pub everything: bool,
    /// What an exercise asks for, in place of the usual answers.
    pub asked: Set,
}

impl Worksheet {
    /// The givens alone, for a case with no solution.
    pub fn unsolved(problem: &Problem) -> Self {
        let writer = Writer { units: problem.units, values: &problem.given };
        Self {
            given: problem
                .typed
                .iter()
                .map(|(q, text)| Entry { quantity: *q, line: writer.given(*q, text) })
                .collect(),
            ..Self::default()
        }
    }

    /// Only so many steps, and nothing that gives the answers away.
    pub fn up_to(mut self, steps: usize) -> Self {
        self.steps.truncate(steps);
        Self { answers: Vec::new(), checks: Vec::new(), agreement: Vec::new(), ..self }
    }

    pub fn new(natural: &Solution, view: View) -> Self {
        let problem = natural.problem();
        let asked = view.asked & natural.values.known();
        let wanted = if asked.is_empty() { natural.answers() } else { asked.iter().collect() };
        let route = |solution: &Solution| {
            let steps = leading_to(&solution.steps, wanted.iter().copied().collect());
            outputs(&steps)
        };
        let (by_lmtd, by_ntu) = (Set::from([CORE.lmtd]), Set::from([CORE.ntu, CORE.effectiveness]));
        let shows_its_method = |solution: &Solution| {
            route(solution).meets(if solution.method == BY_LMTD { by_lmtd } else { by_ntu })
        };
        let other = natural
            .by_other_method()
            .filter(|other| shows_its_method(other) && route(other) != route(natural));
        let solution =
            other.as_ref().filter(|other| Some(other.method) == view.method).unwrap_or(natural);
        let writer = Writer { units: problem.units, values: &solution.values };

        let reported = solution.values.known().iter().filter(|q| q.role() != Role::Inner).collect();
        let steps = leading_to(
            &solution.steps,
            if view.everything { reported } else { wanted.iter().copied().collect() },
        );
        let mut author = Author {
            problem,
            writer,
            assumptions: (problem.equipment.assumptions)(problem)
                .iter()
                .map(|text| Text::new(text))
                .collect(),
            steps: Vec::new(),
        };
        steps.iter().for_each(|step| author.write(step));

        let compared = |other: &Solution| {
            let (lmtd, ntu) =
                if other.method == BY_LMTD { (other, natural) } else { (natural, other) };
            let figure =
                |solution: &Solution, q: Var| problem.units.show(solution.values[q], q.kind());
            let by_method = |q: Var| {
                leading_to(&natural.steps, q.into())
                    .iter()
                    .any(|step| step.outputs().meets(by_lmtd | by_ntu))
            };
            let both = wanted.iter().filter(|&&q| other.values.get(q).is_some() && by_method(q));
            both.map(|&q| Agreement {
                quantity: q,
                by_lmtd: figure(lmtd, q),
                by_ntu: figure(ntu, q),
            })
            .collect()
        };
        Self {
            given: Self::unsolved(problem).given,
            assumptions: author.assumptions,
            method: other.is_some().then_some(solution.method),
            steps: author.steps,
            find: wanted.clone(),
            answers: wanted
                .iter()
                .map(|&q| Entry { quantity: q, line: writer.answer(q) })
                .collect(),
            checks: checks::energy(problem, writer, problem.given.known() | outputs(&steps))
                .into_iter()
                .filter(|_| !wanted.is_empty())
                .collect(),
            agreement: other.as_ref().map(compared).unwrap_or_default(),
        }
    }
}

/// Turns the steps of a plan into those of a worksheet.
struct Author<'a> {
    problem: &'a Problem,
    writer: Writer<'a>,
    assumptions: Vec<Text>,
    steps: Vec<Step>,
}

impl Author<'_> {
    fn write(&mut self, step: &engine::Step) {
        let writer = self.writer;
        match step {
            // Until Cr is known, a value that depends on which stream has C_min is left open.
            engine::Step::Apply(formula)
                if (formula.inputs | formula.target).iter().any(|q| writer.values[q].is_nan()) => {}
            engine::Step::Apply(formula) => {
                let is_tube_nu = [TUBE_SIDE.nu, BORE.nu].contains(&formula.target);
                let mut step = writer.step(formula);
                step.trials = is_tube_nu.then(|| self.comparison()).flatten();
                self.steps.push(step);
            }
            engine::Step::Assume(formula) => {
                self.assumptions.push(Text::new(&formula.form(writer.values).reason));
                self.steps.push(Step {
                    reason: Text::new("This follows from the assumptions."),
                    ..writer.step(formula)
                });
            }
            engine::Step::Search(search) => {
                self.steps.push(trials::step(search, writer));
                self.write_loop(
                    &search.inner,
                    [&search.balance],
                    " This returns the value it had to match, so the iteration has converged.",
                );
            }
            engine::Step::Iterate(fixed) => {
                self.steps.push(trials::fixed_point(fixed, writer));
                self.write_loop(
                    &fixed.inner,
                    fixed.formulas(),
                    " This returns the last guess, so the iteration has converged.",
                );
            }
        }
    }

    fn write_loop<'f>(
        &mut self,
        inner: &[engine::Step],
        closing: impl IntoIterator<Item = &'f Rc<Formula>>,
        remark: &str,
    ) {
        let finds_cr = inner.iter().any(|step| step.outputs().has(CORE.cr));
        for step in inner {
            self.write(step);
            if let Some(written) = self
                .steps
                .last_mut()
                .filter(|_| finds_cr && step.outputs() == CORE.min_capacity.into())
            {
                written.reason.push(
                    " The trials suppose this, and the final $C_r$ of at most 1 confirms it.",
                );
            }
        }
        for formula in closing {
            let mut step = self.writer.step(formula);
            step.title.push_str(", to close the loop");
            step.reason.push(remark);
            self.steps.push(step);
        }
    }

    fn comparison(&self) -> Option<Trials> {
        let unit = self.problem.units.usual(Kind::Coefficient);
        let figure =
            |h: f64| Figure::new(h, Kind::Coefficient, unit, Figure::USUAL_DIGITS).number();
        let all = comparisons(self.problem, self.writer.values);
        let rows = all.iter().map(|each| {
            vec![
                capitalised(each.name),
                Figure::plain(each.nu, Figure::USUAL_DIGITS).number(),
                each.h.map(figure).unwrap_or_default(),
            ]
        });
        (!all.is_empty()).then(|| Trials {
            headings: vec![
                "Correlations in range here".into(),
                "$Nu$".into(),
                format!("$h$ ({unit})"),
            ],
            rows: rows.collect(),
        })
    }
}
