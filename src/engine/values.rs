//! Sets of variables, and their values.

use std::ops::{BitAnd, BitOr, Index, IndexMut, Sub};

use super::variable::{CAPACITY, Var};

/// A set of variables.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Set([u64; WORDS]);

const WORDS: usize = CAPACITY / 64;

impl Set {
    #[inline(always)]
    fn combine(mut self, other: Self, by: impl Fn(u64, u64) -> u64) -> Self {
        for i in 0..WORDS {
            self.0[i] = by(self.0[i], other.0[i]);
        }
        self
    }

    #[inline(always)]
    pub(super) fn insert(&mut self, q: Var) {
        self.0[q.slot() / 64] |= 1 << (q.slot() % 64);
    }

    /// Those of its members, in rising order.
    fn slots(mut self) -> impl Iterator<Item = usize> {
        let mut word = 0;
        std::iter::from_fn(move || {
            while *self.0.get(word)? == 0 {
                word += 1;
            }
            let bit = self.0[word].trailing_zeros() as usize;
            self.0[word] &= self.0[word] - 1;
            Some(64 * word + bit)
        })
    }

    #[inline(always)]
    pub fn has(&self, q: Var) -> bool {
        self.0[q.slot() / 64] >> (q.slot() % 64) & 1 == 1
    }

    pub fn covers(self, other: impl Into<Self>) -> bool {
        let other = other.into();
        (0..WORDS).fold(0, |lacking, i| lacking | other.0[i] & !self.0[i]) == 0
    }

    pub fn meets(self, other: impl Into<Self>) -> bool {
        !(self & other).is_empty()
    }

    pub fn is_empty(self) -> bool {
        self.0.iter().all(|&word| word == 0)
    }

    /// The members that are among `variables`, in that order.
    pub fn among(self, variables: &[Var]) -> impl Iterator<Item = Var> + Clone {
        variables.iter().copied().filter(move |&q| self.has(q))
    }

    pub fn count(self) -> u32 {
        self.0.iter().map(|word| word.count_ones()).sum()
    }
}

impl From<Var> for Set {
    fn from(q: Var) -> Self {
        let mut set = Self::default();
        set.insert(q);
        set
    }
}

impl<const N: usize> From<[Var; N]> for Set {
    fn from(members: [Var; N]) -> Self {
        Self::from(&members[..])
    }
}

impl From<&[Var]> for Set {
    fn from(members: &[Var]) -> Self {
        let mut set = Self::default();
        members.iter().for_each(|&q| set.insert(q));
        set
    }
}

impl FromIterator<Var> for Set {
    fn from_iter<I: IntoIterator<Item = Var>>(members: I) -> Self {
        let mut set = Self::default();
        members.into_iter().for_each(|q| set.insert(q));
        set
    }
}

impl<T: Into<Self>> BitOr<T> for Set {
    type Output = Self;
    fn bitor(self, other: T) -> Self {
        self.combine(other.into(), |a, b| a | b)
    }
}

impl<T: Into<Self>> BitAnd<T> for Set {
    type Output = Self;
    fn bitand(self, other: T) -> Self {
        self.combine(other.into(), |a, b| a & b)
    }
}

impl<T: Into<Self>> Sub<T> for Set {
    type Output = Self;
    fn sub(self, other: T) -> Self {
        self.combine(other.into(), |a, b| a & !b)
    }
}

/// A value in SI for each variable. Indexing gives NaN for an unknown, so that it fails every
/// comparison.
#[derive(Clone, Debug)]
pub struct Values {
    all: [f64; CAPACITY],
    /// Those that have been written to. They are few, and only they can be known.
    touched: Set,
}

impl Default for Values {
    fn default() -> Self {
        Self { all: [f64::NAN; CAPACITY], touched: Set::default() }
    }
}

impl PartialEq for Values {
    fn eq(&self, other: &Self) -> bool {
        let known = self.known();
        known == other.known() && known.slots().all(|slot| self.all[slot] == other.all[slot])
    }
}

impl Values {
    pub fn get(&self, q: Var) -> Option<f64> {
        Some(self[q]).filter(|value| value.is_finite())
    }

    pub fn known(&self) -> Set {
        let mut known = self.touched;
        for word in 0..WORDS {
            let mut rest = known.0[word];
            while rest != 0 {
                let bit = rest.trailing_zeros() as usize;
                known.0[word] &= !(u64::from(!self.all[64 * word + bit].is_finite()) << bit);
                rest &= rest - 1;
            }
        }
        known
    }

    /// The slot and the value of each member of `set`.
    pub(super) fn by_slot(&self, set: Set) -> impl Iterator<Item = (usize, f64)> {
        set.slots().map(|slot| (slot, self.all[slot]))
    }

    /// Adds the values of `columns` to a table that is kept row by row.
    #[inline(always)]
    pub fn write_row(&self, columns: &[Var], table: &mut Vec<f64>) {
        for &q in columns {
            table.push(self[q]);
        }
    }

    pub fn only(&self, kept: Set) -> Self {
        let mut values = Self { touched: self.touched & kept, ..Self::default() };
        values.touched.slots().for_each(|slot| values.all[slot] = self.all[slot]);
        values
    }
}

impl Index<Var> for Values {
    type Output = f64;
    #[inline(always)]
    fn index(&self, q: Var) -> &f64 {
        &self.all[q.slot()]
    }
}

impl IndexMut<Var> for Values {
    #[inline(always)]
    fn index_mut(&mut self, q: Var) -> &mut f64 {
        self.touched.insert(q);
        &mut self.all[q.slot()]
    }
}
