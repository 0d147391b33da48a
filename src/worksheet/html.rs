//! Renders a worksheet as HTML, with its mathematics in MathML or in TeX.

use super::content::{Step, Worksheet};
use super::math::{Math, Text};
use super::outline::{Block, outline};
use super::{latex, mathml};
use crate::text::escape;

/// How mathematics and plain text are written into the markup.
#[derive(Clone, Copy)]
pub struct Notation {
    line: fn(&[Math]) -> String,
    sentence: fn(&Text) -> String,
    pub words: fn(&str) -> String,
}

pub const MATHML: Notation =
    Notation { line: mathml::line, sentence: mathml::sentence, words: escape };
/// For another site's page, which MathJax typesets.
pub const TEX: Notation = Notation {
    line: tex,
    sentence: |text| text.render(inert, |symbol| tex(std::slice::from_ref(symbol))),
    words: inert,
};

fn tex(sides: &[Math]) -> String {
    format!(r"\({}\)", escape(&sides.iter().map(latex::math).collect::<Vec<_>>().join(" = ")))
}

/// Text in which neither MathJax nor a site's own filters find a mark of theirs. An invisible joiner
/// follows each character that starts one.
fn inert(text: &str) -> String {
    escape(text)
        .chars()
        .flat_map(|c| [c].into_iter().chain(r"\$@{[".contains(c).then_some('\u{2060}')))
        .collect()
}
/// A worksheet in pieces that the page can replace one by one.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Html {
    /// The sections before the solution.
    pub before: Vec<String>,
    /// The place of the givens among those.
    given: Option<usize>,
    pub steps: Vec<String>,
    /// Each heading over the steps as plain text, with the place of its first step.
    pub headings: Vec<(usize, String)>,
    pub after: Vec<String>,
}

pub fn render(sheet: &Worksheet) -> Html {
    render_in(MATHML, sheet)
}

impl Html {
    /// In one piece.
    pub fn whole(&self) -> String {
        [&self.before[..], &self.steps, &self.after].concat().concat()
    }

    /// The sections before the solution, with the givens of `other` in place of their own.
    pub fn before_with_givens_of(&self, other: &Worksheet) -> Vec<String> {
        let mut before = self.before.clone();
        if let Some(place) = self.given {
            before[place] = section(MATHML, "Given", &[Block::Values(&other.given)]);
        }
        before
    }
}

pub fn render_in(notation: Notation, sheet: &Worksheet) -> Html {
    let mut html = Html::default();
    for (title, blocks) in outline(sheet) {
        if let [Block::Steps(steps)] = &blocks[..] {
            html.steps = steps.iter().zip(1..).map(|each| step(notation, each)).collect();
            let headings = steps.iter().enumerate();
            html.headings =
                headings.filter_map(|(i, each)| Some((i, each.0.heading.clone()?))).collect();
        } else {
            html.given = html.given.or((title == "Given").then_some(html.before.len()));
            let section = section(notation, title, &blocks);
            if html.steps.is_empty() { &mut html.before } else { &mut html.after }.push(section);
        }
    }
    html
}

/// The markup of one screen after another: `front` with what is given and asked, the assumptions,
/// each step, and the answer.
pub fn slides(front: &str, sheet: &Worksheet) -> Vec<String> {
    let (mut slides, mut answer) = (vec![front.to_owned()], None);
    for (title, blocks) in outline(sheet) {
        match (title, &blocks[..]) {
            (_, [Block::Steps(steps)]) => {
                let mut heading = "Solution";
                for (each, number) in steps.iter().zip(1..) {
                    heading = each.0.heading.as_deref().unwrap_or(heading);
                    slides.push(format!(
                        "<h3>{}</h3>{}",
                        escape(heading),
                        step(MATHML, (each, number))
                    ));
                }
            }
            ("Given" | "Find", _) => slides[0] += &section(MATHML, title, &blocks),
            ("Assumptions", _) => slides.push(section(MATHML, title, &blocks)),
            ("Answer", _) => answer = Some(section(MATHML, title, &blocks)),
            _ => {}
        }
    }
    slides.into_iter().chain(answer).collect()
}

fn section(notation: Notation, title: &str, blocks: &[Block]) -> String {
    let class = title.to_lowercase();
    format!(r#"<section class="sheet-{class}"><h3>{title}</h3>{}</section>"#, all(notation, blocks))
}

fn step(notation: Notation, ((step, blocks), number): (&(&Step, Vec<Block>), u32)) -> String {
    format!(
        "<h4><span>{number}.</span>{}</h4>{}",
        (notation.words)(&step.title),
        all(notation, blocks)
    )
}

fn all(notation: Notation, blocks: &[Block]) -> String {
    blocks.iter().map(|each| block(notation, each)).collect()
}

fn each(open: &str, close: &str, items: impl Iterator<Item = String>) -> String {
    items.map(|item| format!("{open}{item}{close}")).collect()
}

/// A box that may scroll takes the focus, so that the keyboard can scroll it.
fn block(notation: Notation, block: &Block) -> String {
    let Notation { line, sentence, words } = notation;
    match block {
        Block::Sentence(text) => format!("<p>{}</p>", sentence(text)),
        Block::Bullets(texts) => {
            format!("<ul>{}</ul>", each("<li>", "</li>", texts.iter().map(sentence)))
        }
        Block::Values(entries) => {
            let pairs = entries.iter().map(|entry| {
                format!(
                    r#"<dt>{}</dt><dd class="equation">{}</dd>"#,
                    words(&entry.label),
                    line(&entry.line)
                )
            });
            format!("<dl>{}</dl>", each("<div>", "</div>", pairs))
        }
        Block::Equation(sides) => {
            format!(r#"<div class="equation" tabindex="0">{}</div>"#, line(sides))
        }
        Block::Table(rows) => {
            let cells = |open, close, row: &Vec<Text>| each(open, close, row.iter().map(sentence));
            let head = each(
                "<tr>",
                "</tr>",
                rows.iter().take(1).map(|row| cells(r#"<th scope="col">"#, "</th>", row)),
            );
            // Some screen readers pass over a heading that is nothing but mathematics.
            let head = head
                .replace(r#""col"><math>"#, r#""col"><span class="unseen">Value of </span><math>"#);
            let body =
                each("<tr>", "</tr>", rows.iter().skip(1).map(|row| cells("<td>", "</td>", row)));
            format!(
                r#"<div class="table" tabindex="0"><table><thead>{head}</thead><tbody>{body}</tbody></table></div>"#
            )
        }
        Block::Steps(steps) => steps.iter().zip(1..).map(|each| step(notation, each)).collect(),
    }
}
