//! The TEMA E shell: the shell stream makes one pass from end to end, over any number of tube
//! passes.

use super::arrangement::{Arrangement, Body, Entry, Inside, Lengthwise, ShellType};
use super::flow::{Ends, Flow, Inverse, Printed, Theory, where_min_is};
use super::multipass::Multipass;
use super::shell_stack::Casing;
use super::shortcuts::barkwill;
use super::side::Side;
use super::sketch::{Icon, Sketch};
use super::transfer::Transfer;
use super::{counterflow, shell_stack};
use crate::checked::Checked;
use crate::engine::expr::{coth, ln, power, sqrt};
use crate::engine::{Expr, Var};
use crate::numeric::gone_and_left;

pub static ENTRY: Entry = Entry {
    key: "shell-and-tube",
    label: "Shell and tube",
    name: "shell and tube",
    body: Body::Shell(ShellType {
        letter: "E",
        passes: &[],
        paths: &[[0.0, 1.0]],
        baffle: Lengthwise::None,
    }),
    counts: &[],
    theory,
    inside: INSIDE,
    icon: Icon {
        wall: "M13 9h34a11 11 0 0 1 0 22H13zM28 9v14M40 31V17",
        hot: "M20 0v8m-3-4 3 4 3-4M46 32v7m-3-4 3 4 3-4",
        cold: "M4 25h42a5 5 0 0 0 0-10H5m4-3-4 3 4 3",
    },
    sketch: |sketch, own| shell_stack::draw(sketch, own.passes, shell_stream),
    source: "Shah and Sekulić, as in ht 1.2; Bowman's and Underwood's equations for F",
    checked: Checked {
        case: "arrangement=shell-and-tube; NTU=1; Cr=0.6",
        gives: &[("effectiveness", 0.523_328_713_683_219), ("F", 0.910_136_355_288_699)],
        within: 1e-12,
        against: "scripts/precise_relations.py",
    },
};

pub const INSIDE: Inside = Inside::Passes(|passes, shell_ntu, tube_ntu| {
    let solved = Multipass::new(passes, shell_ntu, tube_ntu);
    Box::new(move |x| solved.temperatures(x))
});

pub fn theory(own: Arrangement, _: Side) -> &'static Theory {
    match own.passes.passes_per_shell {
        1 => &counterflow::THEORY,
        passes if passes == 2 || passes.is_multiple_of(2) && !own.passes.exact => &TEXTBOOK,
        _ => &EXACT,
    }
}

/// The 1-2 relation, which books use for any even number of passes.
static TEXTBOOK: Theory = Theory {
    ends: Ends::Corrected,
    transfer: |_, ntu, cr| {
        let s = (1.0 + cr * cr).sqrt();
        let [rise, left] = gone_and_left(ntu * s);
        Transfer::from_shares(2.0 * rise, (cr + cr * cr / (s + 1.0)) * rise + 2.0 * s * left)
    },
    printed: |_, ntu, cr| (2.0 / (1.0 + cr + root(cr) * coth(ntu * root(cr) / 2.0))).into(),
    reason: |_| "One relation serves a shell with any even number of tube passes.".into(),
    inverse: Some(Inverse { value: textbook_ntu, printed: printed_ntu }),
    chart_equation: Some(chart_equation),
    reaches_one: false,
    chart_note: |_| "",
    drawn_with: None,
    shortcuts: |flow, ntu, cr| match flow.shells {
        1 => barkwill(0.40, 1.0, ntu, cr),
        2 => barkwill(0.29, 2.0, ntu, cr),
        _ => Vec::new(),
    },
};

static EXACT: Theory = Theory::solved_forwards(exact, printed_exact, exact_reason, where_min_is);

fn exact_reason(Flow { passes, .. }: Flow) -> String {
    if passes.is_multiple_of(2) {
        return format!(
            "The exact relation for {passes} tube passes in a shell is written for the tube \
             stream, t."
        );
    }
    format!(
        "For {passes} tube passes in a shell, most of them against the shell stream, the \
         effectiveness comes from solving the energy equations of all the passes together."
    )
}

fn root(cr: Var) -> Expr {
    sqrt(1.0 + power(cr, 2.0)).named("S")
}

fn textbook_ntu(flow: Flow, effectiveness: f64, cr: f64) -> f64 {
    let n = f64::from(flow.shells);
    let each = || Transfer::counterflow(Transfer::of(effectiveness).counterflow_ntu(cr) / n, cr);
    let one = if flow.shells == 1 { effectiveness } else { each().effectiveness };
    let s = (1.0 + cr * cr).sqrt();
    let room = 2.0 * (1.0 - one) - one * (cr + cr * cr / (s + 1.0));
    if room > 0.0 { n * (2.0 * one * s / room).ln_1p() / s } else { f64::NAN }
}

