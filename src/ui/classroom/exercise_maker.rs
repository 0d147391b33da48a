//! Making an exercise of the open case, and printing a set of its variants.

use leptos::prelude::*;

use crate::classroom::exercise::exercise;
use crate::classroom::exercise::problem_set;
use crate::classroom::exercise::variant;
use crate::engine::Role;
use crate::engine::Var;
use crate::ui::cases::share::Link;
use super::check::steps_to;
use crate::ui::frame::dialog::Dialog;
use crate::ui::shared::parts::tick;
use crate::ui::shared::state::Panel;
use crate::ui::shared::state::State;

const MOST_VARIANTS: u32 = 200;

/// Prints `html` in place of the page.
fn print_instead(html: &str) -> Option<()> {
    let holder = document().get_element_by_id("problem-set")?;
    holder.set_inner_html(html);
    window().print().ok()
}

#[component]
fn Maker() -> impl IntoView {
    let state = State::get();
    let case = StoredValue::new(untrack(|| state.with_case(Clone::clone)));
    let lists = untrack(|| {
        state.with_any_solution(|_, solution| {
            let wanted = solution.answers();
            let steps = steps_to(solution, &wanted)
                .into_iter()
                .filter(|q| q.role() != Role::Inner && !wanted.contains(q));
            (wanted.iter().copied().chain(steps).collect::<Vec<_>>(), wanted.clone())
        })
    });
    let Some((offered, wanted)) = lists.filter(|lists| !lists.1.is_empty()) else {
        return view! { <p>"An exercise starts from a solved case. Complete this one, or open an example."</p> }
            .into_any();
    };

    let (ask, seed, count) = (RwSignal::new(wanted), RwSignal::new(None::<u32>), RwSignal::new(10));
    let offer = move |q: Var| {
        tick(q.label(), ask.get_untracked().contains(&q), move |is_ticked| {
            ask.write().retain(|&other| other != q);
            ask.write().extend(is_ticked.then_some(q));
        })
    };
    let link = move || {
        let numbers = case
            .with_value(|case| seed.get().map_or(Some(case.clone()), |seed| variant(case, seed)));
        match numbers.filter(|_| !ask.read().is_empty()) {
            Some(numbers) => view! { <Link case=exercise(&numbers, &ask.get()) at_once=false /> }.into_any(),
            None if ask.read().is_empty() => {
                view! { <p class="message">"Tick at least one thing to ask for."</p> }.into_any()
            }
            None => {
                view! { <p class="message">"This case has no numbers that can be varied. Leave the variant blank."</p> }
                    .into_any()
            }
        }
    };
    let print = move |_| {
        let first = seed.get().unwrap_or(1);
        print_instead(&case.with_value(|case| {
            problem_set(
                case,
                &ask.get(),
                first..first.saturating_add(count.get().clamp(1, MOST_VARIANTS)),
            )
        }));
    };
    view! {
        <fieldset class="actions"><legend>"Ask for"</legend>{offered.into_iter().map(offer).collect_view()}</fieldset>
        <div class="actions">
            <label class="tick">"Variant number" <input name="seed" type="number" min="0" placeholder="none" on:input=move |event| seed.set(event_target_value(&event).parse().ok()) /></label>
            <label class="tick">"Variants to print" <input name="variants" type="number" min="1" max=MOST_VARIANTS value="10" on:input=move |event| count.set(event_target_value(&event).parse().unwrap_or(1)) /></label>
            <button type="button" on:click=print>"Print variants and key"</button>
        </div>
        <p class="help">"A variant number gives new, round numbers that are always feasible, and the same ones every time. Without one, the case's notes are shown as the statement."</p>
        <p class="message warning">"The link opens with the answers hidden, but hiding is not secure: a student can reveal them. Use it for practice, not for exams."</p>
        {link}
    }.into_any()
}

#[component]
pub fn ExerciseMaker() -> impl IntoView {
    let state = State::get();
    Effect::new(move || {
        if let Some(holder) = document()
            .get_element_by_id("problem-set")
            .filter(|_| state.panel.get() != Some(Panel::Exercise))
        {
            holder.set_inner_html("");
        }
    });
    view! { <Dialog panel=Panel::Exercise title="Make an exercise"><Maker /></Dialog> <div id="problem-set"></div> }
}
