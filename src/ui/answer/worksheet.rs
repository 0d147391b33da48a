//! The worksheet, with its method switch.

use crate::classroom::exercise::asked;
use leptos::prelude::Set as _;
use leptos::prelude::*;

use crate::components::Level;
use crate::components::core::methods::BY_LMTD;
use crate::components::core::methods::BY_NTU;
use crate::engine::Set;
use crate::ui::shared::browser;
use crate::ui::shared::parts::Derived;
use crate::ui::shared::parts::button;
use crate::ui::shared::parts::live;
use crate::ui::shared::parts::tick;
use crate::ui::shared::parts::toggle;
use crate::ui::shared::patch::patched;
use crate::ui::shared::state::State;
use crate::worksheet::View;
use crate::worksheet::Worksheet;
use crate::worksheet::document::Format;
use crate::worksheet::document::Front;
use crate::worksheet::html;
use crate::worksheet::html::Html;
use crate::worksheet::mathml;

/// An element for each piece, which outlives its content. The browser then keeps the place of those
/// off screen without laying out their mathematics, and that layout is most of the cost of a
/// keystroke.
fn pieces(
    html: Derived<Html>,
    part: fn(&Html) -> &Vec<String>,
    role: Option<&'static str>,
) -> AnyView {
    let count = Derived::compared(move |_| part(&html.shared()).len());
    let piece = move |i: usize| {
        patched(
            "piece",
            role,
            Box::new(move || part(&html.shared()).get(i).cloned().unwrap_or_default()),
        )
    };
    live(move || (0..count.get()).map(piece).collect_view().into_any())
}

#[component]
pub fn Sheet() -> impl IntoView {
    let state = State::get();
    let view = RwSignal::new(View::default());
    let asked = Derived::compared(move |_| state.with_case(asked).into_iter().collect::<Set>()); let whole = Derived::compared(move |_| {
        let view = View { asked: asked.get(), ..view.get() };
        let solved = state.with_any_solution(|_, solution| Worksheet::new(solution, view));
        solved.unwrap_or_else(|| state.report.with(|report| Worksheet::unsolved(&report.problem)))
    });
    let sheet = Derived::compared(move |_| {
        if state.hidden.get() { whole.get().up_to(state.revealed.get()) } else { whole.get() }
    });
    // The number of steps on show when the hint was asked for, so that revealing a step retires it.
    let hinted = RwSignal::new(None::<usize>);
    let hint = move || {
        let next = hinted.get().filter(|&shown| shown == state.revealed.get())?;
        whole.with(|sheet| {
            sheet.steps.get(next).map(|step| {
                format!("<b>Next: {}.</b> {}", step.title, mathml::sentence(&step.reason))
            })
        })
    };
    let reveal = move || {
        state.revealed.update(|shown| {
            *shown = if *shown + 1 < whole.shared().steps.len() { *shown + 1 } else { usize::MAX }
        })
    };
    let method = Derived::compared(move |_| sheet.with(|sheet| sheet.method));
    let has_steps = Derived::compared(move |_| sheet.with(|sheet| !sheet.steps.is_empty()));
    let body = Derived::compared(move |_| sheet.with(html::render));

    let copied = RwSignal::new(None);
    let copy = move |format: Format, extension| {
        let case = state.with_case(Clone::clone);
        let warnings = state
            .messages
            .get()
            .into_iter()
            .filter(|message| message.level <= Level::Warning)
            .map(|message| message.text)
            .collect();
        let text = sheet.with(|sheet| {
            format.render(&Front { title: &case.title, notes: &case.notes, warnings }, sheet)
        });
        wasm_bindgen_futures::spawn_local(async move {
            if browser::copy(&text).await {
                copied.set(Some(format));
                set_timeout(move || copied.set(None), std::time::Duration::from_secs(2));
            } else {
                browser::download(&browser::file_name(&case.title, extension), "text/plain", &text);
            }
        });
    };
    let copiers = [(Format::Markdown, "Copy as Markdown", "md"), (Format::Latex, "Copy as LaTeX", "tex")].map(|(format, label, extension)| {
        view! { <button type="button" on:click=move |_| copy(format, extension)>{move || if copied.get() == Some(format) { "Copied" } else { label }}</button> }
    });
    let methods = [BY_LMTD, BY_NTU].map(|choice| {
        toggle(
            choice.0,
            move || method.get() == Some(choice),
            move || view.update(|view| view.method = Some(choice)),
        )
    });
    view! {
        <article class="worksheet" aria-labelledby="worksheet-heading" class:empty=move || whole.shared().steps.is_empty()>
            <header>
                <h2 id="worksheet-heading">"Worked solution"</h2>
                {tick("Derive everything", false, move |everything| view.update(|view| view.everything = everything))}
                <div class="switch" role="group" aria-label="Method" hidden=move || method.get().is_none()>{methods}</div>
            </header>
            <div class="sections">
                {pieces(body, |html| &html.before, None)}
                <section class="sheet-solution" hidden=move || !has_steps.get()>
                    <h3>"Solution"</h3>
                    <div role="list">{pieces(body, |html| &html.steps, Some("listitem"))}</div>
                </section>
                {pieces(body, |html| &html.after, None)}
            </div>
            <div class="reveal" hidden=move || !state.hidden.get()>
                <p class="message hint" role="status" hidden=move || hint().is_none() inner_html=hint></p>
                <div class="actions">
                    {button("Take a hint", move || hinted.set(Some(state.revealed.get())))}
                    {button("Reveal a step", reveal)}
                    {button("Show the whole solution", move || state.revealed.set(usize::MAX))}
                </div>
            </div>
            <footer aria-live="polite">{copiers}</footer>
        </article>
    }
}
