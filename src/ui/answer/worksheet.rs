//! The worksheet, with its method switch.

use crate::advice::SheetReport;
use crate::classroom::exercise::{asked, may_reveal};
use crate::classroom::statement;
use crate::components::Level;
use crate::components::core::methods::{BY_LMTD, BY_NTU};
use crate::ui::shared::browser;
use crate::ui::shared::parts::{button, div, help, switch, tick, toggle};
use crate::ui::shared::patch::Shown;
use crate::ui::shared::reactive::{Derived, Mutable, effect};
use crate::ui::shared::state::{Panel, Shared, State};
use crate::ui::shared::tag::{Tag, tag};
use crate::worksheet::document::{Format, Front};
use crate::worksheet::html::Html;
use crate::worksheet::{Routes, View, Worksheet, html};

/// An element for each piece, which outlives its content. The browser then keeps the place of those
/// off screen without laying out their mathematics, and that layout is most of the cost of a
/// keystroke. While `may_wait`, they are not rewritten either.
fn pieces(
    html: Derived<Vec<String>>,
    markup: &'static str,
    count: usize,
    may_wait: Derived<bool>,
) -> Vec<Tag> {
    let holders: Vec<_> = (0..count).map(|_| tag(markup)).collect();
    let mut pieces: Vec<_> =
        holders.iter().map(|holder| (holder.clone(), Shown::default())).collect();
    let in_sight = browser::in_sight(holders.iter().map(|holder| (**holder).clone()).collect());
    effect(move || {
        let seen = may_wait.get().then(|| in_sight.get());
        for (place, ((holder, shown), piece)) in
            pieces.iter_mut().zip(html.shared().iter()).enumerate()
        {
            if seen.as_ref().is_none_or(|seen| seen[place]) {
                shown.show(holder, piece);
            }
        }
    });
    holders
}

