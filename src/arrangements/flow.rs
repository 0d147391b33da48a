//! Effectiveness–NTU relations: what each must define, and what follows from that for all of them.

use super::counts::Counts;
use super::shortcuts::Shortcut;
use super::side::Side;
use super::transfer::Transfer;
use crate::engine::expr::{Notation, exp};
use crate::engine::{Expr, Var};
use crate::numeric::{log_ratio, peak_between, root_between};

/// How the temperatures at the ends pair up in the log-mean.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Ends {
    Counter,
    Parallel,
    /// As in counterflow, with a correction factor.
    Corrected,
}

/// A printed form, with its limit at Cr = 1 where it is 0/0 there.
pub struct Printed {
    pub usual: Expr,
    pub balanced: Option<Expr>,
}

impl From<Expr> for Printed {
    fn from(usual: Expr) -> Self {
        Self { usual, balanced: None }
    }
}

/// NTU in closed form, from ε and Cr, for all the shells together.
pub struct Inverse {
    pub value: fn(Flow, f64, f64) -> f64,
    pub printed: fn(Flow, Var, Var) -> Printed,
}

/// F from P and R, for so many shells, with the sentence that goes with it.
pub type ChartEquation = fn(u32, Var, Var) -> (Printed, String);

/// One relation ε(NTU, Cr), for any NTU > 0 and 0 < Cr ≤ 1. It must stay valid a little past Cr =
/// 1, so that a search can cross that line.
pub struct Theory {
    pub ends: Ends,
    /// What one shell does at its own NTU and Cr, without loss of digits.
    pub transfer: fn(Flow, f64, f64) -> Transfer,
    /// The same as it is printed.
    pub printed: fn(Flow, Expr, Var) -> Printed,
    /// The sentence that goes with it.
    pub reason: fn(Flow) -> String,
    pub inverse: Option<Inverse>,
    pub chart_equation: Option<ChartEquation>,
    /// Whether ε tends to 1 at every Cr.
    pub reaches_one: bool,
    /// What the ε-NTU chart must say of its curves.
    pub chart_note: fn(Flow) -> &'static str,
    /// The relations that books draw solid and dashed on one chart, if this is one of them.
    pub drawn_with: Option<[&'static Theory; 2]>,
    pub shortcuts: fn(Flow, f64, f64) -> Vec<Shortcut>,
}

impl Theory {
    /// One that has no inverse in closed form, and no chart of its own in the books.
    pub const fn solved_forwards(
        transfer: fn(Flow, f64, f64) -> Transfer,
        printed: fn(Flow, Expr, Var) -> Printed,
        reason: fn(Flow) -> String,
        chart_note: fn(Flow) -> &'static str,
    ) -> Self {
        Self {
            ends: Ends::Corrected,
            transfer,
            printed,
            reason,
            inverse: None,
            chart_equation: None,
            reaches_one: false,
            chart_note,
            drawn_with: None,
            shortcuts: |_, _, _| Vec::new(),
        }
    }
}

/// A theory as it applies to one unit.
#[derive(Clone, Copy)]
pub struct Flow {
    pub theory: &'static Theory,
    /// How many are in series.
    pub shells: u32,
    /// The tube passes in each.
    pub passes: u32,
    /// The arrangement's own counts, such as a bank's rows.
    pub counts: Counts,
    /// The stream with the smaller capacity rate.
    pub min: Side,
    pub min_in_tubes: bool,
}

impl PartialEq for Flow {
    fn eq(&self, other: &Self) -> bool {
        let numbers =
            |flow: &Self| (flow.shells, flow.passes, flow.counts, flow.min, flow.min_in_tubes);
        std::ptr::eq(self.theory, other.theory) && numbers(self) == numbers(other)
    }
}

/// −ln(1 − k x)/k, the inverse of (1 − e^−kN)/k.
pub fn undo_decay(x: f64, k: f64) -> f64 {
    x * log_ratio(-k * x)
}

/// 1 − e^−x, as it is printed.
pub fn decay(x: Expr) -> Expr {
    1.0 - exp(-x)
}

/// A chart note for a relation that tells the two sides apart.
pub fn where_min_is(flow: Flow) -> &'static str {
    if flow.min_in_tubes { " Cmin is in the tubes." } else { " Cmin is in the shell." }
}

/// The same for one that tells the hot stream from the cold.
pub fn which_is_min(flow: Flow) -> &'static str {
    flow.min.pick(" Cmin is the hot stream's.", " Cmin is the cold stream's.")
}

impl Flow {
    /// One shell's effectiveness, printed as a function by this name.
    pub fn as_function(self, name: &str, ntu: Expr, cr: Var) -> Expr {
        let read = move |[ntu, cr]: [f64; 2]| Self { shells: 1, ..self }.effectiveness(ntu, cr);
        Expr::function(Notation::Call(name.into()), vec![ntu, cr.into()], Box::new(read))
    }
    pub fn ends(self) -> Ends {
        self.theory.ends
    }

