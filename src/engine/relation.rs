//! Relations between variables, and the formulas they can be solved into.

use std::cell::OnceCell;
use std::rc::Rc;

use super::expr::Expr;
use super::program::{Piece, Program};
use super::values::{Set, Values};
use super::variable::{CAPACITY, Range, Var};
use crate::numeric::scrambled;

/// A named way to the answers, where the relations offer more than one.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Method(pub &'static str);

/// A way of writing a formula, with the sentence that justifies it. In a sentence, `$x_0$` is a
/// symbol.
#[derive(Clone)]
pub struct Form {
    pub reason: Rc<str>,
    pub expr: Expr,
    /// Made when the form is first worked out.
    program: OnceCell<Rc<(Program, Piece)>>,
}

impl Form {
    fn new(expr: Expr, reason: Rc<str>) -> Self {
        Self { reason, expr, program: OnceCell::new() }
    }

    fn value(&self, values: &Values) -> f64 {
        let (program, piece) = &**match self.program.get() {
            Some(compiled) => compiled,
            None => self.program.get_or_init(|| {
                let mut program = Program::new(self.expr.variables());
                let piece = program.add(&self.expr);
                Rc::new((program, piece))
            }),
        };
        program.start(values);
        program.value(*piece)
    }
}

type Test = Rc<dyn Fn(&Values) -> bool>;
type Compute = Rc<dyn Fn(&Values) -> f64>;

/// One variable in terms of others.
#[derive(Clone)]
pub struct Formula {
    pub target: Var,
    pub inputs: Set,
    form: Form,
    /// Forms that replace the usual one; the first whose test passes applies.
    cases: Vec<(Test, Form)>,
    /// Gives the printed form's value without its loss of digits.
    safe: Option<Compute>,
    /// Whether it has no value for many guesses, so that a search should close on its relation
    /// instead.
    pub(super) is_fragile: bool,
    /// Whether a search that closes on it takes a jump across the wanted value as a root.
    pub(super) may_jump: bool,
    must_be_positive: bool,
    /// For one that is worked out numerically, a value of the usual size.
    numerical: Option<f64>,
}

impl Formula {
    pub fn new(target: Var, expr: impl Into<Expr>, reason: impl Into<Rc<str>>) -> Self {
        let expr = expr.into();
        Self {
            target,
            inputs: expr.variables(),
            form: Form::new(expr, reason.into()),
            cases: Vec::new(),
            safe: None,
            is_fragile: false,
            may_jump: false,
            must_be_positive: false,
            numerical: None,
        }
    }

    /// One that is worked out numerically, and so has no form to print. `typical` is a value of the
    /// usual size.
    pub fn numerical(
        target: Var,
        inputs: Set,
        typical: f64,
        reason: &str,
        compute: impl Fn(&Values) -> f64 + 'static,
    ) -> Self {
        Self {
            numerical: Some(typical),
            ..Self::new(target, f64::NAN, reason).computed_by(inputs, compute)
        }
    }

    pub fn is_numerical(&self) -> bool {
        self.numerical.is_some()
    }

    /// Another form, for the values at which `test` passes. The test may read `reads` besides the
    /// forms' variables.
    pub fn when(
        mut self,
        reads: impl Into<Set>,
        test: impl Fn(&Values) -> bool + 'static,
        expr: impl Into<Expr>,
        reason: impl Into<Rc<str>>,
    ) -> Self {
        let expr = expr.into();
        self.inputs = self.inputs | reads | expr.variables();
        self.cases.push((Rc::new(test), Form::new(expr, reason.into())));
        self
    }

    /// Another form, for when `q` is below `bound`.
    pub fn below(
        self,
        q: Var,
        bound: f64,
        expr: impl Into<Expr>,
        reason: impl Into<Rc<str>>,
    ) -> Self {
        self.when(q, move |values| values[q] < bound, expr, reason)
    }

    /// The form to print when two expressions are equal and the usual one is 0/0.
    pub fn at_limit(self, [a, b]: [Expr; 2], expr: Expr, reason: impl Into<Rc<str>>) -> Self {
        self.when(
            [],
            move |values| (a.value(values) / b.value(values) - 1.0).abs() < 1e-6,
            expr,
            reason,
        )
    }

