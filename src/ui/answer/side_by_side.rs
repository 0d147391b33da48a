//! The parts of a sheet side by side, and the diagram of those that are linked.

use crate::advice::{SheetReport, SolvedPart, Status};
use crate::case::is_formula;
use crate::charts::network;
use crate::components::{
    BORE, COLD, CORE, HOT, LONE, LONE_TUBE, SHELL_SIDE, TUBE_SIDE, TUBES, WALL,
};
use crate::engine::Var;
use crate::sheet::{Part, Quantity};
use crate::text::{capitalised, escape};
use crate::ui::shared::parts::{div, quantity_attributes};
use crate::ui::shared::patch::patched;
use crate::ui::shared::reactive::Derived;
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};

#[rustfmt::skip]
const ROWS: [Var; 26] = [
    HOT.inlet, HOT.outlet, HOT.flow, COLD.inlet, COLD.outlet, COLD.flow, LONE.inlet, LONE.outlet,
    LONE.flow, CORE.duty, WALL.u, CORE.area, CORE.ua, TUBES.length, LONE_TUBE.length, TUBE_SIDE.h,
    SHELL_SIDE.h, BORE.h, TUBE_SIDE.drop, SHELL_SIDE.drop, BORE.drop, CORE.lmtd, CORE.f,
    CORE.mean_difference, CORE.effectiveness, CORE.ntu,
];

fn table(report: &SheetReport, picked: usize) -> String {
    let (sheet, outcome) = (&report.sheet, report.outcome(picked));
    let heading = |(part, solved): (&Part, &SolvedPart)| {
        let name = if part.entries.has_arrangement() {
            solved.report.problem.options.arrangement.name()
        } else {
            "single tube".into()
        };
        let status = solved.report.status;
        let fault = if status == Status::Ok {
            String::new()
        } else {
            format!("<em>{}</em>", capitalised(status.name()))
        };
        format!(
            r#"<th scope="col"><b>({})</b><small>{}</small>{fault}</th>"#,
            part.id,
            capitalised(&name)
        )
    };
    let headings: String = sheet.parts.iter().zip(&outcome.parts).map(heading).collect();
    let mut rows = ROWS.to_vec();
    for q in report.answers(picked, None).iter().filter_map(|named| named.quantity.variable()) {
        rows.extend((!rows.contains(&q)).then_some(q));
    }
    let cell = |place: usize, q: Var| {
        let (quantity, part) = (Quantity::Of(place, q), &sheet.parts[place]);
        let Some(si) = outcome.value(quantity) else { return "<td></td>".into() };
        let class = match part.entries.typed(q.key()) {
            "" => "found",
            text if part.has_own(q) && is_formula(text) => "found",
            _ if part.has_own(q) => "given",
            _ => "kept",
        };
        let named = sheet.named(quantity);
        format!(
            r#"<td class="{class}" {}>{}</td>"#,
            quantity_attributes(&named.key, si),
            escape(&named.show(si, sheet.units()).to_string())
        )
    };
    let row = |q: Var| {
        let cells: String = (0..sheet.parts.len()).map(|place| cell(place, q)).collect();
        format!(r#"<tr><th scope="row">{}</th>{cells}</tr>"#, q.label())
    };
    let has_values = |q: &Var| outcome.parts.iter().any(|part| part.values().get(*q).is_some());
    let body: String = rows.into_iter().filter(has_values).map(row).collect();
    format!("<table><thead><tr><td></td>{headings}</tr></thead><tbody>{body}</tbody></table>")
}

pub fn side_by_side(state: State) -> Tag {
    let has_parts = Derived::steady(move || state.sheet.get().sheet.has_parts());
    let of_parts = move |write: fn(State, &SheetReport) -> Option<String>| {
        Derived::compared(move |_| {
            has_parts
                .get()
                .then(|| state.sheet.get())
                .filter(|report| report.sheet.has_parts())
                .and_then(|report| write(state, &report))
                .unwrap_or_default()
        })
    };
    let drawing = of_parts(|state, report| {
        network(&report.sheet, report.outcome(state.picked.get()), state.hidden.get())
    });
    let values =
        of_parts(|state, report| (!state.hidden.get()).then(|| table(report, state.picked.get())));
    tag(r#"<section class="side-by-side" aria-labelledby="parts-heading">"#)
        .hidden(move || drawing.with(String::is_empty) && values.with(String::is_empty))
        .children([
            tag(r#"<h2 id="parts-heading">The parts side by side"#),
            patched(div("table").attr("tabindex", "0"), move || values.get()),
            patched(div("diagram"), move || drawing.get()),
        ])
}
