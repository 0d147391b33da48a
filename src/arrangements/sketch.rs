//! Line drawings, as SVG. The page's style colours their `hot`, `cold` and `wall` classes.

use super::side::Side;
use crate::numeric::{between, distance};

type Point = [f64; 2];

pub const WIDTH: f64 = 440.0;
const LINE: f64 = 17.0;

/// The SVG paths of a small picture, 64 wide and 40 high.
pub struct Icon {
    pub wall: &'static str,
    pub hot: &'static str,
    pub cold: &'static str,
}

impl Icon {
    pub fn svg(&self) -> String {
        let Self { wall, hot, cold } = self;
        format!(
            r#"<svg class="icon" viewBox="0 0 64 40" aria-hidden="true"><path class="wall" d="{wall}"/><path class="hot" d="{hot}"/><path class="cold" d="{cold}"/></svg>"#
        )
    }
}

/// What to write at a stream's inlet, or else at its outlet: a name, a temperature and perhaps a
/// third line.
pub type Labels<'a> = &'a dyn Fn(Side, bool) -> Vec<String>;

pub struct Sketch<'a> {
    /// The stream in the tubes.
    pub tube: Side,
    /// What the caption must add about the drawing.
    pub remark: &'static str,
    pub svg: String,
    labels: Labels<'a>,
}

impl<'a> Sketch<'a> {
    pub fn new(tube: Side, labels: Labels<'a>) -> Self {
        Self { tube, remark: "", svg: String::new(), labels }
    }

    /// Writes `words`, which must be safe as markup.
    pub fn text(&mut self, class: &str, [x, y]: Point, anchor: &str, words: &str) {
        self.svg.push_str(&format!(
            r#"<text class="{class}" x="{x}" y="{y}" text-anchor="{anchor}">{words}</text>"#
        ));
    }

    pub fn path(&mut self, class: &str, data: &str) {
        self.svg.push_str(&format!(r#"<path class="{class}" d="{data}"/>"#));
    }

    /// A line through `points` with rounded corners, and an arrowhead at its end.
    pub fn pipe(&mut self, class: &str, points: &[Point], radius: f64) {
        let towards = |from: Point, to: Point, most: f64| {
            let length = distance(from, to).max(1e-9);
            between(from, to, most.min(length / 2.0) / length)
        };
        let [first, .., before, last] = *[&points[..1], points].concat() else { return };
        let mut data = format!("M{} {}", first[0], first[1]);
        for three in points.windows(3) {
            let ([a, b], [x, y], [c, d]) = (
                towards(three[1], three[0], radius),
                three[1],
                towards(three[1], three[2], radius),
            );
            data.push_str(&format!("L{a:.1} {b:.1}Q{x} {y} {c:.1} {d:.1}"));
        }
        self.path(class, &format!("{data}L{} {}", last[0], last[1]));
        if !class.contains("faint") {
            self.arrowhead(class, before, last);
        }
    }

    pub fn arrowhead(&mut self, class: &str, from: Point, [x, y]: Point) {
        let length = distance(from, [x, y]).max(1e-9);
        let (dx, dy) = ((x - from[0]) / length, (y - from[1]) / length);
        let barb =
            |side: f64| format!("{:.1} {:.1}", x - 6.0 * dx - side * dy, y - 6.0 * dy + side * dx);
        self.path(
            &format!("{class} head"),
            &format!("M{}L{:.1} {:.1}L{}z", barb(3.6), x + dx, y + dy, barb(-3.6)),
        );
    }

    /// Writes a label from the baseline `at`, or up to it with `rising`. A `wide` one has name and
    /// temperature on one line.
    pub fn write(
        &mut self,
        (side, inlet): (Side, bool),
        [x, y]: Point,
        anchor: &str,
        wide: bool,
        rising: bool,
    ) {
        let mut lines = (self.labels)(side, inlet);
        lines[1] = format!(r#"<tspan class="value">{}</tspan>"#, lines[1]);
        if wide {
            let name = lines.remove(0);
            lines[0].insert_str(0, &format!("{name} "));
        }
        let top = if rising { y - LINE * (lines.len() - 1) as f64 } else { y };
        for (i, line) in lines.iter().enumerate() {
            self.text(side.name(), [x, top + LINE * i as f64], anchor, line);
        }
    }

    /// Labels a vertical nozzle at `x`, on the side towards the middle.
    pub fn write_at_nozzle(&mut self, end: (Side, bool), [x, y]: Point, rising: bool) {
        let (x, anchor) =
            if x > WIDTH / 2.0 + 20.0 { (x - 10.0, "end") } else { (x + 10.0, "start") };
        self.write(end, [x, y], anchor, true, rising);
    }
}