    /// Takes the value from `safe`, which reads `inputs` besides the variables of the printed form.
    pub fn computed_by(
        self,
        inputs: impl Into<Set>,
        safe: impl Fn(&Values) -> f64 + 'static,
    ) -> Self {
        Self { inputs: self.inputs | inputs, safe: Some(Rc::new(safe)), ..self }
    }

    pub fn fragile(self) -> Self {
        Self { is_fragile: true, ..self }
    }

    /// At the end of its reach it falls to nothing too steeply to follow, so it takes every value
    /// on the way there.
    pub fn ending_abruptly(self) -> Self {
        Self { may_jump: true, ..self.fragile() }
    }

    /// Has no value where it is not above zero, as a fit far outside its range may be.
    pub fn only_if_positive(self) -> Self {
        Self { must_be_positive: true, ..self }
    }

    pub fn value(&self, values: &Values) -> f64 {
        let value = match &self.safe {
            Some(safe) => safe(values),
            None if self.cases.is_empty() => self.form.value(values),
            None => self.form(values).value(values),
        };
        if self.must_be_positive && value <= 0.0 { f64::NAN } else { value }
    }

    /// Its value in a model's sample, where only its dependence on the inputs is of use. A numerical
    /// one may have no value there, or feel only some of its inputs, so an arbitrary function of
    /// them all stands in for it.
    pub(super) fn sample_value(&self, values: &Values) -> f64 {
        let Some(typical) = self.numerical else {
            // These few values are not worth compiling the form for.
            return self
                .safe
                .as_ref()
                .map_or_else(|| self.form(values).expr.value(values), |safe| safe(values));
        };
        let term = |(slot, value): (usize, f64)| {
            let bits = scrambled((1 + slot + CAPACITY * self.target.slot()) as u64);
            (1.0 + (bits % 1000) as f64 / 300.0) * value.asinh()
        };
        typical * (1.0 + 0.1 * values.by_slot(self.inputs).map(term).sum::<f64>().sin())
    }

    /// Its expression, if that alone gives every value that its target can have.
    pub(super) fn plain(&self) -> Option<&Expr> {
        let is_held_positive = self.target.range() == Range::Positive && !self.target.is_optional();
        let needs_check = self.must_be_positive && !is_held_positive;
        let is_plain = self.safe.is_none() && self.cases.is_empty() && !needs_check;
        is_plain.then_some(&self.form.expr)
    }

    /// The form to print for these values.
    pub fn form(&self, values: &Values) -> &Form {
        self.cases.iter().find(|case| case.0(values)).map_or(&self.form, |case| &case.1)
    }
}

/// How the planner may use a relation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Nature {
    Law,
    /// Rounds to a whole number, so no search can pass through it.
    Rounding,
    /// Its variable is guessed, and then updated from the results until it settles.
    Feedback,
    /// Its variable was given, which overrides it; it serves only for comparison.
    Overridden,
    /// Holds only where the givens leave its variable undetermined.
    Assumption {
        /// What must be known first.
        once: Set,
        /// What it must newly determine.
        unlocks: Set,
    },
}

/// A relation solved for another of its variables. A plan needs few of these, so the algebra waits
/// until one does.
struct Rearrangement {
    target: Var,
    reason: Rc<str>,
    /// Holds none if algebra cannot free the target.
    formula: OnceCell<Option<Rc<Formula>>>,
}

impl Rearrangement {
    fn of(&self, stated: &Formula) -> Option<&Rc<Formula>> {
        let solve = || {
            let solved = stated.form.expr.solve_for(&self.target.into(), stated.target.into())?;
            Some(Rc::new(Formula::new(self.target, solved, self.reason.clone())))
        };
        self.formula.get_or_init(solve).as_ref()
    }
}

/// An equation among a few variables.
pub struct Relation {
    stated: Rc<Formula>,
    /// In the order that they should be tried.
    rearrangements: Vec<Rearrangement>,
    /// All that any of its formulas reads or gives.
    pub(super) touches: Set,
    /// The method that this relation belongs to, if only one uses it.
    pub method: Option<Method>,
    pub nature: Nature,
}

