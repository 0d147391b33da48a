//! The tabs of a sheet's parts, what links the part in view, and the ways to add one.

use leptos::prelude::untrack;

use crate::advice::Status;
use crate::case::parts::{FIRST, Link, MOST_PARTS};
use crate::components::stream::variables::Stream;
use crate::components::{COLD, HOT};
use crate::study::extend::{Addition, Route, add, film_scalings, reroute, route};
use crate::text::capitalised;
use crate::ui::shared::messages::remedy_button;
use crate::ui::shared::parts::{button, div, entry, fold, markup, menu, toggle};
use crate::ui::shared::reactive::Derived;
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};

const ROUTES: [(Route, &str); 3] =
    [(Route::Fresh, "fresh"), (Route::After, "after"), (Route::Before, "before")];

fn title_of(state: State, id: char) -> String {
    state.with_case(|case| case.further_part(id)).map(|part| part.title).unwrap_or_default()
}

fn tab(state: State, id: char) -> Tag {
    let has_fault = move || {
        let report = state.sheet.get();
        report.sheet.place_of(id).is_some_and(|place| {
            report.outcome(state.picked.get()).parts[place].report.status != Status::Ok
        })
    };
    let show = move || {
        state.finish_typing();
        state.part.set(id);
    };
    toggle("", move || state.entries.shared().id == id, show)
        .live_text(move || format!("({id}) {}", title_of(state, id)).trim().into())
        .class("faulty", has_fault)
}

/// Where one stream of a further part comes from.
fn route_menu(state: State, id: char, source: char, s: Stream) -> Tag {
    let labels =
        ["Is separate".into(), format!("Comes from ({source})"), format!("Goes on to ({source})")];
    let choices = ROUTES.iter().zip(labels).map(|(route, label)| (route.1.into(), label)).collect();
    let current = Derived::compared(move |_| {
        let sheet = &state.latest.get().sheet;
        let own = sheet.place_of(id).map_or(Route::Fresh, |place| route(sheet, place, s));
        ROUTES.iter().find(|route| route.0 == own).map_or("", |route| route.1).to_owned()
    });
    let choose = move |value: String| {
        let sheet = &state.latest.get().sheet;
        if let (Some(place), Some(route)) =
            (sheet.place_of(id), ROUTES.iter().find(|route| route.1 == value))
        {
            state.edit(|case| reroute(case, sheet, place, s, route.0));
        }
    };
    let side = s.side().name();
    menu(
        &format!("route.{side}"),
        &format!("{} stream", capitalised(side)),
        choices,
        current,
        Box::new(choose),
    )
}

/// What a further part is, above its fields.
fn about(state: State, id: char, source: Option<(Link, char)>, has_streams: bool) -> Vec<Tag> {
    let retitle = move |title: String| {
        state.type_in("part.title", |case| {
            case.change_part(id, &mut |part| _ = part.insert("title".into(), title.as_str().into()))
        });
    };
    let remove = move || {
        state.part.set(source.map_or(FIRST, |source| source.1));
        state.edit(|case| case.remove_part(id));
    };
    let name =
        entry("part.title", &format!("Title of part ({id})"), move || title_of(state, id), retitle);
    let mut pieces = vec![div("naming").children([name, button("Remove this part", remove)])];
    let Some((link, source)) = source else { return pieces };
    let start =
        if link == Link::Like { "This starts from the givens" } else { "This has the hardware" };
    let legend = format!(
        r#"{start} of part ({source}). <span class="kept">Grey</span> is kept from there: type over whatever changes. Release turns a kept value into an unknown."#
    );
    pieces.push(tag(r#"<p class="help">"#).html(&legend));
    let offers = Derived::compared(move |_| {
        let report = state.latest.get();
        let remedies = report
            .sheet
            .place_of(id)
            .map(|place| film_scalings(&report, place))
            .unwrap_or_default();
        remedies.iter().map(|remedy| remedy_button(remedy, id)).collect::<String>()
    });
    let is_routed = || {
        let sheet = &state.latest.get().sheet;
        let is_fed =
            |s| sheet.place_of(id).is_some_and(|place| route(sheet, place, s) != Route::Fresh);
        is_fed(HOT) || is_fed(COLD)
    };
    let routes = fold("Feed a stream from another part");
    let routes = if is_routed() { routes.attr("open", "") } else { routes };
    pieces.extend(has_streams.then(|| {
        routes.child(div("row").children([HOT, COLD].map(|s| route_menu(state, id, source, s))))
    }));
    pieces.push(
        fold("Scale a film coefficient with its flow")
            .hidden(move || offers.with(String::is_empty))
            .child(markup("remedies", move || offers.get())),
    );
    pieces
}

/// Nothing, until the sheet has more than one part.
pub fn header(state: State) -> Vec<Tag> {
    let ids = Derived::steady(move || {
        state.latest.get().sheet.parts.iter().map(|part| part.id).collect::<Vec<_>>()
    });
    let tabs = move || Some(ids.get()).filter(|ids| ids.len() > 1).unwrap_or_default();
    let in_view = Derived::compared(move |_| {
        let entries = state.entries.shared();
        (entries.id != FIRST).then(|| (entries.id, entries.source, entries.all.has_arrangement()))
    });
    let details = move || {
        let own = in_view.get();
        untrack(|| {
            own.map(|(id, source, has_streams)| about(state, id, source, has_streams))
                .unwrap_or_default()
        })
    };
    vec![
        tag(r#"<div class="tabs" role="group" aria-label="Parts">"#)
            .list(tabs, move |&id| tab(state, id)),
        div("about").live(details),
    ]
}

pub fn additions(state: State) -> Tag {
    let offer = move |(addition, label): (Addition, &str)| {
        let act = move || {
            let (report, mut added) = (state.latest.get(), None);
            let place = report.sheet.place_of(state.part.get()).unwrap_or(0);
            state.edit(|case| added = add(case, &report.sheet, place, addition));
            if let Some(id) = added {
                state.part.set(id);
                state.opened.set(());
            }
        };
        button(label, act)
    };
    let offers = [
        (Addition::SameUnit, "The same unit in new conditions"),
        (Addition::Alternative, "Another exchanger for this job"),
        (Addition::InSeries, "Another exchanger in series"),
    ];
    let is_full = move || state.latest.get().sheet.parts.len() >= MOST_PARTS;
    tag(r#"<p class="additions"><span>Add a part</span>"#)
        .hidden(move || is_full() || is_closed(state))
        .children(offers.map(offer))
}

/// Whether the reader can add nothing to this sheet.
pub fn is_closed(state: State) -> bool {
    state.entries.shared().all.is_design()
}
