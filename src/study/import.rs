//! Reads a file of cases: JSON, or a table with one case in each row.

use super::columns::{Column, Names, bare_unit, is_unit, option_value};
use crate::case::table::{DELIMITERS, Row};
use crate::case::{Case, file, table};
use crate::components::Options;
use crate::equipment::variable;
use crate::sheet::read_given;
use crate::text::listed;
use crate::units;

const MOST_ROWS: usize = 5000;
/// How many rows of titles may stand above the headings.
const MOST_PREAMBLE: usize = 50;
const SUMMARIES: [&str; 6] = ["total", "grand total", "subtotal", "sum", "average", "mean"];
const BLANKS: [&str; 9] = ["", "-", "–", "—", "?", "na", "n/a", "null", "none"];

#[derive(Debug, Default, PartialEq)]
pub struct Import {
    pub cases: Vec<Case>,
    /// What was left out and why, and what was assumed.
    pub remarks: Vec<String>,
}

/// Reads the file called `name`. Rows that name no arrangement take the options of `like`.
pub fn import(name: &str, bytes: &[u8], like: &Case) -> Result<Import, String> {
    let text = file::decode(bytes).map_err(|error| error.to_string())?;
    let (stem, extension) = name.rsplit_once('.').unwrap_or((name, ""));
    let is_json = extension.eq_ignore_ascii_case("json") || text.trim_start().starts_with('{');
    let mut import = if is_json { read_json(&text) } else { read_table(stem, &text, like) }?;
    if file::is_foreign_code_page(bytes) {
        import.remarks.push(
            "The file was read as Windows-1252. If its text looks garbled, save it as UTF-8."
                .into(),
        );
    }
    Ok(import)
}

fn read_json(text: &str) -> Result<Import, String> {
    let mut import = Import::default();
    for (i, case) in
        file::read_cases(text).map_err(|error| error.to_string())?.into_iter().enumerate()
    {
        match case {
            Ok(case) => import.cases.push(case),
            Err(error) => import.remarks.push(format!("Case {} was left out. {error}", i + 1)),
        }
    }
    Ok(import)
}

struct Table {
    headings: Vec<String>,
    columns: Vec<Column>,
    decimal_comma: bool,
}

fn read_table(stem: &str, text: &str, like: &Case) -> Result<Import, String> {
    // The headings are the row, and the delimiter the one, that name the most quantities.
    let names = Names::new(like.equipment());
    let columns =
        |row: &Row| row.cells.iter().take(500).map(|cell| names.column(cell)).collect::<Vec<_>>();
    let score = |row: &Row| {
        let columns = columns(row);
        let quantities =
            columns.iter().filter(|column| matches!(column, Column::Quantity(..))).count();
        if quantities == 0 {
            0
        } else {
            quantities + columns.iter().filter(|&column| *column != Column::Unknown).count()
        }
    };
    let candidates = DELIMITERS.into_iter().flat_map(|delimiter| {
        table::rows(text, delimiter).take(MOST_PREAMBLE).map(move |row| (delimiter, row))
    });
    let best = candidates
        .map(|(delimiter, row)| (score(&row), delimiter, row))
        .filter(|found| found.0 > 0)
        .min_by_key(|found| usize::MAX - found.0);
    let (_, delimiter, header) = best.ok_or(
        "No row of headings was found. Name the quantities and their units in one row, such as \
         “Hot inlet (°C)” and “area (m2)”.",
    )?;

    let mut rows: Vec<_> = table::rows(text, delimiter)
        .filter(|row| row.number > header.number && row.cells != header.cells)
        .take(MOST_ROWS + 1)
        .collect();
    if rows.len() > MOST_ROWS {
        return Err(format!(
            "This table has more than {MOST_ROWS} rows. Split it into smaller ones."
        ));
    }
    let mut table =
        Table { columns: columns(&header), headings: header.cells, decimal_comma: false };
    table.check_headings()?;
    if rows.first().is_some_and(|row| table.take_units(row)) {
        rows.remove(0);
    }
    let mut import = Import::default();
    table.find_decimal_mark(&rows, delimiter, &mut import.remarks);

    let has_arrangement = table.columns.contains(&Column::Option("arrangement"));
    let mut blank = Case::default();
    if !has_arrangement && !like.has_arrangement() {
        blank = Case::of(like.equipment());
        blank.options = like.options.clone();
    } else if !has_arrangement {
        blank.options = like.options.clone();
        blank.options.remove("units");
        import.remarks.push(format!(
            "There is no arrangement column, so every row is {}, like the case that was open.",
            Options::read(&like.options).0.arrangement.name()
        ));
    }
    let unknown: Vec<_> = table
        .headings
        .iter()
        .zip(&table.columns)
        .filter(|(heading, column)| **column == Column::Unknown && !heading.is_empty())
        .collect();
    if !unknown.is_empty() {
        import.remarks.push(format!(
            "Not recognised, and kept only in the notes: {}.",
            listed(unknown.iter().map(|entry| format!("“{}”", entry.0)), "and")
        ));
    }
    for row in &rows {
        match table.case(row, blank.clone()) {
            Ok(case) if case.title.is_empty() => {
                import.cases.push(case.titled(format!("{stem} {}", import.cases.len() + 1)))
            }
            Ok(case) => import.cases.push(case),
            Err(fault) => import.remarks.push(format!("Row {} was left out. {fault}", row.number)),
        }
    }
    Ok(import)
}

