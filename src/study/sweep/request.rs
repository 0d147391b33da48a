//! The `sweep` of a case, read into numbers.

use serde_json::Value;

use crate::case::Case;
use crate::components::{Field, Level, Message};
use crate::engine::Range;
use crate::equipment::variable;
use crate::sheet::{Named, Quantity, Sheet, read_given, read_in_any_range};
use crate::units::{Kind, Measure, Units, number_part, read};

pub(super) const USUAL_POINTS: usize = 101;
/// Over all the curves.
const MOST_POINTS: usize = 200_000;
/// The same for a sheet with parts or formulas, which is solved in full at each point.
const MOST_LINKED_POINTS: usize = 2_500;
/// Points times columns.
const MOST_VALUES: usize = 2_000_000;
const MOST_CURVES: usize = 20;

#[derive(Clone)]
pub struct Request {
    pub varied: Named,
    /// Its values along one curve.
    pub places: Vec<f64>,
    /// A second given, with its value on each curve.
    pub family: Option<(Named, Vec<f64>)>,
    pub outputs: Vec<Named>,
    /// The case at one of the points, as it was typed and as it is read.
    pub case: Case,
    pub sheet: Sheet,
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

/// Types a value in the field of a given, or in place of the formula of a line.
pub fn enter(case: &mut Case, sheet: &Sheet, named: &Named, text: &str) {
    match named.quantity {
        Quantity::Of(part, q) => case.enter(sheet.parts[part].id, q.field().key(), text),
        Quantity::Line(line) => {
            let number = number_part(text).unwrap_or(text);
            let unit = text.trim().get(number.len()..).unwrap_or_default().trim();
            let number =
                read(number, Kind::Number).map_or(number.into(), |reading| reading.si.to_string());
            let unit = if unit.is_empty() { String::new() } else { format!(" [{unit}]") };
            case.set_line(line, &format!("{} = {number}{unit}", named.key));
        }
    }
}

/// Text that reads back as this SI value, to all its digits.
fn exact(named: &Named, si: f64) -> String {
    match (named.quantity, named.measure) {
        (Quantity::Of(_, q), _) => Units::exact(si, q.kind()),
        (Quantity::Line(_), measure) => {
            // In a line, only °C says that a value is a temperature and not a difference.
            let scale = measure.working(Units {
                absolute: measure != Measure::Of(Kind::Temperature),
                ..Units::default()
            });
            format!("{:e} {}", scale.unit.number(si), scale.text)
        }
    }
}

/// Reads the values of one given, and gives the first that is in range to `case`.
fn given(
    case: &mut Case,
    sheet: &Sheet,
    key: &Value,
    values: &[(&str, &Value)],
    part: &str,
) -> Result<(Named, Vec<f64>), Message> {
    let key = text(key);
    let can_vary = |named: &Named| match named.quantity {
        Quantity::Of(place, q) => sheet.parts[place].problem.equipment.takes(q),
        Quantity::Line(_) => true,
    };
    let field =
        sheet.resolve(&key).ok().filter(can_vary).ok_or_else(|| {
            error(part, format!("“{key}” is not a given that this case can vary."))
        })?;
    let (mut read, mut usable) = ((field.quantity, Vec::new()), None);
    for (part, value) in values {
        let typed = text(value);
        let (quantity, si, in_range) = match field.quantity {
            Quantity::Of(place, q) => {
                let (spelled, reading) =
                    read_in_any_range(q, &typed).map_err(|text| error(part, text))?;
                (Quantity::Of(place, spelled), reading.si, read_given(q, &typed).map(|_| ()))
            }
            line => {
                (line, field.measure.read(&typed).map_err(|text| error(part, text))?.si, Ok(()))
            }
        };
        if quantity != read.0 && !read.1.is_empty() {
            return Err(error(part, "Give the values all as mass flows, or all as volume flows."));
        }
        read.0 = quantity;
        read.1.push(si);
        // A value out of range, such as no area at all, is only a gap.
        if !matches!(usable, Some(Ok(_))) {
            usable = Some(in_range.map(|()| typed).map_err(|text| error(part, text)));
        }
    }
    enter(case, sheet, &field, &usable.transpose()?.unwrap_or_default());
    Ok((sheet.named(read.0), read.1))
}

/// The quantity whose field this one is typed in.
fn field_of(named: &Named) -> Quantity {
    match named.quantity {
        Quantity::Of(part, q) => Quantity::Of(part, q.field()),
        line => line,
    }
}

impl Request {
    /// The givens that are swept, each with its value in this row.
    pub fn at(&self, row: usize) -> impl Iterator<Item = (&Named, f64)> {
        let curve =
            self.family.iter().map(move |(named, values)| (named, values[row / self.places.len()]));
        [(&self.varied, self.places[row % self.places.len()])].into_iter().chain(curve)
    }

    pub fn case_at(&self, row: usize) -> Case {
        let mut case = self.case.clone();
        self.at(row)
            .for_each(|(named, si)| enter(&mut case, &self.sheet, named, &exact(named, si)));
        // The exact values are in SI, which must not change the units of the messages.
        case.choose([("units", self.sheet.units().system.key().into())]);
        case
    }

