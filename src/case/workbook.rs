//! The sheets of an .xlsx workbook, as delimited text.
//!
//! It reads only values, dates and merged cells, and holds no tree of the XML, which for a plant
//! log would take more memory than all the rest of the page.

use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};
use xmlparser::{ElementEnd, Token, Tokenizer};

use super::table;
use crate::calendar;
use crate::units::DAY;

/// The most that the parts of a workbook may unzip to, in bytes.
const LARGEST_UNZIPPED: usize = 80 << 20;
const MOST_COLUMNS: usize = 1000;
const MOST_ROWS: usize = 1 << 20;
/// Counting the blank ones before the last in each row.
const MOST_CELLS: usize = 4_000_000;

#[derive(Clone, Copy, Debug, PartialEq, thiserror::Error)]
pub enum WorkbookError {
    #[error("This workbook cannot be read. In the spreadsheet, use Save As and choose CSV.")]
    Unreadable,
    #[error(
        "This workbook is larger than 80 MB once unzipped, or has more than 4 million cells. Save \
         the sheet as CSV, or split it."
    )]
    TooLarge,
}
use WorkbookError::{TooLarge, Unreadable};

pub fn is_workbook(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

struct Zip<'a> {
    bytes: &'a [u8],
    /// How much more may be unzipped.
    room: usize,
}

impl Zip<'_> {
    fn slice(&self, at: usize, size: usize) -> Option<&[u8]> {
        self.bytes.get(at..at.checked_add(size)?)
    }

    fn number(&self, at: usize, size: usize) -> Option<usize> {
        let number = self.slice(at, size)?.iter().rev().fold(0, |n, &b| n << 8 | usize::from(b));
        // Offsets are added together, and none that is real is this large.
        Some(number).filter(|&number| number < 1 << 30)
    }

    /// Whether an entry is deflated, and its stored bytes.
    fn find(&self, name: &str) -> Option<(bool, &[u8])> {
        let end = self.bytes.windows(4).rposition(|mark| mark == b"PK\x05\x06")?;
        let mut at = self.number(end + 16, 4)?;
        while self.slice(at, 4)? == b"PK\x01\x02" {
            let length = self.number(at + 28, 2)?;
            if self.slice(at + 46, length)?.eq_ignore_ascii_case(name.as_bytes()) {
                let head = self.number(at + 42, 4)?;
                let start = head + 30 + self.number(head + 26, 2)? + self.number(head + 28, 2)?;
                let stored = self.slice(start, self.number(at + 20, 4)?)?;
                return Some((self.number(at + 10, 2)? == 8, stored));
            }
            at += 46 + length + self.number(at + 30, 2)? + self.number(at + 32, 2)?;
        }
        None
    }

    /// Empty if there is no such entry.
    fn text(&mut self, name: &str) -> Result<String, WorkbookError> {
        let bytes = match self.find(name) {
            None => Vec::new(),
            Some((false, stored)) => stored.into(),
            Some((true, stored)) => {
                decompress_to_vec_with_limit(stored, self.room).map_err(|error| {
                    if error.status == TINFLStatus::HasMoreOutput { TooLarge } else { Unreadable }
                })?
            }
        };
        self.room = self.room.checked_sub(bytes.len() + 1000).ok_or(TooLarge)?;
        String::from_utf8(bytes).map_err(|_| Unreadable)
    }
}

enum Event<'a> {
    /// An element's name, and its attributes.
    Open(&'a str, &'a [(&'a str, &'a str)]),
    /// With the name of the element that it stands in.
    Text(&'a str, &'a str),
}

fn walk(xml: &str, visit: &mut dyn FnMut(Event)) -> Result<(), WorkbookError> {
    let (mut name, mut attributes, mut is_phonetic) = ("", Vec::new(), false);
    for token in Tokenizer::from(xml) {
        match token.map_err(|_| Unreadable)? {
            Token::ElementStart { local, .. } => {
                name = local.as_str();
                is_phonetic |= name == "rPh";
                attributes.clear();
            }
            Token::Attribute { local, value, .. } => {
                attributes.push((local.as_str(), value.as_str()))
            }
            Token::ElementEnd { end: ElementEnd::Close(_, local), .. } => {
                (name, is_phonetic) = ("", is_phonetic && local != "rPh");
            }
            Token::ElementEnd { end, .. } => {
                visit(Event::Open(name, &attributes));
                name = if end == ElementEnd::Empty { "" } else { name };
            }
            Token::Text { text } if !is_phonetic => visit(Event::Text(name, text.as_str())),
            _ => {}
        }
    }
    Ok(())
}

fn attribute<'a>(attributes: &[(&str, &'a str)], name: &str) -> &'a str {
    attributes.iter().find(|each| each.0 == name).map_or("", |each| each.1)
}