/// The digits and marks that a cell starts with.
fn numeral(cell: &str) -> &str {
    let body = cell.trim_start_matches(['-', '+', '−']);
    &body[..body.find(|c: char| !c.is_ascii_digit() && c != '.' && c != ',').unwrap_or(body.len())]
}

/// The decimal mark that a numeral proves. `1,250` and `1.250` prove nothing.
fn proven_mark(numeral: &str) -> Option<char> {
    let (whole, part) = numeral.rsplit_once(['.', ','])?;
    let mark = numeral[whole.len()..].chars().next()?;
    let could_group = part.len() == 3
        && (1..=3).contains(&whole.len())
        && !whole.starts_with('0')
        && !whole.contains(['.', ',']);
    if whole.contains(mark) {
        (part.len() == 3).then_some(if mark == ',' { '.' } else { ',' })
    } else {
        (!could_group).then_some(mark)
    }
}

impl Table {
    fn check_headings(&self) -> Result<(), String> {
        for (i, column) in self.columns.iter().enumerate() {
            let same = |other: &Column| {
                matches!((column, other), (Column::Quantity(a, _), Column::Quantity(b, _)) if a == b)
                    || matches!(column, Column::Option(_)) && column == other
            };
            if let Some(first) = self.columns[..i].iter().position(same) {
                return Err(format!(
                    "The columns “{}” and “{}” are the same thing. Remove or rename one.",
                    self.headings[first], self.headings[i]
                ));
            }
        }
        Ok(())
    }

    /// If `row` holds the units under the headings, takes them.
    fn take_units(&mut self, row: &Row) -> bool {
        let cells: Vec<_> = self
            .columns
            .iter_mut()
            .zip(&row.cells)
            .filter_map(|(column, cell)| match column {
                Column::Quantity(q, unit) if !is_blank(cell) => Some((*q, unit, bare_unit(cell))),
                _ => None,
            })
            .collect();
        let is_units = cells.iter().any(|(q, _, text)| is_unit(*q, text))
            && cells.iter().all(|(_, _, text)| numeral(text).is_empty());
        cells.into_iter().filter(|_| is_units).for_each(|(_, unit, text)| *unit = text);
        is_units
    }