    /// Where a row stands in this sweep, as in "At 5 m²".
    pub fn place(&self, row: usize) -> String {
        let shown: Vec<_> = self
            .at(row)
            .map(|(named, si)| named.show(si, self.sheet.units()).to_string())
            .collect();
        format!("At {}", shown.join(", on the curve for "))
    }

    /// Reads `sweep`, with `usual` as the outputs if it names none. `names` is the case as it is read.
    pub fn read(
        case: &Case,
        names: &Sheet,
        sweep: &Value,
        usual: &[Named],
    ) -> Result<Self, Message> {
        if case.is_design() {
            return Err(error(
                "key",
                "A design cannot be swept. Open one of its designs, and sweep that.",
            ));
        }
        let mut case = case.substance();
        let (varied, ends) = given(
            &mut case,
            names,
            &sweep["key"],
            &[("from", &sweep["from"]), ("to", &sweep["to"])],
            "key",
        )?;
        let family = family(&mut case, names, &sweep["family"], &varied)?;
        let mut outputs = outputs(names, &sweep["outputs"], usual)?;
        outputs.extend(
            outputs
                .iter()
                .all(|each| each.quantity != field_of(&varied))
                .then(|| names.named(field_of(&varied))),
        );
        let swept: Vec<_> =
            [&varied].into_iter().chain(family.iter().map(|family| &family.0)).collect();
        outputs.retain(|output| swept.iter().all(|each| each.quantity != output.quantity));

        let sheet = Sheet::read(&case);
        let curves = family.as_ref().map_or(1, |family| family.1.len());
        let most = if sheet.is_plain() { MOST_POINTS } else { MOST_LINKED_POINTS };
        let places = places(
            sweep,
            &varied,
            [ends[0], ends[1]],
            most.min(MOST_VALUES / (outputs.len() + 2)) / curves,
        )?;
        // An error that the swept values cause is a gap in the curve, and any other stops the
        // sweep.
        let is_swept = |part: usize, key: &String| {
            swept.iter().any(|each| matches!(field_of(each), Quantity::Of(own, q) if q.key() == key && (own == part || sheet.has_parts())))
        };
        let of_parts = sheet.parts.iter().enumerate().flat_map(|(place, part)| {
            part.messages
                .iter()
                .filter(move |message| !message.keys.iter().any(|key| is_swept(place, key)))
        });
        match sheet
            .messages
            .iter()
            .chain(of_parts)
            .find(|message| message.level == Level::Error)
            .cloned()
        {
            Some(message) => Err(message),
            None => Ok(Self { varied, places, family, outputs, case, sheet }),
        }
    }
}

fn places(
    sweep: &Value,
    varied: &Named,
    [from, to]: [f64; 2],
    most: usize,
) -> Result<Vec<f64>, Message> {
    let points = if sweep["points"].is_null() {
        Ok(USUAL_POINTS as f64)
    } else {
        text(&sweep["points"]).trim().parse()
    };
    let points = points.ok().filter(|n| n.fract() == 0.0 && (2.0..=most as f64).contains(n));
    let points = points.ok_or_else(|| {
        error("points", format!("The number of points must be a whole number from 2 to {most}."))
    })?;
    let is_geometric = match text(&sweep["spacing"]).as_str() {
        "" | "even" => false,
        "geometric" if from > 0.0 && to > 0.0 => true,
        _ => {
            return Err(error(
                "spacing",
                "The spacing must be “even”, or “geometric” between two values above zero.",
            ));
        }
    };
    let is_count = varied.quantity.variable().is_some_and(|q| q.range() == Range::Count);
    let place = |i: usize| {
        let share = i as f64 / (points - 1.0);
        let between =
            if is_geometric { from * (to / from).powf(share) } else { from + (to - from) * share };
        if share == 1.0 { to } else { between }
    };
    let mut places: Vec<_> = (0..points as usize).map(place).collect();
    if is_count {
        places.iter_mut().for_each(|count| *count = count.round());
    }
    Ok(places)
}

fn family(
    case: &mut Case,
    sheet: &Sheet,
    family: &Value,
    varied: &Named,
) -> Result<Option<(Named, Vec<f64>)>, Message> {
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
        sheet,
        &family["key"],
        &values.iter().map(|value| ("family", value)).collect::<Vec<_>>(),
        "family",
    )?;
    if field_of(&read.0) == field_of(varied) {
        Err(error("family", "The curves need a second given, not the one that is varied."))
    } else {
        Ok(Some(read))
    }
}

fn outputs(sheet: &Sheet, keys: &Value, usual: &[Named]) -> Result<Vec<Named>, Message> {
    let mut outputs = Vec::new();
    let keys = match keys {
        Value::Null => return Ok(usual.into()),
        Value::Array(keys) => keys,
        one => std::slice::from_ref(one),
    };
    for key in keys.iter().map(text) {
        // A variable of another kind of case has no value in this one, which is no error.
        let foreign = || variable(&key).map(|q| Named::within(0, q));
        let named = sheet.resolve(&key).ok().or_else(foreign).ok_or_else(|| {
            error("outputs", format!("“{key}” is not a quantity that can be plotted."))
        })?;
        outputs.extend((!outputs.contains(&named)).then_some(named));
    }
    Ok(outputs)
}
