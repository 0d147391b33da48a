//! The drawing of a double pipe.

use super::flow::Ends;
use super::sketch::Sketch;

pub fn draw(sketch: &mut Sketch, ends: Ends) -> f64 {
    let (tube, annulus) = (sketch.tube, sketch.tube.other());
    let (from, to) = if ends == Ends::Parallel { (134.0, 306.0) } else { (306.0, 134.0) };
    sketch.path(&format!("wall {}-wash", annulus.name()), "M118 44h204v60H118z");
    sketch.path(&format!("wall {}-wash", tube.name()), "M108 64h224v20H108z");
    sketch.pipe(tube.name(), &[[96.0, 74.0], [346.0, 74.0]], 0.0);
    sketch.arrowhead(tube.name(), [0.0, 74.0], [224.0, 74.0]);
    sketch.pipe(
        annulus.name(),
        &[[from, 8.0], [from, 54.0], [f64::midpoint(to, 220.0), 54.0]],
        8.0,
    );
    sketch.pipe(
        annulus.name(),
        &[[f64::midpoint(from, 220.0), 94.0], [to, 94.0], [to, 138.0]],
        8.0,
    );
    sketch.write((tube, true), [92.0, 62.0], "end", false, false);
    sketch.write((tube, false), [352.0, 62.0], "start", false, false);
    sketch.write_at_nozzle((annulus, true), [from, 35.0], true);
    sketch.write_at_nozzle((annulus, false), [to, 122.0], false);
    144.0
}
