//! What a design search has found so far, which decides what is still worth rating.

use super::space::{Frame, Hardware};

/// No trade-off is worth more than this times the least area.
const WIDEST_TRADE: f64 = 2.0;

#[derive(Clone, Copy, PartialEq)]
pub enum Limit {
    Duty,
    TubeDrop,
    ShellDrop,
    Velocity,
}

/// A number for each limit. As a unit's load on it, 1 is the most allowed.
#[derive(Clone, Copy, Default)]
pub struct Loads {
    pub duty: f64,
    pub tube_drop: f64,
    pub shell_drop: f64,
    pub velocity: f64,
}

impl Loads {
    const ENDLESS: Self = Self {
        duty: f64::INFINITY,
        tube_drop: f64::INFINITY,
        shell_drop: f64::INFINITY,
        velocity: f64::INFINITY,
    };

    fn at(&mut self, limit: Limit) -> &mut f64 {
        match limit {
            Limit::Duty => &mut self.duty,
            Limit::TubeDrop => &mut self.tube_drop,
            Limit::ShellDrop => &mut self.shell_drop,
            Limit::Velocity => &mut self.velocity,
        }
    }

    pub fn on(mut self, limit: Limit) -> f64 {
        *self.at(limit)
    }

    fn worst(&self) -> f64 {
        self.duty.max(self.tube_drop).max(self.shell_drop).max(self.velocity).max(0.0)
    }

    fn count_broken(&self) -> u8 {
        let one = |load| u8::from(is_broken(load));
        one(self.duty) + one(self.tube_drop) + one(self.shell_drop) + one(self.velocity)
    }

    pub fn fits(&self) -> bool {
        self.count_broken() == 0
    }

    pub fn broken(self) -> impl Iterator<Item = Limit> {
        [Limit::Duty, Limit::TubeDrop, Limit::ShellDrop, Limit::Velocity]
            .into_iter()
            .filter(move |&limit| is_broken(self.on(limit)))
    }

    /// The limit that is broken, if only one is.
    fn only_broken(self) -> Option<Limit> {
        if self.count_broken() == 1 { self.broken().next() } else { None }
    }
}

/// The margin keeps a design within its limits when its sizes are rounded for the case.
pub fn is_broken(load: f64) -> bool {
    load > 1.0 - 1e-7
}

#[derive(Clone, Copy)]
pub struct Candidate {
    pub frame: Frame,
    pub hardware: Hardware,
    pub area: f64,
    /// The sum of both sides' pressure drops.
    pub drop: f64,
}

/// Units that fit.
pub struct Pool {
    pub units: Vec<Candidate>,
    pub least_area: f64,
}

impl Pool {
    const EMPTY: Self = Self { units: Vec::new(), least_area: f64::INFINITY };

    pub fn largest_area(&self) -> f64 {
        WIDEST_TRADE * self.least_area
    }
}

pub struct Findings {
    pub searched: u64,
    /// The units that fit within their correlations' ranges.
    pub in_range: Pool,
    pub outside_range: Pool,
    /// For each limit, its least load among the units that meet all the others.
    pub nearest: Loads,
    /// The loads of the unit whose worst load is least.
    pub compromise: Loads,
}

impl Findings {
    pub fn new() -> Self {
        Self {
            searched: 0,
            in_range: Pool::EMPTY,
            outside_range: Pool::EMPTY,
            nearest: Loads::ENDLESS,
            compromise: Loads::ENDLESS,
        }
    }

    pub fn has_fit(&self) -> bool {
        !self.in_range.units.is_empty() || !self.outside_range.units.is_empty()
    }

    /// Whether a unit with at least these loads could fit or, while none does, come nearer than any
    /// so far.
    pub fn is_promising(&self, loads: Loads) -> bool {
        let is_nearer = |limit| loads.on(limit) < self.nearest.on(limit);
        loads.fits()
            || !self.has_fit()
                && (loads.only_broken().is_some_and(is_nearer)
                    || loads.worst() < self.compromise.worst())
    }

    pub fn note_miss(&mut self, loads: Loads) {
        if let Some(limit) = loads.only_broken() {
            *self.nearest.at(limit) = self.nearest.on(limit).min(loads.on(limit));
        }
        if loads.worst() < self.compromise.worst() {
            self.compromise = loads;
        }
    }

    pub fn note_fit(&mut self, candidate: Candidate, is_in_range: bool) {
        let pool = if is_in_range { &mut self.in_range } else { &mut self.outside_range };
        pool.least_area = pool.least_area.min(candidate.area);
        if candidate.area <= pool.largest_area() {
            pool.units.push(candidate);
        }
    }
}
