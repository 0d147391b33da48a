//! The `sweep` of a case, read into numbers.

use serde_json::Value;

use crate::case::Case;
use crate::components::{Field, Level, Message, Problem};
use crate::engine::{Range, Values, Var};
use crate::equipment::variable;
use crate::sheet::{read_given, read_in_any_range, read_problem};

const USUAL_POINTS: usize = 101;
/// Over all the curves.
const MOST_POINTS: usize = 200_000;
/// Points times columns.
const MOST_VALUES: usize = 2_000_000;
const MOST_CURVES: usize = 20;

#[derive(Clone)]
pub struct Request {
    pub varied: Var,
    /// Its values along one curve.
    pub places: Vec<f64>,
    /// A second given, with its value on each curve.
    pub family: Option<(Var, Vec<f64>)>,
    pub outputs: Vec<Var>,
    /// The case at one of the points.
    pub problem: Problem,
}

fn error(part: &str, text: impl Into<String>) -> Message {
    Message::on_keys(Level::Error, [format!("sweep.{part}"), "sweep".into()], text)
}

/// A value as it would be typed, from text or a JSON number.
pub fn text(value: &Value) -> String {
    match value {
        Value::String(text) => text.clone(),
        Value::Number(number) => number.to_string(),
        _ => String::new(),
    }
}

/// Reads the values of one given, and gives the first that is in range to `case`.
fn given(
    case: &mut Case,
    key: &Value,
    values: &[(&str, &Value)],
    part: &str,
) -> Result<(Var, Vec<f64>), Message> {
    let key = text(key);
    let field = variable(&key).filter(|&q| case.equipment().takes(q));
    let field = field
        .ok_or_else(|| error(part, format!("“{key}” is not a given that this case can vary.")))?;
    let (mut read, mut usable) = ((field, Vec::new()), None);
    for (part, value) in values {
        let (q, reading) =
            read_in_any_range(field, &text(value)).map_err(|text| error(part, text))?;
        if q != read.0 && !read.1.is_empty() {
            return Err(error(part, "Give the values all as mass flows, or all as volume flows."));
        }
        read.0 = q;
        read.1.push(reading.si);
        // A value out of range, such as no area at all, is only a gap.
        if !matches!(usable, Some(Ok(_))) {
            usable = Some(
                read_given(field, &text(value))
                    .map(|_| text(value))
                    .map_err(|text| error(part, text)),
            );
        }
    }
    case.set(&key, &usable.transpose()?.unwrap_or_default());
    Ok(read)
}

impl Request {
    /// The values that the problem now has for the givens that are swept.
    pub fn moved(&self) -> Values {
        self.problem
            .given
            .only([self.varied, self.family.as_ref().map_or(self.varied, |family| family.0)].into())
    }

    /// Where a problem stands in this sweep, as in "At 5 m²".
    pub fn place(&self, problem: &Problem) -> String {
        let show = |q: Var| problem.show(q, problem.given[q]);
        let curve =
            self.family.as_ref().map(|family| format!(", on the curve for {}", show(family.0)));
        format!("At {}{}", show(self.varied), curve.unwrap_or_default())
    }

    /// Reads `sweep`, with `usual` as the outputs if it names none.
    pub fn read(case: &Case, sweep: &Value, usual: &[Var]) -> Result<Self, Message> {
        if case.is_design() {
            return Err(error(
                "key",
                "A design cannot be swept. Open one of its designs, and sweep that.",
            ));
        }
        let mut case = case.clone();
        let (varied, ends) = given(
            &mut case,
            &sweep["key"],
            &[("from", &sweep["from"]), ("to", &sweep["to"])],
            "key",
        )?;
        let family = family(&mut case, &sweep["family"], varied)?;
        let mut outputs = outputs(&sweep["outputs"], usual)?;
        outputs.extend((!outputs.contains(&varied.field())).then_some(varied.field()));
        outputs.retain(|&q| q != varied && family.as_ref().is_none_or(|family| family.0 != q));

        let curves = family.as_ref().map_or(1, |family| family.1.len());
        let most = MOST_POINTS.min(MOST_VALUES / (outputs.len() + 2)) / curves;
        let points = if sweep["points"].is_null() {
            Ok(USUAL_POINTS as f64)
        } else {
            text(&sweep["points"]).trim().parse()
        };
        let points = points.ok().filter(|n| n.fract() == 0.0 && (2.0..=most as f64).contains(n));
        let points = points.ok_or_else(|| {
            error(
                "points",
                format!("The number of points must be a whole number from 2 to {most}."),
            )
        })?;
        let is_geometric = match text(&sweep["spacing"]).as_str() {
            "" | "even" => false,
            "geometric" if ends[0] > 0.0 && ends[1] > 0.0 => true,
            _ => {
                return Err(error(
                    "spacing",
                    "The spacing must be “even”, or “geometric” between two values above zero.",
                ));
            }
        };
        let place = |i: usize| {
            let share = i as f64 / (points - 1.0);
            let between = if is_geometric {
                ends[0] * (ends[1] / ends[0]).powf(share)
            } else {
                ends[0] + (ends[1] - ends[0]) * share
            };
            let value = if share == 1.0 { ends[1] } else { between };
            if varied.range() == Range::Count { value.round() } else { value }
        };

        // An error that the swept values cause is a gap in the curve, and any other stops the
        // sweep.
        let (problem, messages) = read_problem(&case);
        let moved = [varied]
            .into_iter()
            .chain(family.as_ref().map(|family| family.0))
            .map(|q| q.field().key().to_owned());
        let stops = |message: &Message| {
            message.level == Level::Error && !moved.clone().any(|key| message.keys.contains(&key))
        };
        match messages.into_iter().find(stops) {
            Some(message) => Err(message),
            None => Ok(Self {
                varied,
                places: (0..points as usize).map(place).collect(),
                family,
                outputs,
                problem,
            }),
        }
    }
}

fn family(
    case: &mut Case,
    family: &Value,
    varied: Var,
) -> Result<Option<(Var, Vec<f64>)>, Message> {
    if family.is_null() {
        return Ok(None);
    }
    let values =
        family["values"].as_array().filter(|values| (1..=MOST_CURVES).contains(&values.len()));
    let values = values.ok_or_else(|| {
        error("family", format!("List from 1 to {MOST_CURVES} values, one for each curve."))
    })?;
    let read = given(
        case,
        &family["key"],
        &values.iter().map(|value| ("family", value)).collect::<Vec<_>>(),
        "family",
    )?;
    if read.0.field() == varied.field() {
        Err(error("family", "The curves need a second given, not the one that is varied."))
    } else {
        Ok(Some(read))
    }
}

fn outputs(keys: &Value, usual: &[Var]) -> Result<Vec<Var>, Message> {
    let mut outputs = Vec::new();
    let keys = match keys {
        Value::Null => return Ok(usual.into()),
        Value::Array(keys) => keys,
        one => std::slice::from_ref(one),
    };
    for key in keys.iter().map(text) {
        let q = variable(&key).ok_or_else(|| {
            error("outputs", format!("“{key}” is not a quantity that can be plotted."))
        })?;
        outputs.extend((!outputs.contains(&q)).then_some(q));
    }
    Ok(outputs)
}
