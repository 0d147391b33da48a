//! Decides whether each `20 °C` in a formula is a temperature or a difference.
//!
//! Raise every temperature by one degree. A result that is a temperature must then rise by one
//! degree too, and any other must stay as it is.

use super::written::{Argument, Formula};
use crate::units::{Kind, Measure};

/// The most amounts whose meanings are tried in every combination.
const MOST_AMOUNTS: usize = 6;
const TEMPERATURE: Measure = Measure::Of(Kind::Temperature);

/// How far the result moves when the temperatures among the arguments rise by one degree.
fn rise(formula: &Formula, is_temperature: &dyn Fn(usize) -> bool) -> Option<f64> {
    let at = |order: f64, shift: f64| {
        formula.value_from(&|i| match (&formula.arguments[i], is_temperature(i)) {
            (Argument::Amount(number, scale, _), true) => scale.unit.to_si(*number) + shift,
            (Argument::Amount(number, scale, _), false) => number * scale.unit.factor,
            (Argument::Name(..), true) => 600.0 + 7.3 * order * (i + 1) as f64 + shift,
            (Argument::Name(..), false) => 0.41 + 0.013 * (i + 1) as f64,
        })
    };
    // A logarithm may have a value for only one order of the temperatures.
    let rise = |order: f64| {
        let (before, after) = (at(order, 0.0), at(order, 1.0));
        let rise =
            if (after - before).abs() <= 1e-11 * before.abs() { 0.0 } else { after - before };
        rise.is_finite().then_some(rise)
    };
    rise(-1.0).or_else(|| rise(1.0))
}

/// Takes the zero out of each amount that is a difference, and settles what the result is. `wanted`
/// is the measure of its field, if it has one. Fails where an amount in °C or °F could be either.
pub fn reconcile(formula: &mut Formula, wanted: Option<Measure>) -> Result<(), &'static str> {
    let open = |(i, argument): (usize, &Argument)| match argument {
        Argument::Amount(_, scale, TEMPERATURE) => Some((i, scale.unit.zero != 0.0)),
        Argument::Amount(..) | Argument::Name(..) => None,
    };
    let amounts: Vec<_> = formula.arguments.iter().enumerate().filter_map(open).collect();
    let may_be_temperature =
        wanted.map_or(formula.measure.powers().is(TEMPERATURE.powers()), |own| own == TEMPERATURE);
    // Each bit of `unusual` makes one amount in °C a difference, or one in K a temperature.
    let is_temperature =
        |unusual: u32, i: usize| match amounts.iter().position(|amount| amount.0 == i) {
            Some(bit) => amounts[bit].1 != (bit < MOST_AMOUNTS && unusual >> bit & 1 == 1),
            None => matches!(formula.arguments[i], Argument::Name(_, TEMPERATURE)),
        };
    let fits = |unusual: u32| match rise(formula, &|i| is_temperature(unusual, i))? {
        0.0 if wanted != Some(TEMPERATURE) => Some((unusual, false)),
        rise => (may_be_temperature && (rise - 1.0).abs() < 1e-7).then_some((unusual, true)),
    };
    let best = (0..1 << amounts.len().min(MOST_AMOUNTS))
        .filter_map(fits)
        .min_by_key(|fit| fit.0.count_ones());
    if best.is_none() && amounts.iter().any(|amount| amount.1) {
        return Err("It is not clear whether the degrees here are a temperature or a difference. \
                    Write them in K or °R.");
    }
    let has_temperature =
        formula.arguments.iter().any(|each| matches!(each, Argument::Name(_, TEMPERATURE)));
    let (unusual, gives_temperature) = best.unwrap_or((0, false));
    let differences: Vec<_> =
        amounts.iter().map(|amount| amount.0).filter(|&i| !is_temperature(unusual, i)).collect();
    for i in differences {
        if let Argument::Amount(_, scale, measure) = &mut formula.arguments[i] {
            (scale.unit.zero, *measure) = (0.0, Measure::Of(Kind::Difference));
        }
    }
    let has_absolute_amount = amounts
        .iter()
        .enumerate()
        .any(|(bit, amount)| !amount.1 && bit < MOST_AMOUNTS && unusual >> bit & 1 == 1);
    formula.needs_kelvin = has_temperature && (best.is_none() || has_absolute_amount);
    formula.measure = match wanted {
        Some(own) => own,
        None if gives_temperature => TEMPERATURE,
        None if may_be_temperature && best.is_none() => Measure::Of(Kind::Kelvin),
        None if may_be_temperature => Measure::Of(Kind::Difference),
        None => formula.measure,
    };
    Ok(())
}
