//! Sensible sweeps of a case, to start the reader off.

use serde_json::{Value, json};

use super::request::USUAL_POINTS;
use crate::advice::SheetReport;
use crate::components::{COLD, CORE, FIN, Field, HOT, LONE_TUBE, PLATE, TUBES};
use crate::engine::{Range, Var};
use crate::equipment::Listed;
use crate::numeric::sort_by_number;
use crate::sheet::{Named, Quantity, Sheet, read_given};
use crate::units::{Figure, Kind, Measure, Scale};

/// A value that was typed as a number, and so can be varied.
#[derive(Clone, PartialEq)]
pub struct Dial {
    pub named: Named,
    /// Its key in a sweep, which for a volume flow is that of its field.
    pub key: String,
    pub si: f64,
    /// The unit that it was typed in.
    pub scale: Scale,
}

/// The givens of each part, and the lines that are plain values.
pub fn dials(sheet: &Sheet) -> Vec<Dial> {
    let mut dials = Vec::new();
    for (place, part) in sheet.parts.iter().enumerate() {
        for (q, text) in part.problem.typed.iter() {
            let Ok((_, reading)) = read_given(q.field(), text) else { continue };
            let (quantity, scale) = (
                Quantity::Of(place, *q),
                Scale { unit: reading.unit, text: reading.unit_text.into() },
            );
            dials.push(Dial {
                named: sheet.named(quantity),
                key: sheet.field_key(quantity),
                si: reading.si,
                scale,
            });
        }
    }
    for equation in sheet
        .equations
        .iter()
        .filter(|each| each.target.part().is_none() && each.formula.inputs().next().is_none())
    {
        let (named, si) = (sheet.named(equation.target), equation.formula.value(&|_| f64::NAN));
        dials.extend(si.is_finite().then(|| Dial {
            key: named.key.clone(),
            scale: named.usual(sheet.units()),
            si,
            named,
        }));
    }
    dials
}

impl Dial {
    fn range(&self) -> Range {
        let own = if self.named.measure == Measure::Of(Kind::Temperature) {
            Range::Absolute
        } else {
            Range::Any
        };
        self.named.quantity.variable().map_or(own, Var::range)
    }

    /// `si` to so many figures, in its own unit.
    pub fn typed(&self, si: f64, digits: usize) -> String {
        let number = if self.range() == Range::Count {
            Figure::plain(si.round().max(1.0), 9)
        } else {
            Figure::plain(self.scale.unit.number(si), digits)
        };
        format!("{} {}", number.typed(), self.scale.text).trim().into()
    }

    /// A round value below it, and one above it.
    pub fn around(&self, sheet: &Sheet) -> [String; 2] {
        let (given, value) = (
            sheet.parts[self.named.quantity.part().unwrap_or(0)].problem.settled_values(),
            self.si,
        );
        let temperatures = || {
            given.iter().filter(|given| given.0.kind() == Kind::Temperature).map(|given| given.1)
        };
        let span = temperatures().fold(value, f64::max) - temperatures().fold(value, f64::min);
        let (ends, digits) = match self.range() {
            Range::Absolute => (
                [-0.3, 0.3].map(|share| value + share * span.max(10.0)),
                if span > 30.0 && value < 360.0 { 2 } else { 3 },
            ),
            range if range.is_fraction() => ([value / 2.0, (value * 1.5).clamp(0.1, 1.0)], 2),
            _ if value == 0.0 && self.named.measure == Measure::Of(Kind::Difference) => {
                ([0.0, 10.0], 2)
            }
            _ if value == 0.0 => (
                [
                    0.0,
                    if self.named.measure == Measure::Of(Kind::Resistance) { 1e-3 } else { 0.01 },
                ],
                2,
            ),
            _ => ([value / 4.0, value * 2.0], 2),
        };
        ends.map(|si| self.typed(si, digits))
    }
}

/// A sweep of the given with this key, or of the likeliest given.
pub fn sweep(report: &SheetReport, key: Option<&str>) -> Option<Value> {
    let dials = dials(&report.sheet);
    let likely = [
        CORE.area,
        TUBES.length,
        LONE_TUBE.length,
        PLATE.count,
        FIN.height,
        CORE.ua,
        COLD.outlet,
        HOT.outlet,
        COLD.flow,
        HOT.flow,
    ];
    let named = dials.iter().find(|dial| Some(&dial.key[..]) == key);
    let likeliest = || {
        likely
            .into_iter()
            .find_map(|q| dials.iter().find(|dial| dial.named.quantity.variable() == Some(q)))
    };
    let dial = named.or_else(likeliest).or(dials.first())?;
    let mut outputs = report.answers(0, None);
    if report.outcome(0).parts.iter().all(|part| part.solution().is_none()) {
        outputs = [CORE.area, CORE.duty, CORE.f].map(|q| Named::within(0, q)).into();
    }
    sort_by_number(&mut outputs, |named| {
        // The duty is seldom what a problem is after.
        named
            .quantity
            .variable()
            .map_or(0, |q| u8::from(q != CORE.area) + u8::from(q == CORE.duty))
            .into()
    });
    let ([from, to], keys) = (
        dial.around(&report.sheet),
        outputs.iter().take(4).map(|named| &named.key).collect::<Vec<_>>(),
    );
    Some(json!({"key": dial.key, "from": from, "to": to, "points": USUAL_POINTS, "outputs": keys}))
}
