//! Undo and redo.

use super::format::Case;

const MOST_STEPS: usize = 200;

#[derive(Default)]
pub struct Edits {
    past: Vec<Case>,
    future: Vec<Case>,
    /// The field in which the last step was typed. More typing there belongs to the same step.
    field: Option<String>,
}

impl Edits {
    /// Notes that `before` has been changed, by typing in `field` or otherwise.
    pub fn record(&mut self, before: Case, field: Option<&str>) {
        if field.is_none() || self.field.as_deref() != field {
            self.past.drain(..self.past.len().saturating_sub(MOST_STEPS - 1));
            self.past.push(before);
        }
        self.field = field.map(Into::into);
        self.future.clear();
    }

    /// Ends the step that is being typed.
    pub fn pause(&mut self) {
        self.field = None;
    }

    pub fn can_go(&self, forward: bool) -> bool {
        !if forward { &self.future } else { &self.past }.is_empty()
    }

    /// The case one step forward or back from `current`.
    pub fn go(&mut self, forward: bool, current: Case) -> Option<Case> {
        self.pause();
        let (from, to) = if forward {
            (&mut self.future, &mut self.past)
        } else {
            (&mut self.past, &mut self.future)
        };
        from.pop().inspect(|_| to.push(current))
    }
}
