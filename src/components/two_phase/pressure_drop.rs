//! The pressure that a condensing stream loses, by Kern's rule: that of its vapour, times the mean
//! share of it that is still vapour.

use crate::arrangements::Side;
use crate::components::hairpin;
use crate::components::instances::{CORE, SHELL, SHELL_SIDE, TUBES, VAPOUR_FLOW};
use crate::components::problem::Problem;
use crate::components::shell::relations::{Outside, annulus_film, baffles, bundle};
use crate::components::stream::variables::Stream;
use crate::components::tubes::relations::END_LOSS;
use crate::correlations::shell::{Bundle, KERN};
use crate::correlations::{Duct, REYNOLDS, friction};
use crate::engine::expr::power;
use crate::engine::{Expr, Formula, Relation, Values};

/// The passage with the whole stream in it as vapour, if the givens describe both.
fn vapour_duct(problem: &Problem, s: Stream) -> Option<Duct> {
    let (own, stated) = (s.phases(), problem.stated());
    let has_vapour = problem.substance(s).is_some() || stated.has(own.vapour_viscosity);
    let duct = match problem.outside_in_one_phase() {
        _ if s.side() == Side::Cold || !has_vapour => return None,
        _ if problem.is_in_tubes(s) => {
            problem.passage_of(s).duct(problem, s, TUBES.inner_diameter, TUBES.length)
        }
        Outside::Annulus if stated.has(SHELL.diameter) => problem.shell_duct(),
        Outside::Shell(_) if stated.has(SHELL.diameter) && problem.has_baffles() => {
            bundle(problem).duct
        }
        _ => return None,
    };
    Some(Duct {
        density: own.vapour_density,
        viscosity: own.vapour_viscosity,
        re: VAPOUR_FLOW.re,
        velocity: VAPOUR_FLOW.velocity,
        drop: VAPOUR_FLOW.drop,
        ..duct
    })
}

pub fn relations(problem: &Problem, s: Stream) -> Vec<Relation> {
    let Some(c) = vapour_duct(problem, s) else { return Vec::new() };
    let what = "The whole flow as vapour would lose this to friction";
    let in_a_double_pipe =
        || hairpin::relations::pressure_drop(problem, s.side(), &c, &format!("{what}."), None);
    let mut list = if problem.is_in_tubes(s) {
        let (passes, per_tube) =
            (f64::from(problem.options.arrangement.tube_passes()), 4.0 * &c.flow / TUBES.per_pass);
        let drop = if problem.options.arrangement.is_double_pipe() {
            in_a_double_pipe()
        } else {
            let what = format!("{what}, and at the ends of the passes.");
            friction::pressure_drop(&c, &what, &|heads| passes * (heads + END_LOSS))
        };
        let velocity = per_tube / (c.density * Expr::Pi * power(c.diameter, 2.0));
        vec![
            Relation::of(Formula::new(c.re, c.reynolds_in(TUBES.per_pass), REYNOLDS)),
            Relation::of(Formula::new(
                c.velocity,
                velocity,
                "This is the speed of the whole flow as vapour.",
            )),
            drop,
        ]
    } else if problem.outside_in_one_phase() == Outside::Annulus {
        let mut list = annulus_film(problem, &c);
        list.push(in_a_double_pipe());
        list
    } else {
        let mut list = (KERN.relations)(&Bundle { duct: c.clone(), ..bundle(problem) });
        list.push(baffles(problem));
        list
    };
    list.retain(|relation| !relation.members().meets([SHELL_SIDE.pr, SHELL_SIDE.nu]));
    list.push(Relation::of(as_it_condenses(problem, s)));
    list
}

fn as_it_condenses(problem: &Problem, s: Stream) -> Formula {
    let ([first, last], [vapour, changing, _]) = (problem.qualities(s), s.zones());
    let (drop, mean) = (problem.passage_of(s).drop, (first + last) / 2.0);
    let reason = "The vapour dwindles as it condenses, so Kern's rule counts its mean share.";
    if !problem.has_zone_areas(s) {
        return Formula::new(drop, mean * VAPOUR_FLOW.drop, reason);
    }
    let reason =
        format!("{reason} Each zone counts by its area, and the liquid's loss is neglected.");
    let (condensing, whole) = (mean * changing.area, VAPOUR_FLOW.drop / CORE.area);
    let formula = Formula::new(drop, &condensing * &whole, &*reason);
    if problem.zones_of(s)[0].0 != 0 {
        return formula;
    }
    formula.when(
        [],
        move |v: &Values| v[vapour.area] > 0.0,
        (vapour.area + condensing) * whole,
        reason,
    )
}