    /// What one shell does when the whole unit has this NTU.
    pub fn per_shell(self, ntu: f64, cr: f64) -> Transfer {
        let ntu = ntu / f64::from(self.shells);
        if cr == 0.0 {
            Transfer::from_ln_shortfall(-ntu)
        } else {
            (self.theory.transfer)(self, ntu, cr)
        }
    }

    /// The NTU of the counterflow unit that does the same duty. It adds up over shells in series.
    fn counterflow_ntu(self, ntu: f64, cr: f64) -> f64 {
        if self.ends() == Ends::Counter {
            return ntu;
        }
        f64::from(self.shells) * self.per_shell(ntu, cr).counterflow_ntu(cr)
    }

    /// ε for NTU > 0 and 0 ≤ Cr ≤ 1.
    pub fn effectiveness(self, ntu: f64, cr: f64) -> f64 {
        let one = self.per_shell(ntu, cr);
        if self.shells == 1 || one.effectiveness == 1.0 {
            return one.effectiveness;
        }
        Transfer::counterflow(f64::from(self.shells) * one.counterflow_ntu(cr), cr).effectiveness
    }

    /// F against the counterflow LMTD: the counterflow NTU over this NTU, at the same ε and Cr.
    pub fn correction(self, ntu: f64, cr: f64) -> f64 {
        self.counterflow_ntu(ntu, cr) / ntu
    }

    /// The smallest NTU that reaches `effectiveness`; not finite where none does.
    pub fn ntu_from_effectiveness(self, effectiveness: f64, cr: f64) -> f64 {
        match &self.theory.inverse {
            _ if cr == 0.0 => undo_decay(effectiveness, 1.0),
            Some(inverse) => (inverse.value)(self, effectiveness, cr),
            None => {
                self.search_ntu(effectiveness, cr, Transfer::of(effectiveness).counterflow_ntu(cr))
            }
        }
    }

    /// Walks up from the counterflow NTU, which no arrangement beats, to the first NTU that reaches
    /// the target.
    fn search_ntu(self, target: f64, cr: f64, least: f64) -> f64 {
        let gap = |ntu: f64| self.effectiveness(ntu, cr) / target - 1.0;
        let mut below = (least * 0.99, gap(least * 0.99));
        let mut before = below;
        for _ in 0..80 {
            let mut next = (below.0 * 1.4, gap(below.0 * 1.4));
            if next.1 < below.1 && below.1 >= before.1 {
                let peak = peak_between(gap, before.0, next.0);
                if peak.1 >= 0.0 {
                    (below, next) = (before, peak);
                }
            }
            if next.1 >= 0.0 {
                return root_between(gap, below, next).unwrap_or(f64::NAN);
            }
            (before, below) = (below, next);
        }
        f64::NAN
    }

    /// The highest ε that any area reaches, and the NTU where it does (infinite if ε never peaks).
    pub fn limit(self, cr: f64) -> (f64, f64) {
        if self.theory.reaches_one || cr == 0.0 {
            return (1.0, f64::INFINITY);
        }
        let at = |power: f64| self.effectiveness(f64::from(self.shells) * power.exp2(), cr);
        let endless = at(60.0);
        let highest = (0..=24)
            .map(|i| f64::from(i) / 2.0)
            .map(|x| (x, at(x)))
            .max_by(|a, b| a.1.total_cmp(&b.1));
        match highest {
            Some((power, best)) if best > endless * (1.0 + 1e-12) => {
                let (power, best) = peak_between(at, power - 0.5, power + 0.5);
                (best, f64::from(self.shells) * power.exp2())
            }
            _ => (endless, f64::INFINITY),
        }
    }

    /// The effectiveness of all the shells together, as it is printed.
    pub fn printed(self, ntu: &Expr, cr: Var) -> Printed {
        if self.shells == 1 {
            return (self.theory.printed)(self, ntu.clone(), cr);
        }
        let shells = f64::from(self.shells);
        let one = (self.theory.printed)(self, (ntu / shells).named("NTU_1"), cr).usual.named("ε_1");
        let x = ((1.0 - &one * cr) / (1.0 - &one)).pow(shells).named("X");
        Printed {
            usual: (&x - 1.0) / (x - cr),
            balanced: Some(shells * &one / (1.0 + (shells - 1.0) * one)),
        }
    }

    pub fn reason(self) -> String {
        let reason = (self.theory.reason)(self);
        match self.shells {
            1 => reason,
            shells => {
                format!("{reason} It applies to each of the {shells} shells, which are in series.")
            }
        }
    }
}