fn printed_ntu(flow: Flow, eps: Var, cr: Var) -> Printed {
    let one_shell = |eps: Expr| {
        let e = ((2.0 / eps - (1.0 + cr)) / root(cr)).named("E");
        ln((&e + 1.0) / (e - 1.0)) / root(cr)
    };
    if flow.shells == 1 {
        return one_shell(eps.into()).into();
    }
    let n = f64::from(flow.shells);
    let x = ((1.0 - eps * cr) / (1.0 - eps)).pow(1.0 / Expr::from(n)).named("X");
    let all = |one: Expr| n * one_shell(one.named("ε_1"));
    Printed { usual: all((&x - 1.0) / (x - cr)), balanced: Some(all(eps / (n - (n - 1.0) * eps))) }
}

/// The equation behind the F chart.
fn chart_equation(shells: u32, p: Var, r: Var) -> (Printed, String) {
    let (n, p) = (f64::from(shells), Expr::from(p));
    let s = sqrt(power(r, 2.0) + 1.0).named("S");
    // Every form is S ln((1 − p)/(1 − pR)) over (R − 1) times a second logarithm, which for one
    // shell is Bowman's.
    let bowman = |p: &Expr| ln((2.0 - p * (r + 1.0 - &s)) / (2.0 - p * (r + 1.0 + &s)));
    let usual = |p: &Expr, times: f64, log: Expr| {
        &s * ln((1.0 - p) / (1.0 - p * r)) / (times * (r - 1.0) * log)
    };
    let limit = |p: &Expr, times: f64, log: Expr| &s * p / (times * (1.0 - p) * log);
    let (usual, limit, reason) = match shells {
        1 => (
            usual(&p, 1.0, bowman(&p)),
            limit(&p, 1.0, bowman(&p)),
            "Bowman's equation is the F chart for one shell with an even number of tube passes."
                .into(),
        ),
        2 => {
            let w = (2.0 / &p * (1.0 + sqrt((1.0 - &p) * (1.0 - &p * r))) - 1.0 - r).named("W");
            let log = ln((&w + &s) / (w - &s));
            let reason = "Underwood's equation is the F chart for two shells, each with an even \
                          number of tube passes.";
            (usual(&p, 2.0, log.clone()), limit(&p, 2.0, log), reason.into())
        }
        _ => {
            let x = ((1.0 - &p * r) / (1.0 - &p)).pow(1.0 / Expr::from(n)).named("X");
            let (each, balanced) =
                (((1.0 - &x) / (r - x)).named("P_1"), (&p / (n - (n - 1.0) * &p)).named("P_1"));
            let reason = format!(
                "Bowman's conversion gives $P_1$ for one of the {shells} shells, and the \
                 one-shell equation then gives $F$ for them all."
            );
            (usual(&each, 1.0, bowman(&each)), limit(&balanced, 1.0, bowman(&balanced)), reason)
        }
    };
    (Printed { usual, balanced: Some(limit) }, reason)
}

fn exact(flow: Flow, ntu: f64, cr: f64) -> Transfer {
    if flow.min_in_tubes {
        Multipass::new(flow.passes, ntu * cr, ntu).tube_transfer()
    } else {
        Multipass::new(flow.passes, ntu, ntu * cr).shell_transfer()
    }
}

fn printed_exact(flow: Flow, ntu: Expr, cr: Var) -> Printed {
    let passes = flow.passes;
    if !passes.is_multiple_of(2) {
        flow.as_function(&format!("f_1-{passes}"), ntu, cr)
    } else if flow.min_in_tubes {
        even_passes(passes, ntu, cr.into())
    } else {
        even_passes(passes, (ntu * cr).named("NTU_t"), (1.0 / cr).named("R_t")).named("P_t") / cr
    }
    .into()
}

/// The tube stream's P in one shell with an even number of passes, as
/// `temperature_effectiveness_TEMA_E` in ht has it.
fn even_passes(passes: u32, ntu: Expr, ratio: Expr) -> Expr {
    let (passes, pairs) = (f64::from(passes), f64::from(passes / 2));
    let s = sqrt(1.0 + (pairs * &ratio).pow(2.0)).named("S");
    let b = (&s * coth(&ntu * &s / passes) / pairs).named("B");
    2.0 / (1.0 + ratio + coth(&ntu / 2.0) - coth(ntu / passes) / pairs + b)
}

/// The shell stream runs against the first pass, over and under four baffles.
fn shell_stream(sketch: &mut Sketch, casings: &[Casing]) -> [[f64; 2]; 2] {
    let mut path = Vec::new();
    for casing in casings {
        path.push(casing.above(0.1));
        for baffle in 0..4 {
            let place = 0.2 * f64::from(baffle + 1);
            let window = casing.baffle(sketch, place, baffle % 2 == 0);
            path.extend([casing.at(place - 0.1, window), casing.at(place + 0.1, window)]);
        }
        path.push(casing.below(0.9));
    }
    sketch.pipe(&format!("{} faint", sketch.tube.other().name()), &path, 12.0);
    [casings[0].at(0.1, 0.0), casings[casings.len() - 1].at(0.9, 1.0)]
}
