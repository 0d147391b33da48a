//! Runs long work in slices between the browser's other tasks, so that typing is never held up.

use std::rc::Rc;

use super::browser;
use super::parts::{button, div};
use super::reactive::{Mutable, effect};
use super::tag::{Tag, tag};
use crate::study::Job;

/// In milliseconds.
const SLICE: f64 = 9.0;

#[derive(Clone, Copy, PartialEq)]
enum Stage {
    Running(f64),
    Cancelled,
    Done,
}

#[derive(Clone, Copy)]
pub struct Progress {
    stage: Mutable<Stage>,
    /// Changes to stop the work in hand.
    ticket: Mutable<u32>,
    restart: Mutable<()>,
}

impl Progress {
    fn stop(self, stage: Stage) -> u32 {
        self.stage.set(stage);
        self.ticket.update(|ticket| {
            *ticket = ticket.wrapping_add(1);
            *ticket
        })
    }

    fn run(self, ticket: u32, mut advance: Box<dyn FnMut() -> f64>) {
        let slice = move || {
            if self.ticket.is_gone() || self.ticket.get() != ticket {
                return;
            }
            let (end, mut share) = (js_sys::Date::now() + SLICE, advance());
            while share < 1.0 && js_sys::Date::now() < end {
                share = advance();
            }
            self.stage.set(if share < 1.0 { Stage::Running(share) } else { Stage::Done });
            if share < 1.0 {
                self.run(ticket, advance);
            }
        };
        browser::after(0, slice);
    }

    /// The bar and its buttons, and `result`, which is dimmed while it is out of date and gone once
    /// cancelled.
    pub fn around(self, result: Vec<Tag>) -> Tag {
        let share =
            move || if let Stage::Running(share) = self.stage.get() { Some(share) } else { None };
        let is_cancelled = move || self.stage.get() == Stage::Cancelled;
        let bar = tag(r#"<progress aria-label="Progress">"#)
            .live_attr("value", move || share().unwrap_or(0.0).to_string());
        let running = div("progress")
            .hidden(move || share().is_none())
            .children([bar, button("Cancel", move || _ = self.stop(Stage::Cancelled))]);
        let cancelled = tag(r#"<p class="actions">Cancelled. "#)
            .hidden(move || !is_cancelled())
            .child(button("Run again", move || self.restart.set(())));
        div("work").live_attr("aria-busy", move || share().is_some().to_string()).children([
            running,
            cancelled,
            div("outcome").hidden(is_cancelled).children(result),
        ])
    }
}

/// Does the job that `start` gives, and again whenever what `start` reads changes. Returns the last
/// one finished.
pub fn work<J: Job + 'static>(
    start: impl Fn() -> Option<J> + 'static,
) -> (Mutable<Option<Rc<J>>>, Progress) {
    let progress = Progress {
        stage: Mutable::new(Stage::Done),
        ticket: Mutable::new(0),
        restart: Mutable::new(()),
    };
    let finished = Mutable::new(None);
    let keep = move |job: Option<J>| finished.set(job.map(Rc::new));
    effect(move || {
        progress.restart.get();
        let mut job = start();
        if job.is_none() {
            progress.stop(Stage::Done);
            return keep(None);
        }
        let advance = move || {
            let share = job.as_mut().map_or(1.0, J::advance);
            if share >= 1.0 {
                keep(job.take());
            }
            share
        };
        progress.run(progress.stop(Stage::Running(0.0)), Box::new(advance));
    });
    (finished, progress)
}
