//! A stream's flow and its energy balance.

use super::variables::Stream;
use crate::arrangements::Side;
use crate::components::core::methods::BY_LMTD;
use crate::components::instances::{COLD, CORE, HOT};
use crate::components::options::DutyBasis;
use crate::components::problem::Problem;
use crate::engine::{Expr, Formula, Relation, Var};
use crate::fluids::{ATMOSPHERE, Property};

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

    /// The temperature at which the hot stream condenses.
    pub fn condensing_level(&self) -> Var {
        self.isothermal(Side::Hot).unwrap_or(HOT.saturation)
    }

    /// The duty that one stream's own givens fix.
    pub fn measured_duty(&self, side: Side) -> Option<f64> {
        let (s, given) = (Stream::on(side), &self.given);
        let property = |property: Property| {
            let (mean, pressure) = (
                f64::midpoint(given[s.inlet], given[s.outlet]),
                given.get(s.pressure).unwrap_or(ATMOSPHERE),
            );
            given
                .get(s.property(property))
                .or_else(|| Some(self.fluid(s)?.property(property, mean, pressure)))
                .unwrap_or(f64::NAN)
        };
        let flow = self.given_flow(s);
        let duty = if self.isothermal(side).is_some() {
            flow * given[s.latent]
        } else {
            given.get(s.capacity).unwrap_or(flow * property(Property::SpecificHeat))
                * (given[s.ends().0] - given[s.ends().1])
        };
        (duty > 0.0 && !self.has_zones()).then_some(duty)
    }
}

pub fn energy(problem: &Problem, list: &mut Vec<Relation>) {
    let basis = problem.reading.duty_basis;
    for side in Side::BOTH.into_iter().filter(|&side| side == Side::Cold || !problem.has_zones()) {
        let (s, name) = (problem.stream(side), side.name());
        let duty = if basis == DutyBasis::Balanced { CORE.duty } else { s.duty };
        if !problem.is_sensible(side) {
            let (verb, done) = side.pick(("gives up", "condenses"), ("takes up", "boils"));
            let reason = format!("The {name} stream {verb} its latent heat as it {done}.");
            list.push(Relation::new(duty, s.flow * s.latent, reason));
            continue;
        }
        let balance = |rate| {
            let heat = side.pick("gives up", "takes up");
            Relation::new(
                duty,
                rate * problem.change(side),
                format!(
                    "The {name} stream {heat} the same heat, so its own energy balance applies."
                ),
            )
            .saying(
                duty,
                format!("An energy balance on the {name} stream gives the heat it {heat}."),
            )
        };
        if problem.has_zones() {
            list.push(balance(s.flow * s.cp));
            list.push(Relation::new(
                s.capacity,
                s.flow * s.cp,
                "The capacity rate is flow times specific heat.",
            ));
        } else {
            list.push(balance(s.flow * s.cp).in_method(BY_LMTD));
        }
        list.push(balance(s.capacity.into()));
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
