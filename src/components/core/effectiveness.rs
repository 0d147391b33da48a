//! Ties the arrangement's effectiveness relation to the core.

use crate::arrangements::{Arrangement, Printed};
use crate::components::instances::CORE;
use crate::components::problem::Problem;
use crate::engine::expr::{exp, ln};
use crate::engine::{Expr, Formula, Relation, Values, Var};

/// The formula for `target`, which takes its limiting form where `ratio` is 1.
pub fn with_limit(printed: Printed, target: Var, ratio: Var, reason: &str) -> Formula {
    let formula = Formula::new(target, printed.usual, reason);
    let Some(limit) = printed.balanced else { return formula };
    formula.at_limit(
        [ratio.into(), 1.0.into()],
        limit,
        format!("{reason} With ${}$ = 1 it takes its limiting form.", ratio.symbol()),
    )
}

pub fn relation(problem: &Problem) -> Relation {
    let (eps, cr, min, overridden) =
        (CORE.effectiveness, CORE.cr, problem.reading.min, problem.overrides_f());
    // A given F corrects the plain double pipe, whatever the arrangement.
    let flow = if overridden && problem.needs_correction() {
        Arrangement::counterflow().flow(min, min)
    } else {
        problem.flow(min)
    };
    let factor: Expr = if overridden { CORE.f.into() } else { 1.0.into() };
    let ntu = &factor * CORE.ntu;
    let scale = move |v: &Values| if overridden { v[CORE.f] } else { 1.0 };

    let (forward, inverse, reason) = if problem.changes_phase() {
        let reason = "With one stream at a constant temperature, every arrangement follows the \
                      same relation.";
        ((1.0 - exp(-ntu)).into(), Some((-ln(1.0 - eps)).into()), reason.into())
    } else {
        let reason = if overridden {
            "With $F$ given, the unit acts as a plain double pipe of $F$ times its area.".into()
        } else {
            flow.reason()
        };
        (
            flow.printed(&ntu, cr),
            flow.theory.inverse.as_ref().map(|inverse| (inverse.printed)(flow, eps, cr)),
            reason,
        )
    };
    let stated = with_limit(forward, eps, cr, &reason)
        .computed_by(cr, move |v| flow.effectiveness(scale(v) * v[CORE.ntu], v[cr]));
    let Some(Printed { usual, balanced }) = inverse else { return Relation::of(stated) };
    let inverse =
        Printed { usual: usual / &factor, balanced: balanced.map(|limit| limit / &factor) };
    let inverse =
        with_limit(inverse, CORE.ntu, cr, &format!("{reason} Here it is solved for NTU."))
            .computed_by(cr, move |v| flow.ntu_from_effectiveness(v[eps], v[cr]) / scale(v));
    Relation::of(stated).and(if overridden { inverse } else { inverse.fragile() })
}
