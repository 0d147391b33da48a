//! Writes a formula out as symbol = formula = numbers with units = result.

use super::content::{Line, Step};
use super::math::{Math, Text};
use crate::engine::{Expr, Formula, Symbol, Values, Var};
use crate::units;
use crate::units::{Figure, Kind, System, Unit, Units};
use std::rc::Rc;

/// Printed numbers get more figures until a reader who works them out lands this close to the
/// printed result.
pub const REPRODUCED: f64 = 6e-4;
pub const MOST_DIGITS: usize = 12;

#[derive(Clone, Copy)]
pub struct Writer<'a> {
    pub units: Units,
    pub values: &'a Values,
}

fn symbol(symbol: Symbol) -> Math {
    Math::Symbol(symbol.into())
}

/// The symbol and kind of a quantity or a named part.
fn describe(leaf: &Expr) -> Option<(Symbol, Kind)> {
    match leaf {
        Expr::Variable(q) => Some((q.symbol(), q.kind())),
        Expr::Named(named) => Some((named.symbol, named.kind)),
        Expr::Constant(symbol, kind, _) => Some((symbol, *kind)),
        _ => None,
    }
}

/// The named parts of `expr`, each once and after those it uses.
pub fn named_parts(expr: &Expr) -> Vec<&Expr> {
    let mut found: Vec<&Expr> = Vec::new();
    for part in expr
        .parts()
        .iter()
        .flat_map(named_parts)
        .chain(matches!(expr, Expr::Named(_)).then_some(expr))
    {
        if !found.iter().any(|seen| describe(seen) == describe(part)) {
            found.push(part);
        }
    }
    found
}

fn has_leaf(expr: &Expr, is_wanted: fn(Kind) -> bool) -> bool {
    match describe(expr) {
        Some((_, kind)) => is_wanted(kind),
        None => expr.parts().iter().any(|part| has_leaf(part, is_wanted)),
    }
}

/// In US units a pressure drop is in pounds of force, so g_c stands wherever it meets pounds of
/// mass. In SI that constant is 1, and the value is unchanged.
fn with_g_c(expr: &Expr, kind: Kind) -> Expr {
    const G_C: Expr = Expr::Constant("g_c", Kind::MassPerForce, 1.0);
    fn in_mass_units(expr: &Expr) -> Expr {
        match expr {
            Expr::Unary(function, part) => Expr::Unary(*function, Rc::new(in_mass_units(part))),
            Expr::Binary(operator, pair) => {
                Expr::Binary(*operator, Rc::new(pair.each_ref().map(in_mass_units)))
            }
            _ if describe(expr).is_some_and(|leaf| leaf.1 == Kind::PressureDrop) => {
                G_C * expr.clone()
            }
            _ => expr.clone(),
        }
    }
    let is_of_mass =
        |kind| matches!(kind, Kind::Density | Kind::MassFlow | Kind::MassFlux | Kind::Viscosity);
    match has_leaf(expr, is_of_mass) {
        true if kind == Kind::PressureDrop => in_mass_units(expr) / G_C,
        true => in_mass_units(expr),
        false => expr.clone(),
    }
}

