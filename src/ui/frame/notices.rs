//! The notices on show.

use crate::ui::shared::board::Notice;
use crate::ui::shared::parts::{button, div};
use crate::ui::shared::state::State;
use crate::ui::shared::tag::{Tag, tag};

fn notice(state: State, notice: Notice) -> Tag {
    let Notice { text, details, deleted } = notice.clone();
    let dismiss = move || state.notices.remove(&notice);
    let undo = deleted.map(|entry| {
        let dismiss = dismiss.clone();
        button("Undo delete", move || {
            state.keeper.change_shelf(|shelf| shelf.restore(entry.clone()));
            dismiss();
        })
    });
    let lines = details.iter().map(|line| tag("<li>").text(line));
    let details = (!details.is_empty()).then(|| tag(r#"<ul tabindex="0">"#).children(lines));
    div("message")
        .child(tag("<p>").text(&text))
        .children(undo)
        .child(button("Dismiss", dismiss))
        .children(details)
}

pub fn notices(state: State) -> Tag {
    tag(r#"<div class="notices" role="alert">"#)
        .live(move || state.notices.all().into_iter().map(|each| notice(state, each)).collect())
}
