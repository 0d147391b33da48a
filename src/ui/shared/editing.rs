//! Changes to the open case. Each is saved at once, and can be undone.

use super::state::State;

use serde_json::Value;

use super::in_set;
use super::{browser, guard};
use crate::case::Case;
use crate::case::edits::Edits;

/// For how many milliseconds after a keystroke the input counts as half-typed.
const PAUSE: i32 = 800;
/// Keystrokes that come within so many milliseconds of each other are one burst.
const QUICK: i32 = 300;

impl State {
    pub fn edit(self, change: impl FnOnce(&mut Case)) {
        self.finish_typing();
        self.change(None, change);
    }

    pub fn edit_whole(self, field: Option<&str>, change: impl FnOnce(&mut Case)) {
        let before = self.case.peek(Case::clone);
        let mut after = before.clone();
        change(&mut after);
        if after != before {
            self.edits.update(|edits| edits.record(before, field));
            self.keep(after);
        }
    }

    fn change(self, field: Option<&str>, change: impl FnOnce(&mut Case)) {
        let mut change = Some(change);
        self.change_on_show(field, &mut |case| {
            change.take().into_iter().for_each(|change| change(case))
        });
    }

    fn change_on_show(self, field: Option<&str>, change: &mut dyn FnMut(&mut Case)) {
        self.edit_whole(field, |whole| match self.problem.get() {
            None => change(whole),
            Some(before) => {
                let mut after = before.clone();
                change(&mut after);
                in_set::write_back(whole, self.problem_place.get(), [&before, &after]);
            }
        });
    }

    fn keep(self, case: Case) {
        guard::keep(&case.to_json());
        self.keeper.save(&case);
        self.case.set(case);
    }

    /// Whether there is a step to redo or, going back, to undo.
    pub fn can_go(self, forward: bool) -> bool {
        self.edits.with(|edits| edits.can_go(forward))
    }

    pub fn go(self, forward: bool) {
        self.finish_typing();
        if let Some(case) =
            self.edits.update(|edits| edits.go(forward, self.case.peek(Case::clone)))
        {
            self.keep(case);
        }
    }

    /// An edit by keystroke in the field `key`, which may leave it half-typed.
    pub fn type_in(self, key: &str, change: impl FnOnce(&mut Case)) {
        self.change(Some(key), change);
        let before = if self.last_typed.get() == key { self.burst.get() } else { 0 };
        self.burst.change_to((before + 1).min(2));
        self.last_typed.set(key.into());
        self.typing.change_to(true);
        let keystroke = self.keystrokes.get().wrapping_add(1);
        self.keystrokes.set(keystroke);
        let is_latest = move || self.keystrokes.get() == keystroke;
        browser::after(QUICK, move || {
            if !is_latest() {
                return;
            }
            self.burst.change_to(0);
            browser::after(PAUSE - QUICK, move || {
                if is_latest() && !self.awaits_name.get() {
                    self.finish_typing()
                }
            });
        });
    }

    /// An edit by a slider. Its moves undo as one step, and none of them is half-typed.
    pub fn slide(self, key: &str, change: impl FnOnce(&mut Case)) {
        self.stop_waiting();
        self.change(Some(key), change);
    }

    pub fn finish_typing(self) {
        self.stop_waiting();
        self.edits.update(Edits::pause);
    }

    /// Lets through all that waits for a pause in the typing.
    fn stop_waiting(self) {
        self.typing.change_to(false);
        self.burst.change_to(0);
    }

    /// Whether the last keystroke came quickly after another, and a further one may well follow.
    pub fn is_in_burst(self) -> bool {
        self.burst.get() > 1
    }

    pub fn is_typing(self) -> bool {
        self.typing.get()
    }

    pub fn set_options(self, options: impl IntoIterator<Item = (&'static str, Value)>) {
        self.edit(|case| case.choose(options));
    }
}
