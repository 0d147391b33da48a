//! The drawing of a fin on its base.

use super::subject::Subject;
use crate::arrangements::{Icon, Side, Sketch};
use crate::components::{BORE, FIN, FINNED, LONE_TUBE, TUBES};
use crate::correlations::fin::Stand;
use crate::engine::Var;

pub const FIN_ICON: Icon = Icon {
    wall: "M12 28h40v7H12zM18 28V8h4v20M30 28V8h4v20M42 28V8h4v20",
    hot: "M26 25V11m-2 3 2-3 2 3M38 25V11m-2 3 2-3 2 3",
    cold: "M6 3h52m-5-3 5 3-5 3",
};

/// Draws it, and returns the height and a description.
pub fn draw(sketch: &mut Sketch, subject: &Subject) -> (f64, String) {
    let (shape, v) = (subject.fin_shape, &subject.values);
    let show = |q: Var| subject.show(q);
    let base = if v[LONE_TUBE.wall_excess] < 0.0 { Side::Cold } else { Side::Hot };
    let metal = format!("wall {}-wash", base.name());
    let outline = match shape.stand {
        Stand::Ring => "M120 62h200v32H120zM214 62V22h12v40M214 94v40h12V94",
        Stand::Point => "M130 30h22v96h-22zM152 70h150a4 8 0 0 1 0 16H152M302 70a4 8 0 0 0 0 16",
        Stand::Line if shape.has_tip => {
            "M130 30h22v96h-22zM152 70h150v16H152M152 70l26-18h150l-26 18M328 52v16l-26 18"
        }
        Stand::Line => "M130 30h22v96h-22zM152 68l150 10-150 10M152 68l26-18 150 10-26 18",
    };
    sketch.path(&metal, outline);
    let [wall, fluid, h, height, thickness] =
        [LONE_TUBE.wall, FINNED.fluid, BORE.h, FIN.height, FIN.thickness].map(show);
    sketch.text(base.name(), [112.0, 74.0], "end", "Base");
    sketch.text(&format!("{} value", base.name()), [112.0, 91.0], "end", &wall);
    sketch.text(base.other().name(), [240.0, 18.0], "start", &format!("Fluid {fluid}"));
    sketch.text(base.other().name(), [240.0, 35.0], "start", &format!("h = {h}"));
    let across = if shape.stand == Stand::Point { "across" } else { "thick" };
    let tube = if shape.stand == Stand::Ring {
        format!(", on a {} tube", show(TUBES.outer_diameter))
    } else {
        String::new()
    };
    let size = format!("{} fin, {height} high and {thickness} {across}{tube}", shape.label);
    sketch.text("caption", [220.0, 152.0], "middle", &size);
    (160.0, format!("{size}. Base {wall}, fluid {fluid}."))
}
