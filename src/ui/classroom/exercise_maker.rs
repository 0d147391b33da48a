//! Making an exercise of the open case, and printing a set of its variants.

use std::rc::Rc;

use crate::case::Case;
use crate::classroom::exercise::{exercise, offered, variant};
use crate::ui::homework::handouts;

use crate::sheet::Named;

use crate::ui::cases::share::link_panel;
use crate::ui::frame::dialog::modal;
use crate::ui::shared::browser;
use crate::ui::shared::parts::{div, help, tick};
use crate::ui::shared::reactive::Mutable;
use crate::ui::shared::state::{Panel, State};
use crate::ui::shared::tag::{Tag, tag};

fn number_field(label: &str, input: Tag, value: Mutable<Option<u32>>) -> Tag {
    let input = input.on("input", move |event| value.set(browser::typed(event).parse().ok()));
    tag(r#"<label class="tick">"#).text(label).child(input)
}

fn maker(state: State) -> Vec<Tag> {
    let (report, picked) = (state.sheet.get(), state.picked.get());
    let wanted = report.answers(picked, None);
    let offered = offered(&report, picked);
    if wanted.is_empty() {
        let why = "An exercise starts from a solved case. Complete this one, or open an example.";
        return vec![tag("<p>").text(why)];
    }

    let open = match state.run_name() {
        Some(_) => state.named(state.substance.get()),
        None => state.with_case(Case::clone),
    };
    let (case, ask) = (Mutable::new(open), Mutable::new(wanted));
    let seed = Mutable::new(None);
    let offer = move |named: Named| {
        let own = named.clone();
        tick(
            &named.label.clone(),
            move || ask.with(|ask| ask.contains(&own)),
            move |is_ticked| {
                ask.update(|ask| {
                    ask.retain(|other| *other != named);
                    ask.extend(is_ticked.then(|| named.clone()));
                });
            },
        )
    };
    let link = move || {
        let case = case.get();
        let why = match seed.get().map_or(Some(case.clone()), |seed| variant(&case, seed)) {
            _ if ask.with(Vec::is_empty) => "Tick at least one thing to ask for.",
            Some(numbers) => return link_panel(exercise(&numbers, &ask.get()), false),
            None => "This case has no numbers that can be varied. Leave the variant blank.",
        };
        vec![tag(r#"<p class="message">"#).text(why)]
    };
    let as_set = move || {
        let mut set = Case::blank_set().titled(case.with(Case::lasting_name));
        set.other.insert("reveal".into(), true.into());
        set.change_problems(|problems| problems.push(exercise(&case.get(), &ask.get())));
        set
    };
    let story = tag(r#"<textarea name="statement" rows="2">"#).text(&case.get().notes).on(
        "input",
        move |event| {
            let notes = browser::typed(event);
            state.type_in("notes", |open| open.notes.clone_from(&notes));
            case.update(|case| case.notes = notes);
        },
    );
    let first = tag(r#"<input name="seed" type="number" min="0" placeholder="none">"#);
    vec![
        tag(r#"<fieldset class="actions"><legend>Ask for</legend>"#)
            .children(offered.into_iter().map(offer)),
        tag(r#"<label class="field choice"><span class="caption">The problem in words, if you like</span>"#).child(story),
        tag(r#"<p class="message warning">"#).text(
            "The link opens with the answers hidden, but hiding is not secure: a student can \
             reveal them. Use it for practice, not for exams.",
        ),
        div("linked").live(link),
        tag("<h3>Other numbers for each student"),
        div("actions").child(number_field("Variant number", first, seed)),
        handouts::controls(Rc::new(as_set), seed),
        help(
            "A variant number gives the link new, round numbers that are always feasible, and the \
             same ones every time. A variant keeps the words only if they leave the numbers to \
             the page: write “Oil enters at {hot.inlet}”, and it fills in the hot inlet.",
        ),
        help("For several problems in one link, with hand-ins and marks, use More → New homework set."),
    ]
}

pub fn dialog(state: State) -> Tag {
    modal(state, Panel::Exercise, "Make an exercise", maker)
}