impl Writer<'_> {
    pub fn step(self, formula: &Formula) -> Step {
        let target = formula.target;
        let mut reason = Text::new(&formula.form(self.values).reason);
        let (lines, reproducible) = self.lines(formula, formula.value(self.values));
        if !reproducible {
            reason.push(
                " The numbers lie too close to a limit to print, so the result comes from an \
                 equivalent form that keeps its digits.",
            );
        }
        Step { heading: None, title: target.label().into(), reason, trials: None, lines }
    }

    /// The lines of a formula that confirms a value; none if rounding would make them misleading.
    pub fn recheck(self, formula: &Formula) -> Vec<Line> {
        let value = formula.value(self.values);
        let (lines, reproducible) = self.lines(formula, value);
        let in_working_units = |line: Line| line.into_iter().take(4).collect();
        lines.into_iter().filter(|_| reproducible && value > 0.0).map(in_working_units).collect()
    }

    /// Symbol = what was typed = the value in the unit that the formulas use, where that differs.
    pub fn given(self, q: Var, typed: &str) -> Line {
        let figure = self.figure(self.values[q], q.kind(), Figure::USUAL_DIGITS);
        let same_unit = units::read(typed, q.kind()).is_ok_and(|reading| {
            reading.spread == 0.0
                && reading.unit.is(Unit::of(self.units.working(q.kind()), q.kind()))
        });
        let typed = (!same_unit).then(|| Math::Typed(units::typeset(typed, q.kind())));
        [symbol(q.symbol())].into_iter().chain(typed).chain([Math::Number(figure)]).collect()
    }

    pub fn symbolic(self, expr: &Expr) -> Math {
        Math::of(expr, &|leaf| match describe(leaf) {
            Some(("", kind)) => {
                Math::Number(self.figure(leaf.value(self.values), kind, Figure::USUAL_DIGITS))
            }
            described => symbol(described.map_or("", |leaf| leaf.0)),
        })
    }

    fn figure(self, si: f64, kind: Kind, digits: usize) -> Figure {
        Figure::whole(si, kind, self.units.working(kind), digits)
    }

    fn as_printed(self, si: f64, kind: Kind, digits: usize) -> f64 {
        Figure::whole_value(si, Unit::of(self.units.working(kind), kind), digits)
    }

    /// A line for each named part and one for the formula, and whether all of them could show their
    /// numbers.
    fn lines(self, formula: &Formula, result: f64) -> (Vec<Line>, bool) {
        let (expr, target) = (&formula.form(self.values).expr, formula.target);
        if formula.is_numerical() {
            let value = Math::Number(self.units.show(self.values[target], target.kind()));
            return (vec![vec![symbol(target.symbol()), value]], true);
        }
        let part = |named: &Expr| {
            Some((describe(named)?, named.parts().first()?.clone(), named.value(self.values)))
        };
        let parts = named_parts(expr).into_iter().filter_map(part);
        let equations = parts.chain([((target.symbol(), target.kind()), expr.clone(), result)]);

        let mut reproducible = true;
        let lines = equations.map(|((name, kind), expr, value)| {
            let expr = if self.units.system == System::Us { with_g_c(&expr, kind) } else { expr };
            let numbers = self.substituted(&expr, value, kind);
            reproducible &= numbers.is_some();
            let working = self.figure(value, kind, Figure::USUAL_DIGITS);
            // A part that only converts a value need not convert it back.
            let is_conversion = matches!(expr, Expr::Variable(_)) && name != target.symbol();
            let shown = Some(self.units.show(value, kind))
                .filter(|shown| shown.unit != working.unit && !is_conversion);
            let results =
                [working].into_iter().chain(shown).map(Math::Number).filter(|_| value.is_finite());
            let mut line: Line = [symbol(name), self.symbolic(&expr)]
                .into_iter()
                .chain(numbers)
                .chain(results)
                .collect();
            line.dedup();
            line
        });
        (lines.collect(), reproducible)
    }

    /// `expr` with numbers for its symbols, to the fewest figures that give `result` back.
    fn substituted(self, expr: &Expr, result: f64, kind: Kind) -> Option<Math> {
        let figure = |leaf: &Expr, digits| {
            describe(leaf).map(|(_, kind)| self.figure(leaf.value(self.values), kind, digits))
        };
        let printed = self.as_printed(result, kind, Figure::USUAL_DIGITS);
        let size = (result - Unit::of(self.units.working(kind), kind).zero).abs();
        let all_finite = named_parts(expr).iter().all(|part| part.value(self.values).is_finite());
        let worked = |digits: usize| {
            expr.value_with(&|leaf| {
                describe(leaf)
                    .map(|(_, kind)| self.as_printed(leaf.value(self.values), kind, digits))
            })
        };
        let reproduces = |&digits: &usize| {
            all_finite
                && result.is_finite()
                && (worked(digits) - printed).abs() <= REPRODUCED * size + 1e-15 * result.abs()
        };
        // Near a limit the worked value swings with the last figures. A steady one is the printed
        // formula's own, so it is shown even though it disagrees, and the tests catch it.

        let is_steady = || {
            all_finite
                && result.is_finite()
                && (worked(MOST_DIGITS - 4) / worked(MOST_DIGITS) - 1.0).abs() < 1e-6
        };
        let digits = (Figure::USUAL_DIGITS..=MOST_DIGITS)
            .find(reproduces)
            .or_else(|| is_steady().then_some(Figure::USUAL_DIGITS))?;
        Some(Math::of(expr, &|leaf| {
            figure(leaf, digits).map_or(Math::Row(Vec::new()), Math::Number)
        }))
    }
}