fn unescaped(text: &str) -> String {
    let entity = |name: &str| {
        let named = [("amp", '&'), ("lt", '<'), ("gt", '>'), ("quot", '"'), ("apos", '\'')];
        named.iter().find(|each| each.0 == name).map(|each| each.1).or_else(|| {
            let code = name.strip_prefix('#')?;
            let hex = code.strip_prefix('x').map(|hex| u32::from_str_radix(hex, 16));
            char::from_u32(hex.unwrap_or_else(|| code.parse()).ok()?)
        })
    };
    let mut pieces = text.split('&');
    let mut plain = pieces.next().unwrap_or_default().to_owned();
    for (name, rest) in pieces.map(|piece| piece.split_once(';').unwrap_or(("amp", piece))) {
        plain.extend(entity(name).into_iter().chain(rest.chars()));
    }
    plain
}

/// How a cell's number is shown, where that changes what it says.
#[derive(Clone, Copy, PartialEq)]
enum Style {
    Plain,
    Date,
    /// Hours that go on past 24.
    Duration,
    Percent,
}

fn styles(xml: &str) -> Result<Vec<Style>, WorkbookError> {
    let (mut own, mut styles, mut is_of_cells) = (Vec::new(), Vec::new(), false);
    walk(xml, &mut |event| {
        let Event::Open(name, attributes) = event else { return };
        let id: u32 = attribute(attributes, "numFmtId").parse().unwrap_or(0);
        match name {
            "numFmt" => {
                let code = unescaped(attribute(attributes, "formatCode")).to_lowercase();
                let bare: String = code.split(['"', '[', ']']).step_by(2).collect();
                let is_date =
                    ["yy", "dd", "h:", "m:", ":m", "mmm"].iter().any(|x| bare.contains(x));
                let is_duration = ["[h]", "[hh]", "[m]", "[mm]"].iter().any(|x| code.contains(x));
                own.extend(is_duration.then_some((id, Style::Duration)));
                own.extend(is_date.then_some((id, Style::Date)));
                own.extend(bare.contains('%').then_some((id, Style::Percent)));
            }
            "cellXfs" | "cellStyleXfs" => is_of_cells = name == "cellXfs",
            "xf" if is_of_cells => styles.push(match id {
                9 | 10 => Style::Percent,
                46 => Style::Duration,
                14..=22 | 45 | 47 => Style::Date,
                _ => own.iter().take(500).find(|own| own.0 == id).map_or(Style::Plain, |own| own.1),
            }),
            _ => {}
        }
    })?;
    Ok(styles)
}

/// The row and the column of a reference such as `B7`, from zero.
fn place(reference: &str) -> Option<[usize; 2]> {
    let (letters, digits) = reference.split_at(reference.find(|c: char| !c.is_ascii_uppercase())?);
    let column = letters.bytes().take(4).fold(0_usize, |n, c| n * 26 + usize::from(c - b'@'));
    Some([digits.parse::<usize>().ok()?.checked_sub(1)?, column.checked_sub(1)?])
}

#[derive(Default)]
struct Cells {
    rows: Vec<Vec<String>>,
    /// Cells and bytes of text, since one shared string can stand in every cell.
    count: usize,
    bytes: usize,
}

impl Cells {
    fn is_full(&self) -> bool {
        self.count > MOST_CELLS || self.bytes > LARGEST_UNZIPPED
    }

    fn add(&mut self, [row, column]: [usize; 2], text: &str) {
        if row >= MOST_ROWS || column >= MOST_COLUMNS {
            self.count = usize::MAX;
        }
        if self.is_full() {
            return;
        }
        self.rows.resize(self.rows.len().max(row + 1), Vec::new());
        let cells = &mut self.rows[row];
        self.count += (column + 1).saturating_sub(cells.len()).max(1);
        self.bytes += text.len();
        cells.resize(cells.len().max(column + 1), String::new());
        cells[column] += text;
    }

    /// Copies a merged cell down its rows. A merged heading is left to be read across.
    fn merge(&mut self, range: &str) -> Option<()> {
        let (from, to) = range.split_once(':')?;
        let ([top, column], [bottom, _]) = (place(from)?, place(to)?);
        let text = self.rows.get(top)?.get(column)?.clone();
        for row in top + 1..self.rows.len().min(bottom.saturating_add(1)) {
            if self.is_full() {
                break;
            }
            // A covered cell may keep a value of its own, which the spreadsheet does not show.
            self.rows[row].get_mut(column).map(std::mem::take);
            self.add([row, column], &text);
        }
        Some(())
    }
}

struct Shared {
    strings: Vec<String>,
    styles: Vec<Style>,
    /// The serial number of 1 January 1970.
    epoch: f64,
}