impl Relation {
    /// `target = expr`, to be solved for any variable that algebra can free.
    pub fn new(target: Var, expr: impl Into<Expr>, reason: impl Into<Rc<str>>) -> Self {
        let stated = Formula::new(target, expr, reason);
        let reason = &stated.form.reason;
        let unsolved =
            |target| Rearrangement { target, reason: reason.clone(), formula: OnceCell::new() };
        let rearrangements = stated.form.expr.leaves().into_iter().map(unsolved).collect();
        Self { rearrangements, ..Self::of(stated) }
    }

    /// A relation that is solved directly for the target of `formula` alone.
    pub fn of(formula: Formula) -> Self {
        Self {
            touches: formula.inputs | formula.target,
            stated: Rc::new(formula),
            rearrangements: Vec::new(),
            method: None,
            nature: Nature::Law,
        }
    }

    pub fn and(mut self, rearranged: Formula) -> Self {
        let (target, reason) = (rearranged.target, rearranged.form.reason.clone());
        self.touches = self.touches | rearranged.inputs | target;
        let formula = Some(Rc::new(rearranged)).into();
        self.rearrangements.push(Rearrangement { target, reason, formula });
        self
    }

    /// Gives the formula for `target` a sentence of its own.
    pub fn saying(mut self, target: Var, reason: impl Into<Rc<str>>) -> Self {
        let own = if self.stated.target == target {
            Some(&mut self.stated)
        } else {
            let is_its = |each: &&mut Rearrangement| {
                each.target == target && each.of(&self.stated).is_some()
            };
            let rearranged = self.rearrangements.iter_mut().find(is_its);
            rearranged.and_then(|own| own.formula.get_mut()?.as_mut())
        };
        if let Some(formula) = own {
            Rc::make_mut(formula).form.reason = reason.into();
        }
        self
    }

    /// Never solves it for `q`.
    pub fn not_for(mut self, q: Var) -> Self {
        self.rearrangements.retain(|each| each.target != q);
        self
    }

    pub fn is_assumption(&self) -> bool {
        matches!(self.nature, Nature::Assumption { .. })
    }

    pub fn in_method(self, method: Method) -> Self {
        Self { method: Some(method), ..self }
    }

    pub fn with_nature(self, nature: Nature) -> Self {
        Self { nature, ..self }
    }

    /// Lets a given value of its variable override it.
    pub fn unless_given(self, given: Set) -> Self {
        if given.has(self.stated().target) { self.with_nature(Nature::Overridden) } else { self }
    }

    /// Gives a size that nothing else depends on. Rounding cannot take it below zero.
    pub fn reporting(target: Var, expr: Expr, reason: &str) -> Self {
        let formula = Formula::new(target, &expr, reason);
        Self::of(formula.computed_by([], move |values| expr.value(values).max(0.0)))
    }

    /// A default for `target`.
    pub fn assumed(target: Var, value: impl Into<Expr>, reason: &str) -> Self {
        Self::of(Formula::new(target, value, reason))
            .with_nature(Nature::Assumption { once: Set::default(), unlocks: Set::default() })
    }

    pub fn stated(&self) -> &Rc<Formula> {
        &self.stated
    }

    /// The first `usable` formula that gives an unknown variable from `known` ones.
    pub(super) fn step_from(
        &self,
        known: &Set,
        usable: &dyn Fn(&Rc<Formula>) -> bool,
    ) -> Option<&Rc<Formula>> {
        let is_ready = |formula: &Rc<Formula>| known.covers(formula.inputs) && usable(formula);
        let has_target = known.has(self.stated.target);
        if !has_target && is_ready(&self.stated) {
            return Some(&self.stated);
        }
        for each in self.rearrangements.as_slice() {
            let may_be_ready = !known.has(each.target)
                && (each.formula.get().is_some()
                    || has_target && (*known | each.target).covers(self.stated.inputs));
            if may_be_ready && each.of(&self.stated).is_some_and(is_ready) {
                return each.of(&self.stated);
            }
        }
        None
    }

    pub fn members(&self) -> Set {
        self.stated().inputs | self.stated().target
    }
}
