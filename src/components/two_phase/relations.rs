//! A two-phase film's coefficient, the wall under it and the properties that it needs.

use super::pressure_drop;
use crate::arrangements::Side;
use crate::components::instances::{BOILING_SURFACE, CORE, SHELL, TUBES, WALL};
use crate::components::problem::Problem;
use crate::components::stream::look_up::{from_data, property_at};
use crate::components::stream::variables::Stream;
use crate::correlations::two_phase::{Film, KERN_BUNDLE, MOSTINSKI, Method, TIER, critical_flux};
use crate::engine::expr::sqrt;
use crate::engine::{Expr, Formula, Nature, Relation, Set, Values, Var};
use crate::fluids::{Property, State};

pub fn all(problem: &Problem, list: &mut Vec<Relation>) {
    for s in problem.streams().filter(|s| !problem.is_single_phase(s.side())) {
        let (mut own, method) = (pressure_drop::relations(problem, s), problem.two_phase_method(s));
        if let Some(method) = method {
            own.extend(film(problem, s, method, &problem.film_of(s)));
        }
        let in_the_balance = problem.effective_latent_heat(s).variables();
        let wanted = own.iter().fold(in_the_balance, |set, relation| set | relation.members());
        list.extend(look_ups(problem, s, wanted - problem.stated()));
        crate::components::zone::films::add_new(list, own);
    }
}

fn film(problem: &Problem, s: Stream, method: &Method, film: &Film) -> Vec<Relation> {
    let (surface, level, is_hot) = (film.surface, problem.level(s), s.side() == Side::Hot);
    let between = format!(
        "The film lies between the {} and the wall.",
        if is_hot { "vapour" } else { "liquid" }
    );
    let mut list = vec![
        Relation::new(surface.drop, s.passed([level.into(), surface.wall.into()]), between),
        Relation::of((method.coefficient)(film)).unless_given(problem.given.known()),
    ];
    if let Some(loading) = method.loading {
        let reason = "The Reynolds number of the condensate, where it drains off, shows whether its film is laminar.";
        list.push(Relation::of(Formula::new(
            surface.re,
            4.0 * loading(film) / film.viscosity,
            reason,
        )));
    }
    list.push(if problem.is_driven_by_wall(s) {
        let reason = "The wall's temperature is given, so the film alone decides the duty.";
        if problem.given.known().has(film.diameter)
            && !problem.given.known().meets([CORE.area, TUBES.total_length])
        {
            let face = film.tubes * Expr::Pi * film.diameter * film.length;
            Relation::new(CORE.duty, film.h * face * surface.drop, reason).not_for(film.tubes)
        } else {
            Relation::new(
                CORE.duty,
                CORE.area * surface.drop / problem.passage_of(s).resistance,
                reason,
            )
        }
    } else {
        share_of_the_difference(problem, s, film)
    });
    if *method == KERN_BUNDLE && problem.has_zone_areas(s) {
        let share = s.zones()[1].area / CORE.area;
        let formula =
            Formula::new(surface.wetted, &share, "The condensate drains from its own zone alone.");
        let value = move |v: &Values| {
            Some(share.value(v)).filter(|share| share.is_finite()).unwrap_or(v[surface.wetted])
        };
        list.push(Relation::of(formula.computed_by([], value)).with_nature(Nature::Feedback));
    }
    if *method == TIER {
        let reason = "The bundle is about as high as it is wide, which sets the tubes in a tier.";
        list.push(Relation::assumed(SHELL.tier, sqrt(TUBES.count / film.shells), reason));
    }
    if !is_hot {
        boiling(problem, s, method, film, &mut list);
    }
    list
}