fn sections(html: Derived<Vec<String>>, may_wait: Derived<bool>) -> impl Fn() -> Vec<Tag> {
    let count = Derived::compared(move |_| html.with(Vec::len));
    move || pieces(html, r#"<div class="piece">"#, count.get(), may_wait)
}

/// The steps, under headings that fold. They all print, folded or not.
fn steps(html: Derived<Html>, may_wait: Derived<bool>) -> impl Fn() -> Vec<Tag> {
    let plan =
        Derived::compared(move |_| html.with(|html| (html.steps.len(), html.headings.clone())));
    let texts = Derived::new(move || html.shared().steps.clone());
    let folded = Mutable::new(Vec::<String>::new());
    move || {
        let (count, headings) = plan.get();
        let all = pieces(texts, r#"<div class="piece" role="listitem">"#, count, may_wait);
        let mut shown = Vec::new();
        for (i, piece) in all.into_iter().enumerate() {
            let heading = headings.iter().find(|heading| heading.0 == i);
            if let Some((_, title)) = heading {
                let own = Mutable::new(title.clone());
                let is_open = move || !folded.with(|all| all.contains(&own.get()));
                let flip = move || {
                    let was_open = is_open();
                    folded.update(|all| {
                        all.retain(|title| *title != own.get());
                        all.extend(was_open.then(|| own.get()));
                    });
                };
                let opener =
                    button(title, flip).live_attr("aria-expanded", move || is_open().to_string());
                shown.push(div("part").child(opener).class("folded", move || !is_open()));
            }
            if heading.is_some() || i == 0 {
                shown.push(tag(r#"<div role="list">"#));
            }
            shown.last().inspect(|list| _ = list.append_child(&piece));
        }
        shown
    }
}

fn view(state: State, report: &SheetReport) -> View {
    state.with_case(|case| {
        let further = case.further_parts().unwrap_or_default().into_iter().map(|part| part.title);
        View {
            method: Routes::of(case),
            everything: false,
            asked: asked(case, &report.sheet),
            titles: [String::new()].into_iter().chain(further).collect(),
        }
    })
}

/// The whole solution of the open case, whatever an exercise hides of it.
pub fn worked(state: State, everything: bool) -> Worksheet {
    let report = state.sheet.get();
    Worksheet::new(&report, state.picked.get(), &View { everything, ..view(state, &report) })
}

/// Shows one more step of an exercise, and with the last one its answers.
pub fn reveal(state: State) {
    let count = worked(state, false).steps.len();
    state
        .revealed
        .update(|shown| *shown = if *shown + 1 < count { *shown + 1 } else { usize::MAX });
}

/// The report that the steps are written for. While `places` are all out of sight, the answer
/// shows first, and a burst of keystrokes rewrites them at its end.
fn written_for(state: State, places: [&Tag; 2]) -> Derived<Shared<SheetReport>> {
    let in_sight = browser::in_sight(places.map(|place| (**place).clone()).into());
    Derived::compared(move |before: Option<&Shared<SheetReport>>| match before {
        Some(before) if state.is_hurrying() && !in_sight.with(|seen| seen.contains(&true)) => {
            before.clone()
        }
        _ => state.sheet.get(),
    })
}

pub fn worksheet(state: State) -> Tag {
    let waiting = help("The steps appear here once something follows from the givens.")
        .attr("class", "help waiting");
    let working = div("working");
    let report = written_for(state, [&waiting, &working]);
    let (view, everything) =
        (Derived::compared(move |_| view(state, &report.get())), Mutable::new(false));
    let whole = Derived::new(move || {
        let view = View { everything: everything.get() && !state.hidden.get(), ..view.get() };
        Worksheet::new(&report.get(), state.picked.get(), &view)
    });
    let sheet = Derived::new(move || match state.hidden.get() {
        true => std::rc::Rc::new(whole.get().up_to(state.revealed.get())),
        false => whole.shared(),
    });
    let method = Derived::steady(move || sheet.with(|sheet| sheet.method));
    let has_steps = Derived::compared(move |_| sheet.with(|sheet| !sheet.steps.is_empty()));
    let body = Derived::new(move || sheet.with(|sheet| html::render(sheet)));
    // The givens may be in sight when the steps are not, so they never wait.
    let before = Derived::new(move || match state.sheet.get() {
        now if now == report.get() => body.shared().before.clone(),
        now => body.shared().before_with_givens_of(&Worksheet::unsolved(&now)),
    });
    let after = Derived::new(move || body.shared().after.clone());

    let copied = Mutable::new(None);
    let copy = move |format: Format, extension| {
        state.finish_typing();
        let case = state.with_case(Clone::clone);
        let warnings = state
            .messages
            .get()
            .into_iter()
            .filter(|message| message.level <= Level::Warning)
            .map(|message| message.in_full())
            .collect();
        let text = sheet.with(|sheet| {
            format.render(
                &Front { title: &case.title, notes: &statement::of(&case), warnings },
                sheet,
            )
        });
        wasm_bindgen_futures::spawn_local(async move {
            if browser::copy(&text).await {
                copied.set(Some(format));
                browser::after(2000, move || copied.set(None));
            } else {
                browser::download(&browser::file_name(&case.title, extension), "text/plain", &text);
            }
        });
    };
    let copiers =
        [(Format::Markdown, "Copy as Markdown", "md"), (Format::Latex, "Copy as LaTeX", "tex")]
            .map(|(format, label, extension)| {
                button("", move || copy(format, extension)).live_text(move || {
                    if copied.get() == Some(format) { "Copied" } else { label }.into()
                })
            });
    let is_both = Derived::steady(move || view.with(|view| view.method == Routes::Both));
    let shows_both = move || is_both.get();
    let methods = [BY_LMTD, BY_NTU].map(|choice| {
        toggle(
            choice.0,
            move || method.get() == Some(choice) && !shows_both(),
            move || state.edit(|case| Routes::Only(choice).keep_in(case)),
        )
    });
    let both = toggle("Both", shows_both, move || state.edit(|case| Routes::Both.keep_in(case)));
    let header = tag(r#"<header><h2 id="worksheet-heading">Worked solution</h2>"#)
        .child(
            tick("Derive everything", move || everything.get(), move |all| everything.set(all))
                .hidden(move || state.hidden.get()),
        )
        .child(
            switch("Method").hidden(move || method.get().is_none()).children(methods).child(both),
        )
        .child(
            button("Present", move || state.panel.set(Some(Panel::Present)))
                .hidden(move || state.hidden.get()),
        );
    let (may_wait, never) =
        (Derived::compared(move |_| state.is_hurrying()), Derived::new(|| false));
    let solution = tag(r#"<section class="sheet-solution"><h3>Solution</h3>"#)
        .hidden(move || !has_steps.get())
        .live(steps(body, may_wait));
    let working = working.live_attr("aria-busy", move || may_wait.get().to_string());
    let sections = div("sections")
        .live(sections(before, never))
        .child(working.child(solution).live(sections(after, may_wait)));
    let next = button("Reveal the next step", move || reveal(state));
    tag(r#"<article class="worksheet" aria-labelledby="worksheet-heading">"#)
        .class("empty", move || whole.shared().steps.is_empty())
        .class("withheld", move || state.hidden.get())
        .class("closed", move || state.hidden.get() && !state.with_case(may_reveal))
        .children([
            waiting,
            header,
            sections,
            div("reveal actions")
                .hidden(move || !state.hidden.get() || !state.with_case(may_reveal))
                .child(next),
            tag(r#"<footer aria-live="polite">"#).children(copiers),
        ])
}
