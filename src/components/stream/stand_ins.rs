//! What may be typed in place of a mass flow or a viscosity, and how it is turned into one.

use super::variables::Stream;
use crate::components::instances::STREAMS;
use crate::components::message::{Level, Message};
use crate::components::problem::Problem;
use crate::engine::{Expr, Formula, Relation, Values, Var};
use crate::fluids::{ATMOSPHERE, Property, State};
use crate::units::Kind;

/// The temperature of a normal volume, in kelvin.
const NORMAL: f64 = 273.15;

impl Problem {
    /// The density at 0 °C and 1 atm, of a named gas.
    fn normal_density(&self, s: Stream) -> Option<f64> {
        let gas = self.fluid(s).filter(|fluid| fluid.state() == State::Gas)?;
        Some(gas.property(Property::Density, NORMAL, ATMOSPHERE))
    }

    /// Whether the stream's density is looked up, so that the inlet has one of its own.
    fn has_inlet_density(&self, s: Stream) -> bool {
        self.fluid(s).is_some()
            && self.is_single_phase(s.side())
            && self.given.get(s.density).is_none()
    }

    /// The mass flow that the stream's own givens fix, or NaN.
    pub fn given_flow(&self, s: Stream) -> f64 {
        let (given, pressure) = (&self.given, self.given.get(s.pressure).unwrap_or(ATMOSPHERE));
        let at_inlet =
            || Some(self.fluid(s)?.property(Property::Density, given[s.inlet], pressure));
        let by_volume =
            || Some(given.get(s.volume_flow)? * given.get(s.density).or_else(at_inlet)?);
        let by_normal_volume = || Some(given.get(s.normal_flow)? * self.normal_density(s)?);
        given.get(s.flow).or_else(by_volume).or_else(by_normal_volume).unwrap_or(f64::NAN)
    }
}

pub fn conversions(problem: &Problem, list: &mut Vec<Relation>) {
    let given = problem.given.known();
    for s in problem.streams() {
        let mut density = s.density;
        if let Some(fluid) = problem.fluid(s).filter(|_| problem.has_inlet_density(s)) {
            let state = &[s.inlet, s.pressure][..1 + usize::from(fluid.feels_pressure())];
            let value =
                Expr::lookup("ρ", state, move |[t, p]| fluid.property(Property::Density, t, p));
            let reason = format!(
                "A volume flow is that at the inlet, so it needs the density of the {} there.",
                fluid.name()
            );
            list.push(Relation::of(Formula::new(s.inlet_density, value, reason)));
            density = s.inlet_density;
        }
        if given.has(s.volume_flow) {
            let reason = "The density turns a volume flow into a mass flow.";
            list.push(Relation::new(s.flow, density * s.volume_flow, reason));
        }
        if let Some(density) = problem.normal_density(s) {
            let mass = Expr::Constant("ρ_N", Kind::Density, density) * s.normal_flow;
            let reason = "The gas's density at 0 °C and 1 atm ties its normal volume to its mass.";
            list.push(Relation::new(s.flow, mass, reason));
        }
        for (kinematic, dynamic) in kinematic(s).into_iter().filter(|pair| given.has(pair.0)) {
            let reason = "The density turns a kinematic viscosity into a dynamic one.";
            list.push(Relation::new(dynamic, s.density * kinematic, reason));
        }
    }
}

fn kinematic(s: Stream) -> [(Var, Var); 2] {
    [(s.kinematic_viscosity, s.viscosity), (s.kinematic_wall_viscosity, s.wall_viscosity)]
}

/// The value of `q` or, where it is only another way to type a field, what it would be.
pub fn stand_in_value(q: Var, values: &Values) -> Option<f64> {
    let of_stream = |&s: &Stream| match kinematic(s).into_iter().find(|pair| pair.0 == q) {
        Some((_, dynamic)) => Some(values[dynamic] / values[s.density]),
        None => (q == s.volume_flow)
            .then(|| values[s.flow] / values.get(s.inlet_density).unwrap_or(values[s.density])),
    };
    values.get(q).or_else(|| STREAMS.iter().find_map(of_stream)).filter(|value| value.is_finite())
}

/// Asks for the density that a volume flow or a kinematic viscosity waits for.
pub fn lacking_density(problem: &Problem, values: &Values) -> Vec<Message> {
    let mut asks = Vec::new();
    for s in
        problem.streams().filter(|&s| values.get(s.density).is_none() && problem.fluid(s).is_none())
    {
        for (q, field) in
            s.stand_ins().into_iter().filter(|pair| problem.given.get(pair.0).is_some())
        {
            let wanted = if field == s.flow { "mass flow" } else { "dynamic one" };
            let text = format!(
                "This is a {}. Add {} to turn it into a {wanted}.",
                q.kind().name(),
                s.density.name()
            );
            asks.push(Message::new(Level::Warning, [field, s.density], text));
        }
    }
    asks
}

/// Refuses a normal volume of anything but a named gas.
pub fn invalid(problem: &Problem) -> Vec<Message> {
    let lacks_gas = |&s: &Stream| {
        problem.given.get(s.normal_flow).is_some() && problem.normal_density(s).is_none()
    };
    let text = "A normal or standard volume needs a named gas. For another gas, multiply it by \
                the density at its reference state, and give the mass flow.";
    let refuse = |s: Stream| Message::on_keys(Level::Error, [s.flow.key(), s.fluid_key()], text);
    problem.streams().filter(lacks_gas).map(refuse).collect()
}

/// Says that a volume flow is that at the inlet, where that makes a difference.
pub fn remarks(problem: &Problem, values: &Values) -> Vec<Message> {
    let matters = |s: &Stream| {
        let is_gas = problem.fluid(*s).is_some_and(|fluid| fluid.state() != State::Liquid);
        let differs = (values[s.inlet_density] / values[s.density] - 1.0).abs() > 0.005;
        problem.given.get(s.volume_flow).and(values.get(s.inlet_density)).is_some()
            && (is_gas || differs)
    };
    let say = |s: Stream| {
        let [temperature, pressure, density] =
            [s.inlet, s.pressure, s.inlet_density].map(|q| problem.show(q, values[q]));
        let text = format!(
            "This volume is taken at the inlet, at {temperature} and {pressure}, where the \
             density is {density}."
        );
        Message::new(Level::Note, [s.flow], text)
    };
    problem.streams().filter(matters).map(say).collect()
}
