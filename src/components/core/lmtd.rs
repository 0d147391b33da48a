//! The rate equation and the log-mean temperature difference.

use super::methods::BY_LMTD;
use crate::arrangements::{Ends, Side};
use crate::components::instances::CORE;
use crate::components::problem::Problem;
use crate::engine::expr::ln;
use crate::engine::{Expr, Formula, Relation};
use crate::numeric::log_mean;

pub fn rate(problem: &Problem, list: &mut Vec<Relation>) {
    let stated = "The rate equation ties the duty to the surface and the temperature difference \
                  that drives it.";
    for conductance in [problem.thermal_coefficient() * CORE.area, CORE.ua.into()] {
        let relation =
            Relation::new(CORE.duty, conductance * problem.correction() * CORE.lmtd, stated)
                .saying(CORE.area, "The rate equation gives the area that carries this duty.")
                .saying(
                    problem.thermal_coefficient(),
                    "The rate equation gives the coefficient at which this area carries the duty.",
                );
        list.push(relation.in_method(BY_LMTD));
    }
}

pub fn log_mean_difference(problem: &Problem, list: &mut Vec<Relation>) {
    let [hot, cold] = Side::BOTH.map(|side| problem.stream(side));
    let (facing, layout) = match problem.options.arrangement.ends() {
        _ if !problem.is_sensible(Side::Hot) && !problem.is_sensible(Side::Cold) => {
            let reason = "Neither temperature changes, so the difference is the same all along.";
            list.push(Relation::new(CORE.lmtd, problem.inlet_difference(), reason));
            return;
        }
        Ends::Parallel => {
            ([cold.inlet, cold.outlet], "In parallel flow the two inlets are at the same end.")
        }
        _ if problem.changes_phase() => (
            [cold.outlet, cold.inlet],
            "One stream stays at its saturation temperature from end to end.",
        ),
        _ if !problem.needs_correction() => (
            [cold.outlet, cold.inlet],
            "In counterflow each inlet faces the other stream's outlet.",
        ),
        _ => (
            [cold.outlet, cold.inlet],
            "The ends are paired as in counterflow, each inlet with the other outlet; $F$ \
             corrects for this later.",
        ),
    };
    let (first, second) = (CORE.first_end, CORE.second_end);
    let mean = Formula::new(
        CORE.lmtd,
        (first - second) / ln(first / second),
        "The log-mean averages the two end differences.",
    )
    .at_limit(
        [first.into(), second.into()],
        Expr::from(first),
        "The two end differences are equal, so that is their mean.",
    )
    .computed_by([], move |v| {
        if v[first].min(v[second]) > 0.0 { log_mean(v[first], v[second]) } else { 0.0 }
    });
    let relations = [
        Relation::new(first, hot.inlet - facing[0], layout),
        Relation::new(
            second,
            hot.outlet - facing[1],
            "The other two temperatures meet at the far end.",
        ),
        Relation::of(mean),
    ];
    list.extend(relations.map(|relation| relation.in_method(BY_LMTD)));
}

pub fn mean_difference(list: &mut Vec<Relation>) {
    let reason = "The true mean difference is the log-mean times its correction.";
    list.push(Relation::new(CORE.mean_difference, CORE.f * CORE.lmtd, reason));
    let reason = "The duty is the conductance times the true mean difference.";
    list.push(Relation::new(CORE.duty, CORE.ua * CORE.mean_difference, reason));
}
