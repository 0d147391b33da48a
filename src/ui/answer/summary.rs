//! The answers at a glance, or why there are none.

use leptos::prelude::document;

use crate::advice::{Report, Status};
use crate::charts::diagram;
use crate::charts::hardware::{resistance_bar, tube_sheet};
use crate::classroom::exercise::asked;
use crate::components::core::remarks::{Approximation, approximations};
use crate::components::{Aim, CORE, Level, Message, WALL};
use crate::engine::Var;
use crate::equipment::variable;
use crate::sheet::Solution;
use crate::text::listed;
use crate::ui::shared::messages::{home, messages_html};
use crate::ui::shared::parts::{button, div, menu, switch, symbol, toggle};
use crate::ui::shared::patch::patched;
use crate::ui::shared::reactive::Derived;
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};
use crate::units::{Figure, Kind};

/// The figures that describe any exchanger, shown small under the answers.
const GROUPS: [Var; 7] = [CORE.lmtd, CORE.f, CORE.p, CORE.r, CORE.effectiveness, CORE.ntu, CORE.cr];

fn figures(report: &Report, solution: &Solution) -> String {
    let (wanted, values) = (solution.answers(), &solution.values);
    let value = |q: Var| {
        let figure = report.problem.units.show(values[q], q.kind());
        let is_margin = [WALL.overdesign, WALL.fouling_allowance].contains(&q);
        let class = if is_margin && values[WALL.overdesign] < -1e-6 { "short" } else { "" };
        let (key, si, number, unit) = (q.key(), values[q], figure.number(), figure.unit);
        format!(
            r#"<dd class="{class}" data-quantity="{key}" data-si="{si}">{number} <span class="unit">{unit}</span></dd>"#
        )
    };
    let main = |(i, &q): (usize, &Var)| {
        // Past the first few, answers are set smaller so that they still fit at a glance.
        let class = if i >= 4 && wanted.len() > 6 { "lesser" } else { "" };
        format!(r#"<div class="{class}"><dt>{}</dt>{}</div>"#, q.label(), value(q))
    };
    let groups = GROUPS
        .into_iter()
        .filter(|&q| !wanted.is_empty() && !wanted.contains(&q) && values.get(q).is_some());
    let groups: String = groups
        .map(|q| format!(r#"<div title="{}"><dt>{}</dt>{}</div>"#, q.label(), symbol(q), value(q)))
        .collect();
    let main: String = wanted.iter().enumerate().map(main).collect();
    let shortcuts =
        shortcuts(report, solution).map(|text| format!(r#"<p class="approximations">{text}</p>"#));
    format!(
        r#"<dl class="main">{main}</dl><dl class="groups">{groups}</dl>{}"#,
        shortcuts.unwrap_or_default()
    )
}

/// Where the givens say enough to check a unit, offers to find any one blank input instead.
fn aim_menu(state: State) -> Vec<Tag> {
    let aims = state.aims.get();
    if aims.is_empty() || state.hidden.get() {
        return Vec::new();
    }
    let words = |aim: Aim| match aim {
        Aim::Find(q) => (q.key().into(), format!("Find {}", q.name())),
        Aim::Usual if aims.contains(&Aim::Check) => {
            ("usual".into(), "Find the blank side's fouling".into())
        }
        Aim::Usual => ("usual".into(), "Check the unit against the duty".into()),
        Aim::Check => ("check".into(), "Check the unit against the duty".to_owned()),
    };
    let all: Vec<Aim> = [Aim::Usual].into_iter().chain(aims.iter().copied()).collect();
    let choices: Vec<(String, String)> = all.iter().map(|&aim| words(aim)).collect();
    let pairs: std::rc::Rc<[(String, Aim)]> =
        choices.iter().map(|choice| choice.0.clone()).zip(all).collect();
    let known = pairs.clone();
    let current = Derived::new(move || {
        known.iter().find(|pair| pair.1 == state.aim.get()).unwrap_or(&known[0]).0.clone()
    });
    let choose = move |value: String| {
        state.aim.set(pairs.iter().find(|pair| pair.0 == value).map_or(Aim::Usual, |pair| pair.1))
    };
    vec![menu("aim", "With these givens", choices, current, Box::new(choose))]
}

fn shortcuts(report: &Report, solution: &Solution) -> Option<String> {
    let say = |each: Approximation| {
        let (error, side) = (
            Figure::new(each.error.abs(), Kind::Percentage, "%", 2),
            if each.error > 0.0 { "high" } else { "low" },
        );
        format!("{} gives {} ({error} {side})", each.name, Figure::plain(each.effectiveness, 4))
    };
    let all: Vec<_> =
        approximations(&report.problem, &solution.values).into_iter().map(say).collect();
    (!all.is_empty()).then(|| {
        format!("This ε is exact. Of the shortcuts that courses teach, {}.", all.join("; "))
    })
}

fn in_words(report: &Report, solution: &Solution) -> String {
    let say = |q: Var| format!("{}: {}. ", q.label(), report.problem.show(q, solution.values[q]));
    solution.answers().into_iter().take(4).map(say).collect()
}

fn solution_picker(state: State, report: &Report) -> Option<Tag> {
    let q = report.distinguishing()?;
    let buttons = report.solutions.iter().enumerate().map(|(i, solution)| {
        let value = solution
            .values
            .get(q)
            .map(|si| format!(": {}", report.problem.show(q, si)))
            .unwrap_or_default();
        toggle(
            &format!("Solution {}{value}", i + 1),
            move || state.picked.get() == i,
            move || state.picked.set(i),
        )
    });
    Some(switch("Solutions").children(buttons))
}

pub fn answer(state: State) -> Tag {
    let status = Derived::compared(move |_| state.report.with(|report| report.status));
    let is_design = move || state.report.with(|report| report.problem.is_design());
    let diagram =
        Derived::compared(
            move |_| if is_design() { String::new() } else { state.subject.with(diagram) },
        );
    let show_steps = || {
        _ = document()
            .get_element_by_id("worksheet-heading")
            .map(|heading| heading.scroll_into_view())
    };
    let task = move || {
        let names = listed(state.with_case(asked).into_iter().map(Var::name), "and");
        state.with_case(|case| {
            format!("{}\nFind {names} from the givens, and enter your values below.", case.notes)
                .trim()
                .to_owned()
        })
    };
    let task = move || if state.hidden.get() { task() } else { String::new() };
    let heading = move || match status.get() {
        Status::Ok if state.hidden.get() => "Exercise",
        Status::Ok if is_design() => "The duty",
        Status::Ok => "Answer",
        Status::Impossible => "No such exchanger can exist",
        Status::Conflict => "The givens disagree",
        Status::Invalid => "Something needs correcting",
    };
    // A screen reader hears the answers once, when the typing pauses.
    let spoken = Derived::compared(move |before: Option<&String>| match before {
        Some(before) if state.is_typing() => before.clone(),
        _ => state.with_solution(in_words).unwrap_or_default(),
    });
    let messages = move || {
        let shown = |mut each: Message| {
            let alone = home(state, &each).is_none();
            if !alone && status.get() == Status::Invalid {
                each.text = each
                    .keys
                    .first()
                    .and_then(|key| variable(key))
                    .map_or(each.text.clone(), |q| format!("{}: {}", q.label(), each.text));
            }
            each.remedies.retain(|_| alone || each.level == Level::Error);
            let is_stale = each.level == Level::Error && status.get() == Status::Ok;
            (!is_stale && (alone || each.level <= Level::Warning)).then_some(each)
        };
        messages_html(
            state,
            &state.messages.get().into_iter().filter_map(shown).collect::<Vec<_>>(),
        )
    };
    let picker = move || {
        state.report.with(|report| solution_picker(state, report).filter(|_| !state.hidden.get()))
    };
    let jump = button("See the steps ↓", show_steps)
        .attr("class", "jump")
        .hidden(move || status.get() != Status::Ok || is_design());
    let header = tag("<header>")
        .child(tag(r#"<h2 id="answer-heading">"#).live_text(move || heading().into()))
        .live(move || Vec::from_iter(picker()))
        .child(jump);
    let figures = div("figures").children([
        header,
        patched(div("tiles"), move || state.with_solution(figures).unwrap_or_default()),
        tag(r#"<p class="statement">"#).hidden(move || !state.hidden.get()).live_text(task),
    ]);
    tag(r#"<section class="answer" id="answer" aria-labelledby="answer-heading">"#)
        .live_attr("data-status", move || status.get().name().into())
        .children([patched(div("diagram"), move || diagram.get()), figures])
        .live(move || aim_menu(state))
        .child(patched(div("said").attr("role", "status"), messages))
        .child(
            tag(r#"<p class="unseen spoken" aria-live="polite" aria-atomic="true">"#)
                .live_text(move || spoken.get()),
        )
}

/// The resistances and the tube sheet, once there is hardware to show.
pub fn hardware(state: State) -> Tag {
    let figures = |report: &Report, solution: &Solution| {
        [resistance_bar, tube_sheet]
            .iter()
            .filter_map(|draw| draw(&report.problem, &solution.values))
            .collect::<String>()
    };
    let html = Derived::compared(move |_| state.with_solution(figures).unwrap_or_default());
    let section = tag(r#"<section class="hardware" aria-label="Hardware">"#);
    patched(section.hidden(move || html.with(String::is_empty)), move || html.get())
}
