//! The two whole numbers that complete some arrangements.

use super::side::Side;

/// A whole number among the options that an arrangement takes.
pub struct Count {
    pub key: &'static str,
    pub label: &'static str,
    /// What a name calls it, after the number.
    pub noun: &'static str,
    pub usual: u32,
    pub most: u32,
}

/// A bank's rows and passes, or else each stream's passes between plates or branches in a double
/// pipe. Both are 1 where an arrangement has none.
#[derive(Clone, Copy, PartialEq)]
pub struct Counts([u32; 2]);

impl Counts {
    /// From the values of an entry's two [`Count`]s, in their order.
    pub fn new(values: [u32; 2]) -> Self {
        Self(values)
    }

    pub fn in_order(self) -> [u32; 2] {
        self.0
    }

    /// A stream's passes or branches.
    pub fn of(self, side: Side) -> u32 {
        side.pick(self.0[0], self.0[1])
    }

    pub fn are_equal(self) -> bool {
        self.of(Side::Hot) == self.of(Side::Cold)
    }

    /// A bank's.
    pub fn rows(self) -> u32 {
        self.0[0]
    }

    /// A bank's.
    pub fn passes(self) -> u32 {
        self.0[1]
    }
}
