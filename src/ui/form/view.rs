//! Puts the form together, and redraws it as the case changes.

use super::drawn::Drawn;
use super::events;
use std::cell::RefCell;
use std::rc::Rc;

use leptos::prelude::{untrack, window};
use web_sys::Element;

use super::{completion, lists, parts};
use crate::classroom::statement;
use crate::ui::shared::browser;
use crate::ui::shared::reactive::{Derived, effect};
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};

const FRONT: &str = r#"<input class="title" name="title" aria-label="Title of the case"
        placeholder="Untitled case" autocomplete="off">
    <div class="parts"></div>
    <p class="help">Type what you know and leave the rest blank.
        <span class="found">Green</span> is worked out, and a blue border marks what to add.</p>
    <div class="items"></div>
    <div class="whole"></div>
    <details class="notes"><summary>Notes</summary>
        <textarea name="notes" aria-label="Notes" rows="3"></textarea>
        <p class="help">Write a given's name in braces, as in {hot.inlet}, and the statement
            follows its value.</p>
    </details>
    <p class="field-help" aria-hidden="true"></p>"#;

fn follow(form: Element, state: State) {
    let drawn = Rc::new(RefCell::new(Drawn::default()));
    events::listen(&form, state, &drawn);
    // Another case starts with its groups closed, apart from those that hold something.
    let openings = Derived::compared(move |before: Option<&u32>| {
        state.opened.get();
        before.map_or(0, |count| count.wrapping_add(1))
    });
    let (holder, mut chosen, mut grouped, mut opening) = (form.clone(), None, None, 0);
    effect(move || {
        let is_another = std::mem::replace(&mut opening, openings.get()) != opening;
        let (form, mut drawn) = (&holder, drawn.borrow_mut());
        let (entries, options, messages) =
            (state.entries.shared(), state.options.get(), state.messages.shared());
        let case = &entries.all;
        if is_another || (drawn.kind, drawn.id) != (case.equipment().key, entries.id) {
            (*drawn, chosen, grouped) =
                (Drawn::new(form, case.equipment(), entries.id), None, None);
        }
        // A new value in a field that had one changes no group.
        let filled =
            case.given.iter().filter(|given| !given.1.is_empty()).map(|given| given.0.clone());
        let now = Some((filled.collect::<Vec<_>>(), case.options.clone(), messages.clone()));
        if now != grouped {
            if drawn.show_groups(form, case, &options, &messages) || grouped.is_none() {
                drawn.find_fields(form);
                chosen = None;
            }
            grouped = now;
        }
        let now = Some((case.options.clone(), options));
        if now != chosen {
            drawn.show_options(form, case, &options);
            chosen = now;
        }
        drawn.show_fields(state, &entries, &messages);
        drawn.show_messages(form, state, &messages);
    });

    let words = Derived::compared(move |_| {
        state.with_case(|case| [case.title.clone(), case.notes.clone()])
    });
    let (holder, mut had_notes) = (form.clone(), false);
    effect(move || {
        let [title, notes] = &*words.shared();
        let find = |selector| browser::find(&holder, selector);
        find(".title").inspect(|input| browser::set_value(input, title));
        find(".notes textarea").inspect(|area| browser::set_value(area, notes));
        // A statement is on show in its own card, with its numbers filled in.
        let is_statement = untrack(|| state.with_case(statement::follows_givens));
        if !std::mem::replace(&mut had_notes, !notes.is_empty()) && had_notes && !is_statement {
            find(".notes").inspect(|group| _ = group.set_attribute("open", ""));
        }
    });

    let mut is_first = true;
    effect(move || {
        state.opened.get();
        if !std::mem::take(&mut is_first) {
            form.set_scroll_top(0);
            window().scroll_to_with_x_and_y(0.0, 0.0);
        }
    });
}

pub fn form(state: State) -> Tag {
    let form = tag(r#"<form class="inputs" aria-label="What you know">"#).html(FRONT);
    follow((*form).clone(), state);
    let whole = vec![lists::asked(state), lists::lines(state), parts::additions(state)];
    for (selector, children) in [(".parts", parts::header(state)), (".whole", whole)] {
        let holder = browser::find(&form, selector);
        children
            .iter()
            .for_each(|child| _ = holder.as_ref().map(|holder| holder.append_child(child)));
    }
    completion::listen(&form, state);
    form
}
