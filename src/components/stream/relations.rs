//! A stream's flow and its energy balance.

use super::variables::Stream;
use crate::arrangements::Side;
use crate::components::core::methods::BY_LMTD;
use crate::components::instances::{COLD, CORE, HOT};
use crate::components::options::DutyBasis;
use crate::components::problem::Problem;
use crate::engine::{Expr, Formula, Relation, Var};
use crate::fluids::Isobar;
use crate::units::ATMOSPHERE;

impl Problem {
    /// A stream's variables, with one temperature standing for both ends where it changes phase.
    pub fn stream(&self, side: Side) -> Stream {
        let stream = Stream::on(side);
        self.isothermal(side).map_or(stream, |level| Stream {
            inlet: level,
            outlet: level,
            ..stream
        })
    }

    /// The rise or fall in a stream's temperature.
    pub fn change(&self, side: Side) -> Expr {
        let (warm, cool) = self.stream(side).ends();
        warm - cool
    }

    /// The share of the heat that a stream gives up or takes up which passes the wall.
    pub fn useful_share(&self, side: Side) -> Expr {
        if side == Side::Hot && self.given.get(CORE.loss).is_some() {
            1.0 - CORE.loss
        } else {
            1.0.into()
        }
    }

    /// The temperature at which the stream condenses or boils.
    pub fn level(&self, s: Stream) -> Var {
        self.isothermal(s.side()).unwrap_or(s.saturation)
    }

    /// The duty that one stream's own givens fix.
    pub fn measured_duty(&self, side: Side) -> Option<f64> {
        let (s, given) = (Stream::on(side), &self.given);
        let looked_up = || {
            let isobar =
                Isobar::in_one_phase(self.fluid(s)?, given.get(s.pressure).unwrap_or(ATMOSPHERE))?;
            given
                .known()
                .covers([s.inlet, s.outlet])
                .then(|| isobar.mean_specific_heat(given[s.inlet], given[s.outlet]))
        };
        let flow = self.given_flow(s);
        let duty = if self.isothermal(side).is_some() {
            flow * given[s.latent] * self.changing_share(s).value(given)
        } else {
            given.get(s.capacity).unwrap_or(
                flow * self.given_by_mass(s, s.cp).or_else(looked_up).unwrap_or(f64::NAN),
            ) * given.get(s.change).unwrap_or(given[s.ends().0] - given[s.ends().1])
        };
        let duty = self.given_by_mass(s, s.enthalpy_change).map_or(duty, |change| flow * change)
            * self.useful_share(side).value(given);
        (duty > 0.0 && !self.has_zones()).then_some(duty)
    }
}

pub fn energy(problem: &Problem, list: &mut Vec<Relation>) {
    let basis = problem.reading.duty_basis;
    for side in Side::BOTH {
        let (s, name) = (problem.stream(side), side.name());
        let duty = if basis == DutyBasis::Balanced { CORE.duty } else { s.duty };
        let share = &problem.useful_share(side);
        let lost = if share.variables().is_empty() {
            ""
        } else {
            " The share $f$ of it is lost, and the rest is the duty."
        };
        if problem.stated().has(s.enthalpy_change) {
            let reason =
                format!("Each unit of the {name} stream's mass carries its enthalpy change.{lost}");
            list.push(Relation::new(duty, share * s.flow * s.enthalpy_change, reason));
            list.push(enthalpy_change(problem, side));
        }
        if problem.has_enthalpies(s) {
            let reason = format!(
                "The heat that the {name} stream {} is its flow times its change in enthalpy.{lost}",
                side.pick("gives up", "takes up")
            );
            list.push(Relation::new(duty, share * s.flow * between_enthalpies(s), reason));
        }
        if problem.is_zoned(side) {
            continue;
        }
        if !problem.is_sensible(side) {
            let (verb, done) = side.pick(("gives up", "condenses"), ("takes up", "boils"));
            let reason = format!("The {name} stream {verb} its latent heat as it {done}.{lost}");
            list.push(Relation::new(
                duty,
                share * s.flow * problem.changing_share(s) * problem.effective_latent_heat(s),
                reason,
            ));
            continue;
        }
        let balance = |rate: Expr, change: Expr| {
            let heat = side.pick("gives up", "takes up");
            Relation::new(
                duty,
                share * rate * change,
                format!(
                    "The {name} stream {heat} the same heat, so its own energy balance \
                     applies.{lost}"
                ),
            )
            .saying(
                duty,
                format!("An energy balance on the {name} stream gives the heat it {heat}.{lost}"),
            )
        };
        if problem.has_enthalpies(s) {
            let mean = between_enthalpies(s) / problem.change(side);
            list.push(Relation::of(Formula::new(
                s.cp,
                mean,
                "The mean specific heat is the enthalpy change for each degree.",
            )));
        } else if problem.is_stepwise() {
            list.push(balance(s.flow * s.cp, problem.change(side)));
        }
        if problem.is_stepwise() {
            list.push(Relation::new(
                s.capacity,
                s.flow * s.cp,
                "The capacity rate is flow times specific heat.",
            ));
        } else {
            list.push(balance(s.flow * s.cp, problem.change(side)).in_method(BY_LMTD));
        }
        list.push(balance(s.capacity.into(), problem.change(side)));
        if problem.given.get(s.change).is_some() {
            list.push(balance(s.capacity.into(), s.change.into()));
        }
    }

    match basis {
        DutyBasis::Balanced => return,
        DutyBasis::Mean => {
            let reason = "The two measured duties differ, so their mean is taken.";
            list.push(Relation::new(CORE.duty, (HOT.duty + COLD.duty) / 2.0, reason));
        }
        DutyBasis::Of(side) => {
            let reason =
                format!("Of the two measured duties, that of the {} stream is taken.", side.name());
            list.push(Relation::new(CORE.duty, Stream::on(side).duty, reason));
        }
    }
    let reason =
        "The gap between the duties shows how much heat was lost to the room or mismeasured.";
    list.push(Relation::of(Formula::new(
        CORE.imbalance,
        (HOT.duty - COLD.duty) / CORE.duty,
        reason,
    )));
}