    /// One file has one decimal mark, so the cells that show it settle those that do not.
    fn find_decimal_mark(&mut self, rows: &[Row], delimiter: u8, remarks: &mut Vec<String>) {
        let numerals = || {
            rows.iter()
                .flat_map(|row| row.cells.iter().zip(&self.columns))
                .filter(|cell| matches!(cell.1, Column::Quantity(..)))
                .map(|cell| numeral(cell.0))
        };
        let [comma, point] =
            [',', '.'].map(|mark| numerals().any(|numeral| proven_mark(numeral) == Some(mark)));
        let doubtful = numerals()
            .find(|numeral| numeral.contains(['.', ',']) && proven_mark(numeral).is_none());
        let decimal_comma = if comma == point {
            !comma && delimiter == b';' && doubtful.is_some_and(|numeral| numeral.contains(','))
        } else {
            comma
        };
        if let Some(numeral) = doubtful
            .filter(|numeral| comma == point && (numeral.contains(',') || delimiter != b','))
        {
            let taken =
                if decimal_comma || numeral.contains('.') { "a decimal" } else { "thousands" };
            remarks.push(format!(
                "The file does not show whether “{numeral}” is a decimal or thousands. It was \
                 read as {taken}: check such values."
            ));
        }
        self.decimal_comma = decimal_comma;
    }

    /// A cell with a decimal point, where the file uses commas.
    fn with_point(&self, cell: &str) -> String {
        let old = numeral(cell);
        let is_well_formed = units::is_bare_number(old);
        if self.decimal_comma && is_well_formed {
            cell.replacen(old, &old.replace('.', "").replace(',', "."), 1)
        } else {
            cell.into()
        }
    }

    fn case(&self, row: &Row, mut case: Case) -> Result<Case, String> {
        if row.cells.iter().skip(self.columns.len()).any(|cell| !cell.is_empty()) {
            return Err("It has more cells than there are headings. A decimal comma may have \
                        split a number."
                .into());
        }
        let cells = || self.columns.iter().zip(&self.headings).zip(&row.cells);
        let givens: Option<Vec<_>> = cells()
            .find(|cell| *cell.0.0 == Column::Givens)
            .map(|cell| cell.1.split(' ').collect());
        let mut notes = Vec::new();
        for ((column, heading), cell) in cells() {
            match column {
                Column::Title => case.title = format!("{} {cell}", case.title).trim().into(),
                Column::Notes if !cell.is_empty() => notes.push(cell.clone()),
                _ if is_blank(cell) => {}
                Column::Unknown => notes.push(if heading.is_empty() {
                    cell.clone()
                } else {
                    format!("{heading}: {cell}")
                }),
                Column::Kind => case.kind = cell.to_lowercase(),
                Column::Option(key) => {
                    _ = case.options.insert((*key).into(), option_value(key, cell))
                }
                Column::Quantity(q, unit)
                    if givens.as_ref().is_none_or(|keys| keys.contains(&q.key())) =>
                {
                    let cell = self.with_point(cell);
                    let text = if units::is_bare_number(&cell) && !is_blank(unit) {
                        format!("{cell} {unit}")
                    } else {
                        cell
                    };
                    read_given(*q, &text)
                        .map_err(|fault| format!("Under “{heading}”, “{text}”: {fault}"))?;
                    case.set(q.key(), &text);
                }
                _ => {}
            }
        }
        if let Some(error) = Options::read(&case.options).1.into_iter().next() {
            return Err(error.text);
        }
        if SUMMARIES
            .iter()
            .any(|word| case.title.trim_end_matches([':', 's']).eq_ignore_ascii_case(word))
        {
            return Err(format!("“{}” sums up the other rows.", case.title));
        }
        if let Some(key) =
            case.given.keys().find(|key| variable(key).is_some_and(|q| !case.equipment().has(q)))
        {
            return Err(format!(
                "“{key}” does not belong to a case of the kind “{}”. For an exchanger, say which \
                 stream or side it is of.",
                case.kind
            ));
        }
        case.notes = notes.join("\n");
        if case.given.is_empty() { Err("It has no values.".into()) } else { Ok(case) }
    }
}

fn is_blank(cell: &str) -> bool {
    BLANKS.iter().any(|blank| blank.eq_ignore_ascii_case(cell))
}
