//! The properties of named fluids.

use super::enthalpy::mean_specific_heat;
use super::ideal_gas;
use super::look_up::source;
use super::look_up::{from_data, property_at};
use super::phase::{Evidence, Phase};
use super::variables::Stream;
use crate::components::problem::Problem;
use crate::engine::{Expr, Formula, Nature, Relation, Values};
use crate::fluids::{Fluid, Property, State, Substance};
use crate::units::ATMOSPHERE;
use crate::units::Kind;

impl Problem {
    /// Asks `question` of what these values say of the stream's phase.
    pub fn judge<T>(&self, s: Stream, given: &Values, question: fn(&Evidence) -> T) -> T {
        question(&Evidence { s, given, fluid: self.fluid(s), rounding: &|q| self.rounding(q) })
    }

    /// A mean temperature for a model's sample, well inside the range of the stream's fluid.
    pub fn sample_mean(&self, stream: Stream) -> f64 {
        let Some(fluid) = self.fluid(stream) else { return 320.0 };
        let [low, high] = match fluid.substance() {
            Some(pure)
                if fluid.state() == State::Liquid || !self.is_single_phase(stream.side()) =>
            {
                pure.saturation_temperatures()
            }
            _ => fluid.temperatures(),
        };
        low + 0.3 * (high - low)
    }

    /// Whether a named fluid takes the default pressure. One at a given or an unknown saturation
    /// has its own.
    pub fn is_at_one_atmosphere(&self, s: Stream) -> bool {
        let (given, own) = (self.given.known(), s.phases());
        let is_wet =
            !self.is_single_phase(s.side()) && given.meets([own.inlet_quality, own.outlet_quality]);
        let is_saturated = self.isothermal(s.side()).is_some() || given.has(s.saturation) || is_wet;
        !given.has(s.pressure)
            && self.fluid(s).is_some_and(|fluid| fluid.substance().is_none() || !is_saturated)
    }

    /// Whether the fluid's tables tie this stream's pressure to a saturation temperature.
    pub fn is_saturated_fluid(&self, s: Stream) -> bool {
        self.substance(s).is_some()
            && (!self.is_single_phase(s.side()) || self.given.get(s.saturation).is_some())
    }
}

pub fn look_ups(problem: &Problem, list: &mut Vec<Relation>) {
    for s in problem.streams().filter(|&s| problem.is_ideal_gas(s)) {
        list.extend([
            mean_temperature(problem, s, "gas"),
            ideal_gas::density(s, s.density, s.mean),
        ]);
    }
    for (s, fluid) in problem.streams().filter_map(|s| Some((s, problem.fluid(s)?))) {
        let atmosphere = Expr::Constant("", Kind::Pressure, ATMOSPHERE);
        if problem.is_at_one_atmosphere(s) {
            list.push(Relation::of(Formula::new(
                s.pressure,
                atmosphere,
                format!(
                    "No {} is given, so it is one atmosphere.",
                    s.pressure.label().to_lowercase()
                ),
            )));
        } else if fluid.is_water() && fluid.state() == State::Vapour {
            list.push(Relation::assumed(s.pressure, atmosphere, "The steam is at one atmosphere."));
        }
        if let Some(pure) = fluid.substance().filter(|_| problem.is_saturated_fluid(s)) {
            saturation(problem, s, fluid, pure, list);
        }
        if problem.is_single_phase(s.side()) {
            list.push(mean_temperature(problem, s, &fluid.name()));
            in_one_phase(problem, s, fluid, list);
        }
    }
}

fn mean_temperature(problem: &Problem, s: Stream, fluid: &str) -> Relation {
    let fluid = fluid.trim_start_matches("the ");
    let reason = format!("The properties of the {fluid} are taken at its mean bulk temperature.");
    Relation::of(Formula::new(s.mean, (s.inlet + s.outlet) / 2.0, reason))
        .with_nature(Nature::Feedback)
        .unless_given(problem.given.known())
}

fn in_one_phase(problem: &Problem, s: Stream, fluid: Fluid, list: &mut Vec<Relation>) {
    let is_curved = problem.curved_fluid(s).is_some();
    if is_curved && !problem.has_enthalpies(s) {
        let reason = format!(
            "The mean specific heat of {} is its change in enthalpy for each degree, from {}.",
            fluid.name(),
            fluid.source()
        );
        let formula = mean_specific_heat(s.cp, s, fluid, s.ends().into(), reason);
        list.push(Relation::of(formula).with_nature(Nature::Feedback));
    }
    let is_open = |&property: &Property| {
        let has_cp = property == Property::SpecificHeat && (is_curved || problem.has_own_cp(s));
        fluid.gives(property) && !has_cp && !problem.stated().has(s.property(property))
    };
    for property in Property::ALL.into_iter().filter(is_open) {
        list.push(from_data(s.property(property), property_at(s, fluid, property, s.mean), fluid));
    }
}

fn saturation(
    problem: &Problem,
    s: Stream,
    fluid: Fluid,
    pure: &'static dyn Substance,
    list: &mut Vec<Relation>,
) {
    let (level, phase) = (problem.level(s), problem.phase(s.side()));
    let reason =
        &*format!("A saturation temperature and its pressure go together. {}", source(fluid));
    let temperature =
        Expr::lookup("T_sat", &[s.pressure], move |[p, _]| pure.saturation_temperature(p));
    let pressure = Expr::lookup("p_sat", &[level], move |[t, _]| pure.saturation_pressure(t));
    list.push(
        Relation::of(Formula::new(level, temperature, reason))
            .and(Formula::new(s.pressure, pressure, reason)),
    );
    let stated = problem.stated();
    let is_typed =
        stated.has(s.latent) || stated.has(s.enthalpy_change) && !problem.is_zoned(s.side());
    if !is_typed && phase != Phase::Single {
        let latent = Expr::lookup("λ", &[level], move |[t, _]| pure.latent_heat(t));
        let reason =
            "The latent heat is the enthalpy of the saturated vapour less that of the liquid.";
        list.push(Relation::of(Formula::new(s.latent, latent, reason)));
    }
}
