//! Starts a design from an ordinary case.

use crate::advice::{Report, analyse};
use crate::case::Case;
use crate::components::{COLD, CORE, HOT, SHELL, SHELL_SIDE, TUBE_SIDE, TUBES, WALL};
use crate::equipment::{DEMANDS, of_streams, variable};

/// A design case for the duty of an ordinary one. Tube sizes stay fixed, unless they were those of
/// a whole unit.
pub fn for_duty(case: &Case, report: &Report, chosen: usize) -> Case {
    let kept = of_streams()
        | DEMANDS
        | [WALL.fouling, TUBE_SIDE.fouling, SHELL_SIDE.fouling, WALL.conductivity];
    let is_built =
        report.problem.given.known().meets([SHELL.diameter, TUBES.count, TUBES.per_pass]);
    let kept = if is_built {
        kept
    } else {
        kept | [TUBES.outer_diameter, TUBES.inner_diameter, TUBES.gauge, TUBES.length, SHELL.pitch]
    };
    // A name made from the old arrangement would not suit the designs.
    let title = Some(case.title.trim()).filter(|title| !title.is_empty());
    let mut design =
        Case::default().titled(title.map(|own| format!("{own} (design)")).unwrap_or_default());
    design.kind = "design".into();
    design.given = case.given.clone();
    design.given.retain(|key, _| variable(key).is_some_and(|q| kept.has(q)));
    let by_side = report.problem.given.known().meets([TUBE_SIDE.fouling, SHELL_SIDE.fouling]);
    let keys = [
        "units",
        "hot_fluid",
        "cold_fluid",
        "shell_method",
        "tube_correlation",
        "duty_basis",
        "hot_properties",
        "cold_properties",
        "condensing_method",
        "boiling_method",
        "zones",
    ];
    design.options = case.options.clone();
    design.options.retain(|key, _| keys.contains(&key.as_str()));
    design.options.extend(
        by_side.then(|| ("tube_side".into(), report.problem.options.tube_side.name().into())),
    );
    // What the old hardware decided is now given.
    let values = report.solutions.get(chosen).map_or(&report.asked, |solution| &solution.values);
    for q in [HOT.inlet, COLD.inlet, HOT.outlet, COLD.outlet, CORE.duty]
        .into_iter()
        .filter(|&q| values[q] > 0.0)
    {
        if analyse(&design)
            .solutions
            .first()
            .is_some_and(|solution| solution.values.get(q).is_none())
        {
            design.set(q.key(), &report.problem.units.figure(values[q], q.kind(), 5).typed());
        }
    }
    design
}
