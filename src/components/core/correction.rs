//! P, R and the correction factor F.

use super::effectiveness::with_limit;
use super::methods::BY_LMTD;
use crate::arrangements::{Ends, Side, Transfer};
use crate::components::instances::CORE;
use crate::components::problem::Problem;
use crate::engine::expr::ln;
use crate::engine::{Formula, Relation, Values, Var};

pub fn ratios(problem: &Problem, list: &mut Vec<Relation>) {
    let tube = problem.options.tube_side;
    let (name, other) = (tube.name(), tube.other().name());
    if !problem.is_sensible(tube) {
        list.push(Relation::new(CORE.p, 0.0, "The tube stream's temperature does not change."));
        return;
    }
    let conversions = if tube == problem.reading.min {
        let because = format!("The {name} stream has the smaller capacity rate, so");
        [
            Relation::new(
                CORE.effectiveness,
                CORE.p,
                format!("{because} $P$ is the effectiveness."),
            ),
            Relation::new(CORE.cr, CORE.r, format!("{because} $R$ is the capacity ratio.")),
        ]
    } else {
        let because = format!("The {other} stream has the smaller capacity rate, so");
        [
            Relation::new(
                CORE.effectiveness,
                CORE.p * CORE.r,
                format!("{because} the effectiveness is its own change over the inlet difference."),
            ),
            Relation::new(
                CORE.cr,
                1.0 / CORE.r,
                format!("{because} the capacity ratio is the inverse of $R$."),
            ),
        ]
    };
    list.extend(conversions.map(|relation| relation.in_method(BY_LMTD)));
    let place =
        if problem.options.arrangement.shell().is_some() { ", which is in the tubes," } else { "" };
    let reason =
        format!("$P$ compares the change of the {name} stream{place} with the inlet difference.");
    list.push(
        Relation::new(CORE.p, problem.change(tube) / problem.inlet_difference(), reason)
            .in_method(BY_LMTD),
    );
    if problem.is_sensible(tube.other()) {
        let reason = format!(
            "$R$ compares the change of the {other} stream with that of the {name} stream."
        );
        list.push(
            Relation::new(CORE.r, problem.change(tube.other()) / problem.change(tube), reason)
                .in_method(BY_LMTD),
        );
    }
}

pub fn factor(problem: &Problem, list: &mut Vec<Relation>) {
    let flow = problem.flow(problem.reading.min);
    if problem.overrides_f() {
        return;
    }
    if !problem.needs_correction() {
        let reason = match flow.ends() {
            _ if Side::BOTH.iter().any(|&side| !problem.is_sensible(side)) => {
                "With a stream at one temperature, the log-mean is exact in any arrangement."
            }
            Ends::Parallel => {
                "The log-mean of the parallel-flow ends is exact, so it needs no correction."
            }
            _ => "The log-mean is exact in counterflow, so it needs no correction.",
        };
        list.push(Relation::new(CORE.f, 1.0, reason));
        return;
    }
    if let Some(equation) = flow.theory.chart_equation {
        let (printed, reason) = equation(flow.shells, CORE.p, CORE.r);
        let from_ratios = move |v: &Values| {
            let (effectiveness, cr) = if v[CORE.r] > 1.0 {
                (v[CORE.p] * v[CORE.r], 1.0 / v[CORE.r])
            } else {
                (v[CORE.p], v[CORE.r])
            };
            flow.correction(flow.ntu_from_effectiveness(effectiveness, cr), cr)
        };
        list.push(
            Relation::of(with_limit(printed, CORE.f, CORE.r, &reason).computed_by([], from_ratios))
                .in_method(BY_LMTD),
        );
    }
    let reason = "$F$ is the NTU that counterflow would need for the same duty, over the NTU of \
                  this arrangement.";
    let usual =
        ln((1.0 - CORE.effectiveness * CORE.cr) / (1.0 - CORE.effectiveness)) / (1.0 - CORE.cr);
    let [usual, limit] =
        [usual, CORE.effectiveness / (1.0 - CORE.effectiveness)].map(|ntu| ntu.named("NTU_cf"));
    let ratio = |target: Var, over: Var| {
        Formula::new(target, &usual / over, reason).at_limit(
            [CORE.cr.into(), 1.0.into()],
            &limit / over,
            reason,
        )
    };
    let f =
        ratio(CORE.f, CORE.ntu).computed_by([], move |v| flow.correction(v[CORE.ntu], v[CORE.cr]));
    let ntu = ratio(CORE.ntu, CORE.f).computed_by([], |v| {
        Transfer::of(v[CORE.effectiveness]).counterflow_ntu(v[CORE.cr]) / v[CORE.f]
    });
    list.push(Relation::of(f).and(ntu));
}
