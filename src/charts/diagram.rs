//! A line diagram of a case, as SVG.

use super::subject::Subject;
use crate::arrangements::{Icon, Side, Sketch, WIDTH};
use crate::components::stream::variables::Stream;
use crate::components::{LONE, LONE_TUBE, Picture};
use crate::engine::Var;
use crate::text::{capitalised, escape};

pub const TUBE_ICON: Icon = Icon {
    wall: "M12 17h40v12H12z",
    hot: "M21 4v12m-3-4 3 4 3-4M32 4v12m-3-4 3 4 3-4M43 4v12m-3-4 3 4 3-4",
    cold: "M4 23h55m-5-4 5 4-5 4",
};

/// The diagram, with its text alternative.
pub fn diagram(subject: &Subject) -> String {
    let labels = |side, inlet| label(subject, side, inlet);
    let mut sketch = Sketch::new(subject.tube, &labels);
    let (height, description) = match subject.picture {
        Picture::TwoStreams => exchanger(&mut sketch, subject),
        Picture::HeatedTube => heated_tube(&mut sketch, subject),
        Picture::Fin => super::fin_sketch::draw(&mut sketch, subject),
    };
    format!(
        r#"<svg viewBox="0 0 {WIDTH} {height}" role="img" aria-label="{}">{}</svg>"#,
        escape(&description),
        sketch.svg
    )
}

/// Draws it, and returns the height and a description.
fn exchanger(sketch: &mut Sketch, subject: &Subject) -> (f64, String) {
    let baseline = subject.arrangement.draw(sketch) + 17.0;
    let caption = capitalised(&subject.arrangement.name()) + sketch.remark;
    sketch.text("caption", [WIDTH / 2.0, baseline], "middle", &caption);
    let streams = Side::BOTH
        .map(|side| [true, false].map(|inlet| label(subject, side, inlet).join(" ")).join(", "));
    (baseline + 6.0, format!("{caption}. {}.", streams.join(". ")))
}

/// What to write at one end of a stream: its name, its temperature and, at the inlet, its flow.
fn label(subject: &Subject, side: Side, inlet: bool) -> Vec<String> {
    let (s, values) = (Stream::on(side), &subject.values);
    let show = |q: Var| values.get(q).map(|si| subject.units.show(si, q.kind()).to_string());
    let is_isothermal = subject.isothermal[side.pick(0, 1)];
    let temperature = show(if inlet { s.inlet } else { s.outlet })
        .or_else(|| show(s.saturation).filter(|_| is_isothermal));
    let detail = if inlet {
        show(s.flow).or_else(|| show(s.volume_flow))
    } else {
        let is_surface = subject.may_be_surface && values.get(s.saturation).is_none();
        (is_isothermal && !is_surface).then(|| side.pick("condensed", "boiled").into())
    };
    let name = format!("{} {}", capitalised(side.name()), if inlet { "in" } else { "out" });
    [name, temperature.unwrap_or_else(|| "?".into())].into_iter().chain(detail).collect()
}

fn heated_tube(sketch: &mut Sketch, subject: &Subject) -> (f64, String) {
    let v = &subject.values;
    let side = if v[LONE.outlet] < v[LONE.inlet] { Side::Hot } else { Side::Cold };
    let show = |q: Var| subject.show(q);
    let [inlet, outlet, wall, flow] =
        [LONE.inlet, LONE.outlet, LONE_TUBE.wall, LONE.flow].map(show);
    let size = format!("{} bore, {} long", show(LONE_TUBE.diameter), show(LONE_TUBE.length));
    sketch.path(&format!("wall {}-wash", side.name()), "M112 46h216v28H112z");
    sketch.pipe(side.name(), &[[98.0, 60.0], [344.0, 60.0]], 0.0);
    for x in [140.0, 180.0, 220.0, 260.0, 300.0] {
        sketch.pipe(
            side.other().name(),
            &side.pick([[x, 45.0], [x, 28.0]], [[x, 26.0], [x, 44.0]]),
            0.0,
        );
    }
    let value = format!("{} value", side.name());
    let place = if v.get(LONE_TUBE.wall_excess).is_some() { " at the outlet" } else { "" };
    sketch.text(side.name(), [92.0, 48.0], "end", "In");
    sketch.text(&value, [92.0, 65.0], "end", &inlet);
    sketch.text(side.name(), [92.0, 82.0], "end", &flow);
    sketch.text(side.name(), [350.0, 48.0], "start", "Out");
    sketch.text(&value, [350.0, 65.0], "start", &outlet);
    sketch.text(side.other().name(), [220.0, 17.0], "middle", &format!("Wall{place} {wall}"));
    sketch.text("caption", [220.0, 98.0], "middle", &size);
    (106.0, format!("A single tube, {size}. In {inlet}, out {outlet}, wall {wall}."))
}
