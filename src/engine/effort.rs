//! A limit on the work of one solve, so that no case hangs the page.
//!
//! Work is counted and not timed, so a case has the same outcome on every machine. The unit is one
//! ordinary formula, and whatever costs far more says so with [`spend`].

use std::cell::Cell;

/// A few seconds. It takes a search inside a search, or inside one across parts, to come near it.
pub const FOR_AN_ANSWER: i64 = 100_000_000;
/// For what the reader can do without, such as a remedy.
pub const FOR_ADVICE: i64 = FOR_AN_ANSWER / 5;

thread_local! {
    /// None while no limit applies.
    static LEFT: Cell<Option<i64>> = const { Cell::new(None) };
}

#[inline(always)]
pub fn spend(work: usize) {
    LEFT.set(LEFT.get().map(|left| left - work as i64));
}

/// Once it is, every search finds nothing.
#[inline(always)]
pub(super) fn is_spent() -> bool {
    matches!(LEFT.get(), Some(..0))
}

/// Puts back the limit that applied before, even after a panic in a test.
struct Restore(Option<i64>);

impl Drop for Restore {
    fn drop(&mut self) {
        LEFT.set(self.0.and(LEFT.get()));
    }
}

/// Does `work` within the limit that already applies, or else within this one. If that cuts it
/// short, its result is an `Err`, and says nothing of what solutions there are.
pub fn limited<T>(limit: i64, work: impl FnOnce() -> T) -> Result<T, T> {
    let _restore = Restore(LEFT.replace(LEFT.get().or(Some(limit))));
    let result = work();
    if is_spent() { Err(result) } else { Ok(result) }
}
