//! The tubes' surface, their count and the flow through them.

use crate::components::instances::{CORE, SHELL, TUBE_SIDE, TUBES};
use crate::components::options::AreaBasis;
use crate::components::passage::relations::chosen;
use crate::components::problem::Problem;
use crate::components::stream::variables::Stream;
use crate::correlations::{Duct, REYNOLDS, friction, gauge_thickness};
use crate::engine::expr::{ceil, power};
use crate::engine::{Expr, Formula, Nature, Relation, Set, Var};
use crate::units::Kind;

impl Problem {
    /// Whether the given velocity is there to choose the number of tubes.
    pub fn aims_at_velocity(&self) -> bool {
        let given = self.given.known();
        given.has(TUBE_SIDE.velocity) && !given.meets([TUBES.per_pass, TUBES.count])
    }

    /// Whether the tubes' wall has a thickness, so that their two surfaces differ.
    pub fn has_thick_tubes(&self) -> bool {
        let stated = self.stated();
        stated.covers([TUBES.inner_diameter, TUBES.outer_diameter]) || stated.has(TUBES.gauge)
    }

    fn tube_velocity(&self) -> Var {
        if self.aims_at_velocity() { TUBES.true_velocity } else { TUBE_SIDE.velocity }
    }
}

pub fn diameter(basis: AreaBasis) -> (Expr, &'static str) {
    match basis {
        AreaBasis::Outer => (TUBES.outer_diameter.into(), "outer"),
        AreaBasis::Inner => (TUBES.inner_diameter.into(), "inner"),
        AreaBasis::Mean => (
            ((TUBES.inner_diameter + TUBES.outer_diameter) / 2.0).named_as("D_m", Kind::Diameter),
            "mean",
        ),
    }
}

/// What follows from the tubes before any heat is considered.
pub fn surface(problem: &Problem, list: &mut Vec<Relation>) {
    let passes = problem.options.arrangement.tube_passes();
    let (diameter, basis) = diameter(problem.options.area_basis);
    if problem.given.get(TUBES.gauge).is_some() {
        let wall = Expr::lookup("t", &[TUBES.gauge], |[gauge, _]| gauge_thickness(gauge))
            .named_as("t_w", Kind::Diameter);
        list.push(Relation::new(
            TUBES.inner_diameter,
            TUBES.outer_diameter - 2.0 * wall,
            "The gauge gives the thickness of the wall.",
        ));
    }
    let reason = if passes == 1 {
        "All the tubes are in one pass.".into()
    } else {
        format!("The tubes are shared among {passes} passes.")
    };
    list.push(Relation::new(TUBES.count, f64::from(passes) * TUBES.per_pass, reason));
    let area = TUBES.count * Expr::Pi * diameter * TUBES.length;
    list.push(
        Relation::new(
            CORE.area,
            area,
            format!("The area is the {basis} surface of all the tubes."),
        )
        .saying(
            TUBES.length,
            format!("The tubes must be long enough for their {basis} surface to make up the area."),
        )
        .not_for(TUBES.count),
    );
}

/// The film and the friction inside the tubes.
pub fn inside(problem: &Problem, duct: &Duct, list: &mut Vec<Relation>) {
    let c = &Duct { velocity: problem.tube_velocity(), ..duct.clone() };
    let passes = f64::from(problem.options.arrangement.tube_passes());
    let reason = format!(
        "{REYNOLDS} Each tube of a pass carries its share of the {} stream.",
        problem.options.tube_side.name()
    );
    list.extend([
        Relation::new(
            c.re,
            4.0 * &c.flow / (TUBES.per_pass * Expr::Pi * c.diameter * c.viscosity),
            reason,
        )
        .not_for(TUBES.per_pass),
        Relation::of(Formula::new(
            c.re,
            c.density * c.velocity * c.diameter / c.viscosity,
            REYNOLDS,
        )),
    ]);
    list.extend(c.film(chosen(problem, c)));
    let area = TUBES.per_pass * Expr::Pi * power(c.diameter, 2.0) / 4.0;
    list.push(Relation::of(Formula::new(
        TUBES.flow_area,
        area,
        "The stream flows through the tubes of one pass at a time.",
    )));
    let what = "Each pass loses pressure to friction, and four velocity heads at its ends.";
    list.push(friction::pressure_drop(c, what, &|heads| passes * (heads + 4.0)));
}

/// How many tubes a velocity or an area needs.
pub fn count(problem: &Problem, list: &mut Vec<Relation>) {
    let (options, tube) = (problem.options, Stream::on(problem.options.tube_side));
    let (name, bore) = (options.tube_side.name(), Expr::Pi * power(TUBES.inner_diameter, 2.0));
    let rounded_up = |needed: Expr, reason: String| {
        Relation::of(Formula::new(TUBES.per_pass, ceil(needed.named("n_exact")), reason))
            .with_nature(Nature::Rounding)
    };
    if problem.aims_at_velocity() {
        let reason = format!(
            "Each pass must carry the whole {name} flow without exceeding the velocity, so the \
             count is rounded up."
        );
        list.push(rounded_up(
            4.0 * tube.flow / (tube.density * TUBE_SIDE.velocity * &bore),
            reason,
        ));
    }
    let velocity = 4.0 * tube.flow / (tube.density * TUBES.per_pass * bore);
    list.push(
        Relation::new(
            problem.tube_velocity(),
            velocity,
            format!("The {name} flow is shared among the tubes of one pass."),
        )
        .saying(
            TUBES.true_velocity,
            "With a whole number of tubes, the velocity is a little under the one aimed at.",
        )
        .not_for(TUBES.per_pass),
    );

    let (diameter, basis) = diameter(options.area_basis);
    let reason = format!(
        "Each pass needs enough tubes for their {basis} surface to make up the area, so the count \
         is rounded up."
    );
    list.push(rounded_up(
        CORE.area
            / (f64::from(options.arrangement.tube_passes()) * Expr::Pi * diameter * TUBES.length),
        reason,
    ));
}

/// A thin wall, and a single tube in a double pipe.
pub fn defaults(problem: &Problem) -> Vec<Relation> {
    let given = problem.given.known();
    let thin = "The tube wall is thin, so one diameter serves for its inside and outside.";
    let mut defaults = vec![
        Relation::assumed(TUBES.outer_diameter, TUBES.inner_diameter, thin),
        Relation::assumed(TUBES.inner_diameter, TUBES.outer_diameter, thin),
    ];
    let is_double_pipe = problem.options.arrangement.is_double_pipe()
        && !given.meets([SHELL.pitch, SHELL.baffles, SHELL.baffle_spacing]);
    if is_double_pipe && !given.has(TUBE_SIDE.velocity) {
        for size in [TUBES.length, CORE.area]
            .into_iter()
            .chain(problem.has_films().then_some(TUBES.outer_diameter))
        {
            let single = Relation::assumed(
                TUBES.count,
                1.0,
                "The exchanger is a double pipe with a single inner tube.",
            );
            defaults.push(single.with_nature(Nature::Assumption {
                once: [TUBES.outer_diameter, size].into(),
                unlocks: Set::default(),
            }));
        }
    }
    defaults
}