fn share_of_the_difference(problem: &Problem, s: Stream, film: &Film) -> Relation {
    let (passage, zone, drop) = (problem.passage_of(s), s.zones()[1], film.surface.drop);
    let (counted, is_zoned) = (problem.counted_film(s), problem.is_zoned(s.side()));
    let share = if counted == film.h {
        WALL.u * passage.resistance
    } else {
        zone.u * passage.resistance * counted / film.h
    };
    let (mean, whose) =
        if is_zoned { (zone.lmtd, "its zone's") } else { (CORE.mean_difference, "the mean") };
    let reason = format!(
        "The film carries the same flux as the whole wall, so it takes its share of {whose} difference."
    );
    let (value, boils) = (share * mean, s.side() == Side::Cold);
    let next = move |printed: f64, guess: f64| match (printed.is_nan(), boils && guess > 0.0) {
        // On the way to a solution, the stream may not reach this zone.
        (true, _) if is_zoned => guess,
        // A boiling film's coefficient rises so fast with the drop that a full step would swing.
        (_, true) => guess * (printed / guess).powf(0.35),
        _ => printed,
    };
    let formula = Formula::new(drop, &value, reason)
        .computed_by([], move |v: &Values| next(value.value(v), v[drop]));
    Relation::of(formula).with_nature(Nature::Feedback)
}

fn boiling(problem: &Problem, s: Stream, method: &Method, film: &Film, list: &mut Vec<Relation>) {
    let (surface, stated) = (BOILING_SURFACE, problem.stated());
    list.push(Relation::of(Formula::new(
        surface.flux,
        film.h * film.surface.drop,
        "This flux passes into the boiling liquid.",
    )));
    let has_tension = problem.substance(s).is_some()
        || stated.covers([film.surface_tension, film.vapour_density]);
    if has_tension || problem.has_reduced_pressure(s) {
        list.push(Relation::of(critical_flux(
            film,
            has_tension && *method != MOSTINSKI || !problem.has_reduced_pressure(s),
        )));
    }
    if list[1].members().has(surface.factor) {
        let defaults = rohsenow_defaults(problem, s);
        list.extend(defaults.map(|(q, value, reason)| Relation::assumed(q, value, reason)));
    }
}

/// What Rohsenow's correlation takes where nothing is given, each with the sentence that says so.
pub fn rohsenow_defaults(problem: &Problem, s: Stream) -> [(Var, f64, &'static str); 2] {
    let (exponent, reason) = if problem.fluid(s).is_some_and(|fluid| fluid.is_water()) {
        (1.0, "The exponent of Pr in Rohsenow's correlation is water's, 1.")
    } else {
        (1.7, "The exponent of Pr in Rohsenow's correlation is 1.7, as for all but water.")
    };
    [
        (BOILING_SURFACE.exponent, exponent, reason),
        (BOILING_SURFACE.factor, 0.013, "The surface factor is the usual 0.013."),
    ]
}

/// What the stream's fluid says of the `wanted` properties.
fn look_ups(problem: &Problem, s: Stream, wanted: Set) -> Vec<Relation> {
    let (own, level, mut list) = (s.phases(), problem.level(s), Vec::new());
    let mut add =
        |q: Var, value: Expr, fluid| list.extend(wanted.has(q).then(|| from_data(q, value, fluid)));
    let liquid = problem.fluid_in_phase(s, false).filter(|_| wanted.meets(s.properties()));
    for (fluid, property) in
        liquid.into_iter().flat_map(|fluid| Property::ALL.map(|each| (fluid, each)))
    {
        if fluid.gives(property) {
            add(s.property(property), property_at(s, fluid, property, s.mean), fluid);
        }
    }
    if let Some((fluid, pure)) = problem.fluid(s).zip(problem.substance(s)) {
        let (vapour, constant) =
            (fluid.taken_as(State::Vapour), |q: Var, si| Expr::Constant("", q.kind(), si));
        add(own.vapour_density, property_at(s, vapour, Property::Density, level), fluid);
        add(own.vapour_viscosity, property_at(s, vapour, Property::Viscosity, level), fluid);
        add(
            own.surface_tension,
            Expr::lookup("σ", &[level], move |[t, _]| pure.surface_tension(t)),
            fluid,
        );
        add(
            own.critical_pressure,
            constant(own.critical_pressure, pure.critical().pressure),
            fluid,
        );
        add(s.molar_mass, constant(s.molar_mass, pure.molar_mass()), fluid);
    }
    let (mean, reason) = if s.side() == Side::Hot {
        (
            (level + problem.surface_of(s).wall) / 2.0,
            "The condensate's properties are taken midway between saturation and the wall.",
        )
    } else {
        (level.into(), "The liquid's properties are taken at saturation.")
    };
    list.extend(liquid.map(|_| {
        Relation::of(Formula::new(s.mean, mean, reason)).unless_given(problem.given.known())
    }));
    list
}
