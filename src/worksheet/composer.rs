//! Writes the steps of all the parts and formulas of a sheet, each after those that it uses.

use std::rc::Rc;

use super::author::Author;
use super::content::Step;
use super::equation::Writer;
use super::formulas::FormulaWriter;
use super::math::Text;
use super::route::Needs;
use super::{checks, givens, order};
use crate::advice::Outcome;
use crate::engine;
use crate::engine::{Set, leading_to};
use crate::sheet::formula::Formula;
use crate::sheet::joint::{Action, Block};
use crate::sheet::{Quantity, Sheet, Solution};

pub struct Composer<'a> {
    sheet: &'a Sheet,
    outcome: &'a Outcome,
    solutions: &'a [Option<&'a Solution>],
    needs: Needs,
    titles: &'a [String],
    /// By part: what the steps so far have given, found or assumed.
    shown: Vec<Set>,
    assumed: Vec<Vec<Text>>,
    pub steps: Vec<Step>,
    /// The heading that the last step stands under.
    heading: String,
}

impl<'a> Composer<'a> {
    pub fn new(
        sheet: &'a Sheet,
        outcome: &'a Outcome,
        solutions: &'a [Option<&'a Solution>],
        needs: Needs,
        titles: &'a [String],
    ) -> Self {
        let assumed = |solution: &Option<&Solution>| {
            let texts = solution
                .map(|solution| (solution.problem().equipment.assumptions)(solution.problem()));
            texts.iter().flatten().map(|text| Text::new(text)).collect()
        };
        let shown = sheet.parts.iter().map(|part| part.problem.settled()).collect();
        Self {
            sheet,
            outcome,
            solutions,
            needs,
            titles,
            shown,
            assumed: solutions.iter().map(assumed).collect(),
            steps: Vec::new(),
            heading: String::new(),
        }
    }

    fn heading_of(&self, part: Option<usize>) -> String {
        match part {
            _ if !self.sheet.has_parts() => String::new(),
            Some(place) => {
                let title = self
                    .titles
                    .get(place)
                    .map(|title| title.trim())
                    .filter(|title| !title.is_empty());
                format!(
                    "Part ({}){}",
                    self.sheet.parts[place].id,
                    title.map(|title| format!(": {title}")).unwrap_or_default()
                )
            }
            None => "From the parts together".into(),
        }
    }

    /// Puts the steps from `first` on under a heading.
    fn head(&mut self, first: usize, heading: String) {
        if let Some(step) = self.steps.get_mut(first).filter(|_| heading != self.heading) {
            step.heading =
                Some(if heading.is_empty() { "Further steps".into() } else { heading.clone() });
            self.heading = heading;
        }
    }

    fn push(&mut self, part: Option<usize>, step: Step) {
        self.steps.push(step);
        self.head(self.steps.len() - 1, self.heading_of(part));
    }

    /// Writes these steps of a part under `heading`, and under their topics if they are many.
    fn write(&mut self, place: usize, solution: &Solution, steps: &[engine::Step], heading: &str) {
        let (problem, writer) =
            (solution.problem(), Writer { units: self.sheet.units(), values: &solution.values });
        let assumptions = &mut self.assumed[place];
        let mut author = Author { problem, writer, assumptions, drafts: Vec::new() };
        steps.iter().for_each(|step| author.write(step));
        for (i, (topic, step)) in order::arranged(author.drafts).into_iter().enumerate() {
            self.steps.push(step);
            let heading = match topic.map(order::Topic::title) {
                Some(topic) if heading.is_empty() => topic.into(),
                Some(topic) => format!("{heading} · {topic}"),
                None if i == 0 => heading.into(),
                None => continue,
            };
            self.head(self.steps.len() - 1, heading);
        }
    }

    /// Writes a part's steps to `wanted`. With `ready_only`, it leaves out those that wait for
    /// another part.
    fn write_part(&mut self, place: usize, wanted: Set, ready_only: bool) {
        let (Some(solution), mut due) = (self.solutions[place], Vec::new()) else { return };
        for step in leading_to(&solution.steps, wanted) {
            if !self.shown[place].covers(step.outputs())
                && (!ready_only || self.shown[place].covers(step.inputs()))
            {
                self.shown[place] = self.shown[place] | step.outputs();
                due.push(step);
            }
        }
        self.write(place, solution, &due, &self.heading_of(Some(place)));
    }

    /// Writes what can be written of the parts before this one. The lines come after them all.
    fn finish_before(&mut self, part: Option<usize>) {
        for place in 0..part.unwrap_or(self.solutions.len()) {
            self.write_part(place, self.needs.variables[place], true);
        }
    }

    fn write_inputs(&mut self, inputs: &[Quantity]) {
        let wanted = Needs::of(self.sheet, inputs.iter().copied());
        (0..self.solutions.len())
            .for_each(|place| self.write_part(place, wanted.variables[place], false));
    }

    pub fn write_all(&mut self) {
        for block in &self.outcome.joint.blocks {
            self.open(block);
            for action in &block.actions {
                match action {
                    Action::Supply { equation, to, formula } if self.needs.has(*to) => {
                        if block.rounds.is_empty() || !self.needs.rest_on(block) {
                            self.finish_before(to.part());
                        }
                        self.supply(*equation, *to, formula);
                    }
                    Action::Close(equation) if self.needs.rest_on(block) => self.close(*equation),
                    Action::Supply { .. } | Action::Close(_) | Action::Guess(_) => {}
                }
            }
        }
        (0..self.solutions.len())
            .for_each(|place| self.write_part(place, self.needs.variables[place], false));
    }

    fn writer(&self, part: Option<usize>) -> FormulaWriter<'a> {
        FormulaWriter { sheet: self.sheet, outcome: self.outcome, part }
    }

    fn mark_shown(&mut self, quantity: Quantity) {
        if let Quantity::Of(part, q) = quantity {
            self.shown[part] = self.shown[part] | q;
        }
    }

    /// States a block's basis and its guesses, after all that needs neither.
    fn open(&mut self, block: &Block) {
        for is_basis in [true, false] {
            let mut own = block.guessed_as(is_basis);
            own.retain(|&q| self.needs.has(q));
            let Some(first) = own.first() else { continue };
            self.finish_before(first.part().map(|place| place + 1));
            let part = first.part().filter(|_| own.iter().all(|q| q.part() == first.part()));
            let writer = self.writer(part);
            self.push(part, if is_basis { writer.basis(&own) } else { writer.search(block, &own) });
            own.into_iter().for_each(|quantity| self.mark_shown(quantity));
        }
    }

    fn supply(&mut self, equation: usize, to: Quantity, formula: &Rc<Formula>) {
        let (equation, inputs) =
            (&self.sheet.equations[equation], formula.inputs().collect::<Vec<_>>());
        self.write_inputs(&inputs);
        self.mark_shown(to);
        if inputs.is_empty() && formula.expr.parts().is_empty() {
            return;
        }
        let writer = self.writer(to.part());
        let step = match inputs.first().and_then(|source| source.part()) {
            Some(source) if equation.is_kept => {
                let title = format!("As in part ({})", self.sheet.parts[source].id);
                let is_same_part = self.heading == self.heading_of(to.part());
                if let Some(last) =
                    self.steps.last_mut().filter(|last| last.title == title && is_same_part)
                {
                    return last.lines.push(writer.line(to, formula));
                }
                Step::new(
                    title,
                    "This part is given nothing new for the following, so nothing changes.",
                    vec![writer.line(to, formula)],
                )
            }
            _ if to != equation.target => {
                writer.step(to, formula, "This is a given formula, solved for its one unknown.")
            }
            _ if to.part().is_none() => writer.step(to, formula, "This is its definition."),
            _ => writer.step(to, formula, "The problem gives it by this formula."),
        };
        self.push(to.part(), step);
    }

    fn close(&mut self, equation: usize) {
        let equation = &self.sheet.equations[equation];
        self.write_inputs(&equation.formula.inputs().chain([equation.target]).collect::<Vec<_>>());
        let reason = "This returns the value it had to match, so the iteration has converged.";
        let mut step =
            self.writer(equation.target.part()).step(equation.target, &equation.formula, reason);
        step.title.push_str(", to close the loop");
        self.push(equation.target.part(), step);
    }

    /// Adds the steps of a part by the other method, leaving out those that the two share.
    pub fn write_again(&mut self, place: usize, other: &Solution, wanted: Set) {
        let (assumed, mut due) = (self.assumed[place].clone(), Vec::new());
        let written = self.solutions[place]
            .map(|own| leading_to(&own.steps, self.needs.variables[place]))
            .unwrap_or_default();
        for step in leading_to(&other.steps, wanted) {
            let is_twin = |earlier: &engine::Step| match (earlier, &step) {
                (engine::Step::Apply(a), engine::Step::Apply(b))
                | (engine::Step::Assume(a), engine::Step::Assume(b)) => Rc::ptr_eq(a, b),
                _ => false,
            };
            if !written.iter().any(is_twin) {
                due.push(step);
            }
        }
        let subject = if self.sheet.has_parts() {
            format!("Part ({})", self.sheet.parts[place].id)
        } else {
            "The same".into()
        };
        self.write(place, other, &due, &format!("{subject} by {}", other.method.0));
        self.assumed[place] = assumed;
    }

    pub fn checks(&self) -> Vec<Step> {
        let check = |(place, solution): (usize, &Option<&Solution>)| {
            let (solution, shown) = ((*solution)?, self.shown[place]);
            let name = if self.sheet.has_parts() {
                format!(" in part ({})", self.sheet.parts[place].id)
            } else {
                String::new()
            };
            let writer = Writer { units: self.sheet.units(), values: &solution.values };
            checks::energy(solution.problem(), writer, shown, &name)
                .filter(|_| !self.needs.variables[place].is_empty())
        };
        self.solutions.iter().enumerate().filter_map(check).collect()
    }

    /// Each once, with the parts that it holds for unless it holds for all.
    pub fn assumptions(&self) -> Vec<Text> {
        let (mut seen, mut all) = (Vec::new(), Vec::new());
        let solved = self.solutions.iter().flatten().count();
        for text in self.assumed.iter().flatten() {
            let parts =
                self.sheet.parts.iter().zip(&self.assumed).filter(|part| part.1.contains(text));
            let ids: Vec<_> = parts.map(|part| format!("({})", part.0.id)).collect();
            if !seen.contains(&text) {
                seen.push(text);
                all.push(if ids.len() == solved {
                    text.clone()
                } else {
                    text.after(&format!("{} ", ids.join(", ")))
                });
            }
        }
        let inherited =
            (0..self.solutions.len()).filter_map(|place| givens::inheritance(self.sheet, place));
        all.extend(inherited.map(|text| Text::new(&text)));
        all
    }
}