fn between_enthalpies(s: Stream) -> Expr {
    s.passed(s.terminals().map(|end| end.enthalpy.into()))
}

fn enthalpy_change(problem: &Problem, side: Side) -> Relation {
    let s = Stream::on(side);
    if problem.is_zoned(side) {
        Relation::new(
            s.enthalpy_change,
            between_enthalpies(s),
            "The enthalpy changes by this much.",
        )
    } else if problem.is_sensible(side) {
        Relation::new(
            s.enthalpy_change,
            s.cp * problem.change(side),
            "The mean specific heat is the enthalpy change for each degree.",
        )
    } else {
        Relation::new(
            s.enthalpy_change,
            problem.changing_share(s) * s.latent,
            "The enthalpy changes by the latent heat.",
        )
    }
}

/// Ties each temperature change that is given to its stream's ends.
pub fn given_changes(problem: &Problem, list: &mut Vec<Relation>) {
    for s in problem
        .streams()
        .filter(|s| problem.given.get(s.change).is_some() && problem.is_sensible(s.side()))
    {
        let reason = format!(
            "The {} stream {} by this much.",
            s.side().name(),
            s.side().pick("cools", "warms")
        );
        list.push(Relation::new(s.change, problem.change(s.side()), reason));
    }
}

/// Reports the changes that are not given.
pub fn found_changes(problem: &Problem, list: &mut Vec<Relation>) {
    let stated = problem.stated();
    for s in problem.streams() {
        let share = problem.useful_share(s.side());
        if !stated.has(s.change) && problem.is_sensible(s.side()) {
            list.push(Relation::reporting(
                s.change,
                problem.change(s.side()),
                "This is the gap between the stream's two ends.",
            ));
        }
        if problem.reading.duty_basis != DutyBasis::Balanced {
            continue;
        }
        if !stated.has(s.change)
            && problem.is_sensible(s.side())
            && problem.is_single_phase(s.side())
        {
            list.push(Relation::reporting(
                s.change,
                CORE.duty / (&share * s.capacity),
                "The capacity rate turns the duty into a change of temperature.",
            ));
        }
        if !share.variables().is_empty() {
            list.push(Relation::reporting(
                s.duty,
                CORE.duty / share,
                "The hot stream gives up the duty and the heat that is lost.",
            ));
        }
    }
}

pub fn constant_temperatures(problem: &Problem, list: &mut Vec<Relation>) {
    for s in Side::BOTH.map(Stream::on) {
        let Some(level) = problem.isothermal(s.side()) else { continue };
        for q in [s.saturation, s.inlet, s.outlet].into_iter().filter(|&q| q != level) {
            list.push(Relation::new(
                q,
                level,
                "A stream that changes phase stays at one temperature.",
            ));
        }
    }
}