impl Shared {
    fn shown(&self, value: &str, sort: &str, style: usize) -> String {
        let number = value.trim().parse::<f64>().ok().filter(|number| number.abs() < 1e30);
        // A spreadsheet shows fifteen figures, and stores the noise of two more.
        let figures = |number: f64| format!("{number:.14e}").parse().unwrap_or(number);
        match (sort, number, self.styles.get(style)) {
            ("s", Some(place), _) => self.strings.get(place as usize).cloned().unwrap_or_default(),
            ("" | "n", Some(days), Some(Style::Date)) if (0.0..1.0).contains(&days) => {
                calendar::clock(days * DAY)
            }
            ("" | "n", Some(days), Some(Style::Date)) if (1.0..1e6).contains(&days) => {
                calendar::written((days - self.epoch) * DAY)
            }
            ("" | "n", Some(days), Some(Style::Duration)) if (0.0..1e6).contains(&days) => {
                calendar::clock(days * DAY)
            }
            ("" | "n", Some(share), Some(Style::Percent)) => {
                format!("{} %", figures(100.0 * share))
            }
            ("" | "n", Some(number), _) if value.len() > 15 => figures(number).to_string(),
            _ => unescaped(value),
        }
    }

    fn sheet(&self, xml: String) -> Result<String, WorkbookError> {
        let (mut cells, mut at, mut sort, mut style) = (Cells::default(), [0, 0], String::new(), 0);
        let (mut next_row, mut next_column) = (0_usize, 0_usize);
        walk(&xml, &mut |event| match event {
            Event::Open("row", attributes) => {
                let number =
                    attribute(attributes, "r").parse().unwrap_or(next_row.saturating_add(1));
                (at[0], next_row, next_column) = (number.saturating_sub(1), number, 0);
            }
            Event::Open("c", attributes) => {
                at = place(attribute(attributes, "r")).unwrap_or([at[0], next_column]);
                (next_column, style) = (at[1] + 1, attribute(attributes, "s").parse().unwrap_or(0));
                attribute(attributes, "t").clone_into(&mut sort);
            }
            Event::Open("mergeCell", attributes) => _ = cells.merge(attribute(attributes, "ref")),
            Event::Text("v" | "t", value) if !cells.is_full() => {
                cells.add(at, &self.shown(value, &sort, style))
            }
            _ => {}
        })?;
        drop(xml);
        if cells.is_full() {
            return Err(TooLarge);
        }
        let text = table::write_each(&mut cells.rows.into_iter());
        Ok(text.trim_start_matches('\u{feff}').into())
    }
}

/// The name and the text of each sheet that is not hidden.
pub fn sheets(bytes: &[u8]) -> Result<Vec<(String, String)>, WorkbookError> {
    let mut zip = Zip { bytes, room: LARGEST_UNZIPPED };
    let styles = styles(&zip.text("xl/styles.xml")?)?;
    let mut shared = Shared { strings: Vec::new(), styles, epoch: 25_569.0 };
    walk(
        &zip.text("xl/sharedStrings.xml")?,
        &mut |event| match (event, shared.strings.last_mut()) {
            (Event::Open("si", _), _) => shared.strings.push(String::new()),
            (Event::Text("t", text), Some(last)) => *last += &unescaped(text),
            _ => {}
        },
    )?;
    let (mut listed, mut files) = (Vec::new(), Vec::new());
    for part in ["xl/workbook.xml", "xl/_rels/workbook.xml.rels"] {
        walk(&zip.text(part)?, &mut |event| {
            let Event::Open(name, attributes) = event else { return };
            let get = |name| unescaped(attribute(attributes, name));
            match name {
                "workbookPr" if ["1", "true"].contains(&&get("date1904")[..]) => {
                    shared.epoch = 24_107.0
                }
                "sheet" if !get("state").contains("idden") => listed.push((get("id"), get("name"))),
                "Relationship" => files.push((get("Id"), get("Target"))),
                _ => {}
            }
        })?;
    }
    let mut sheets = Vec::new();
    for (id, name) in listed.into_iter().take(100) {
        let target = &files.iter().find(|file| file.0 == id).ok_or(Unreadable)?.1;
        let path = target.strip_prefix('/').map_or(format!("xl/{target}"), Into::into);
        sheets.push((name, shared.sheet(zip.text(&path)?)?));
    }
    if sheets.is_empty() { Err(Unreadable) } else { Ok(sheets) }
}

#[test]
fn elapsed_hours_and_covered_cells_read_as_the_spreadsheet_shows_them() {
    let formats = r#"<styleSheet><numFmts><numFmt numFmtId="170" formatCode="[h]:mm"/></numFmts>
        <cellXfs><xf numFmtId="0"/><xf numFmtId="46"/><xf numFmtId="170"/></cellXfs></styleSheet>"#;
    let shared = Shared { strings: Vec::new(), styles: styles(formats).unwrap(), epoch: 25_569.0 };
    let sheet = r#"<worksheet><sheetData>
        <row><c s="1"><v>0.5</v></c><c><v>60</v></c></row>
        <row><c s="2"><v>1.5</v></c><c><v>61</v></c></row>
        </sheetData><mergeCells><mergeCell ref="B1:B2"/></mergeCells></worksheet>"#;
    let text = shared.sheet(sheet.into()).unwrap();
    let cells: Vec<_> =
        text.split(['\t', ',', '\r', '\n']).filter(|cell| !cell.is_empty()).collect();
    assert_eq!(cells, ["12:00:00", "60", "36:00:00", "60"]);
}
