//! Runs long work in slices between the browser's other tasks, so that typing is never held up.

use std::cell::RefCell;
use std::rc::Rc;
use std::time::Duration;

use leptos::prelude::*;

use crate::study::Job;
use super::parts::Derived;
use super::parts::button;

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
    stage: RwSignal<Stage>,
    /// Changes to stop the work in hand.
    ticket: StoredValue<u32>,
    restart: Trigger,
}

impl Progress {
    fn stop(self, stage: Stage) -> u32 {
        self.stage.set(stage);
        self.ticket.update_value(|ticket| *ticket = ticket.wrapping_add(1));
        self.ticket.get_value()
    }

    fn run(self, ticket: u32, mut advance: Box<dyn FnMut() -> f64>) {
        let slice = move || {
            if self.ticket.try_get_value() != Some(ticket) {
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
        set_timeout(slice, Duration::ZERO);
    }

    /// The bar and its buttons, and `result`, which is dimmed while it is out of date and gone once
    /// cancelled.
    pub fn around(self, result: AnyView) -> AnyView {
        let share =
            move || if let Stage::Running(share) = self.stage.get() { Some(share) } else { None };
        let is_cancelled = move || self.stage.get() == Stage::Cancelled;
        view! {
            <div class="work" aria-busy=move || share().is_some().to_string()>
                <div class="progress" hidden=move || share().is_none()>
                    <progress aria-label="Progress" value=move || share().unwrap_or(0.0).to_string()></progress>
                    {button("Cancel", move || _ = self.stop(Stage::Cancelled))}
                </div>
                <p class="actions" hidden=move || !is_cancelled()>"Cancelled. " {button("Run again", move || self.restart.notify())}</p>
                <div class="outcome" hidden=is_cancelled>{result}</div>
            </div>
        }.into_any()
    }
}

/// Does the job that `start` gives, and again whenever what `start` reads changes. Returns the last
/// one finished.
pub fn work<J: Job + 'static>(
    start: impl Fn() -> Option<J> + 'static,
) -> (Derived<Option<Rc<J>>>, Progress) {
    let progress = Progress {
        stage: RwSignal::new(Stage::Done),
        ticket: StoredValue::new(0),
        restart: Trigger::new(),
    };
    let (finished, changed) = (Rc::new(RefCell::new(None)), Trigger::new());
    let kept = finished.clone();
    let keep = move |job: Option<J>| {
        kept.replace(job.map(Rc::new));
        changed.notify();
    };
    Effect::new(move || {
        progress.restart.track();
        let (mut job, keep) = (start(), keep.clone());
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
    let result = Derived::new(move || {
        changed.track();
        finished.borrow().clone()
    });
    (result, progress)
}
