//! The table's own columns as series, to show and to plot beside the results.

use super::meaning::Meaning;
use super::runs::Runs;
use super::series::{Origin, Series};
use super::table::Table;
use crate::calendar;
use crate::engine::Var;
use crate::sheet::Named;
use crate::units::{DAY, Scale, Unit, Units};

/// The moments in a column, and a remark if its dates could be read two ways.
fn moments(table: &Table, column: usize) -> (Vec<f64>, Option<String>) {
    let read = |day_first| -> Vec<f64> {
        (0..table.len())
            .map(|run| calendar::read(table.cell(run, column), day_first).unwrap_or(f64::NAN))
            .collect()
    };
    let cell = table.sample(column).next().map_or("", |run| table.cell(run, column));
    if cell.find(|c: char| !c.is_ascii_digit()) == Some(4) {
        return (read(true), None);
    }
    let (day_first, month_first) = (read(true), read(false));
    let count = |all: &[f64]| all.iter().filter(|time| time.is_finite()).count();
    if count(&month_first) > count(&day_first) {
        return (month_first, None);
    }
    let is_open = count(&month_first) == count(&day_first)
        && day_first.iter().zip(&month_first).any(|(a, b)| (a - b).abs() > 0.0);
    (day_first, is_open.then(|| format!("Dates such as “{cell}” were read with the day first. If that is wrong, write them as 2026-03-04.")))
}

/// The time from the earliest run, and any remark on how it was read.
pub fn elapsed(table: &Table) -> Option<(Series, Option<String>)> {
    let series = |unit: &str, values| {
        Series::new("time", "Time", Series::plain_scale(unit), Origin::Extra, values)
    };
    let columns: Vec<_> = table
        .with_meaning(Meaning::Time)
        .filter(|&column| !table.layout.is_constant(column))
        .collect();
    let first = *columns.first()?;
    if table.sample(first).all(|run| table.number(run, first).is_some()) {
        let values = (0..table.len()).map(|run| table.number(run, first).unwrap_or(f64::NAN));
        return Some((series(&table.columns[first].unit, values.collect()), None));
    }
    let (mut seconds, mut has_dates, mut remark) = (vec![0.0; table.len()], false, None);
    for (own, doubt) in columns.into_iter().take(2).map(|column| moments(table, column)) {
        // A second column is the time of day, or else says the same again.
        let is_date = own.iter().any(|&time| time > 10.0 * DAY);
        if own.iter().any(|time| time.is_finite()) && !(has_dates && is_date) {
            seconds.iter_mut().zip(own).for_each(|(sum, time)| *sum += time);
            (has_dates, remark) = (has_dates || is_date, remark.or(doubt));
        }
    }
    let start = seconds.iter().copied().fold(f64::NAN, f64::min);
    let span = seconds.iter().copied().fold(f64::NAN, f64::max) - start;
    let (unit, size) = [("days", DAY), ("h", 3600.0)]
        .into_iter()
        .find(|unit| span > 3.0 * unit.1)
        .unwrap_or(("min", 60.0));
    (span > 0.0).then(|| {
        (series(unit, seconds.into_iter().map(|time| (time - start) / size).collect()), remark)
    })
}

/// In the column's own unit, unless the reader has chosen a system.
fn of_quantity(runs: &Runs, column: usize, q: Var, units: Units) -> Series {
    let q = runs
        .table
        .sample(column)
        .find_map(|run| runs.read(run, column).ok()?)
        .map_or(q, |first| first.variable);
    let mut series = Series::of(&Named::within(0, q), units, Origin::Column(column));
    if let Some(gauge) = runs.gauges[column]
        .filter(|gauge| gauge.variable == q && runs.rig.option("units").is_empty())
    {
        let spelled =
            q.kind().spec().menu.iter().find(|unit| Unit::of(unit, q.kind()).is(gauge.unit));
        let text =
            spelled.map_or(runs.table.columns[column].unit.clone().into(), |unit| (*unit).into());
        series.scale = Scale { unit: gauge.unit, text };
    }
    series.key = format!("given:{}", q.key());
    if let Meaning::Own(_) = runs.meanings[column] {
        (series.key, series.label) = (format!("own:{column}"), format!("Your {}", q.name()));
    }
    series.short = series.label.replace("let temperature", "let");
    for run in 0..runs.table.len() {
        let read = runs.read(run, column).ok().flatten().filter(|read| read.variable == q);
        series.push(read.map_or(f64::NAN, |read| read.si), read.map_or(0.0, |read| read.spread));
    }
    series
}

/// A series for each quantity in the table, and for each other column of numbers.
pub fn of_columns(runs: &Runs, units: Units) -> Vec<Series> {
    let (table, mut all) = (&runs.table, Vec::<Series>::new());
    for (column, own) in table.columns.iter().enumerate() {
        let is_numbers = || table.sample(column).all(|run| table.number(run, column).is_some());
        let series = match runs.meanings[column] {
            Meaning::Given(q) | Meaning::Own(q) => of_quantity(runs, column, q, units),
            Meaning::Other | Meaning::Title if is_numbers() => {
                let values =
                    (0..table.len()).map(|run| table.number(run, column).unwrap_or(f64::NAN));
                let key = format!("column:{}", own.heading);
                Series::new(
                    &key,
                    &own.heading,
                    Series::plain_scale(""),
                    Origin::Column(column),
                    values.collect(),
                )
            }
            _ => continue,
        };
        // A second section may have the same quantity in another unit.
        let Some(twin) = all.iter_mut().find(|twin| twin.key == series.key) else {
            all.extend(series.has_values().then_some(series));
            continue;
        };
        let mut both = Series { values: Vec::new(), spreads: Vec::new(), ..twin.clone() };
        for run in 0..table.len() {
            let from = if series.values[run].is_finite() { &series } else { &*twin };
            both.push(from.values[run], from.spread(run));
        }
        *twin = both;
    }
    all
}
