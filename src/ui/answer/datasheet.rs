//! The datasheet of a unit that has hardware. While it is on show, it is all that prints.

use crate::case::Case;
use crate::charts::datasheet;
use crate::components::{BANK, CORE, PLATE, TUBES};
use crate::ui::shared::parts::{button, markup};
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};

pub fn is_offered(state: State) -> bool {
    let sizes = [TUBES.outer_diameter, PLATE.count, BANK.volume];
    let has_hardware = state.with_solution(|_, solution| {
        solution.values.get(CORE.area).is_some() && solution.values.known().meets(sizes)
    });
    has_hardware == Some(true)
}

pub fn panel(state: State) -> Tag {
    let html = move || {
        let title = state.with_case(Case::name);
        state.report.with(|report| datasheet(&title, report, state.pick.get())).unwrap_or_default()
    };
    tag(r#"<section class="datasheet prints-alone" aria-label="Datasheet">"#)
        .children([markup("sheet", html), button("Print the datasheet", move || state.print())])
}
