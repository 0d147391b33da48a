//! What the charts need to know of a case.

use super::plot::Axis;
use super::stations::{Station, stations};
use crate::advice::{Report, Status};
use crate::arrangements::{Arrangement, Ends, Flow, Side};
use crate::components::core::demand::Demand;
use crate::components::{CORE, Picture, TEMPERATURES};
use crate::correlations::fin::FinShape;
use crate::engine::{Values, Var};
use crate::units::{Kind, Units};

#[derive(Clone, PartialEq)]
pub struct Subject {
    pub arrangement: Arrangement,
    pub tube: Side,
    pub units: Units,
    /// The solution or, where there is none, the givens.
    pub values: Values,
    /// Hot inlet, hot outlet, cold inlet and cold outlet, even if no exchanger can have them.
    pub temperatures: Option<[f64; 4]>,
    pub stations: Vec<Station>,
    pub demand: Option<Demand>,
    pub picture: Picture,
    pub fin_shape: &'static FinShape,
    pub is_stepwise: bool,
    pub has_zones: bool,
    pub impossible: bool,
    pub f_is_given: bool,
    /// For the hot stream and the cold one.
    pub isothermal: [bool; 2],
    /// Whether a stream at one temperature may only stand for a surface, as in a tube bank.
    pub may_be_surface: bool,
}

impl Subject {
    pub fn new(report: &Report, chosen: usize) -> Self {
        let solution = report.solutions.get(chosen);
        let problem = solution.map_or(&report.problem, |solution| solution.problem());
        let asked = solution.map_or(&report.asked, |solution| &solution.values);
        let min = solution.map_or(problem.reading.min, |solution| solution.min_side());
        let drawable = matches!(report.status, Status::Ok | Status::Impossible);
        let temperatures = TEMPERATURES.map(|q| asked[q]);
        Self {
            arrangement: problem.options.arrangement,
            tube: problem.options.tube_side,
            units: problem.units,
            values: solution.map_or(&report.given, |solution| &solution.values).clone(),
            temperatures: Some(temperatures)
                .filter(|all| drawable && all.iter().all(|t| t.abs() < 1e6)),
            demand: Demand::of(asked, min)
                .filter(|demand| drawable && demand.effectiveness.is_finite()),
            stations: if drawable { stations(problem, asked) } else { Vec::new() },
            picture: problem.equipment.picture,
            fin_shape: problem.options.fin_shape,
            is_stepwise: problem.is_stepwise(),
            has_zones: problem.has_zones(),
            impossible: report.status == Status::Impossible,
            f_is_given: problem.overrides_f(),
            isothermal: Side::BOTH.map(|side| problem.isothermal(side).is_some()),
            may_be_surface: problem.given.get(crate::components::BANK.face_velocity).is_some(),
        }
    }

    /// The same exchanger with nothing shown that was worked out.
    pub fn givens_only(self, given: &Values) -> Self {
        Self {
            values: given.clone(),
            temperatures: None,
            stations: Vec::new(),
            demand: None,
            ..self
        }
    }

    pub fn changes_phase(&self) -> bool {
        self.isothermal.contains(&true)
    }

    pub fn has_f_chart(&self) -> bool {
        self.arrangement.ends() == Ends::Corrected
    }

    pub fn flow(&self, min: Side) -> Flow {
        self.arrangement.flow(self.tube, min)
    }

    /// The four temperatures of an exchanger that exists, or why there are none to draw.
    pub fn solved_temperatures(&self) -> Result<[f64; 4], &'static str> {
        match self.temperatures {
            _ if self.impossible => Err("No such exchanger exists, so it has no temperatures \
                                         inside. The other charts show why."),
            Some(temperatures) => Ok(temperatures),
            None => Err("This chart appears once all four temperatures are known."),
        }
    }

    /// UA over the hot and the cold capacity rate at which `flow` gives the case's temperatures.
    pub fn stream_ntus(&self, flow_of: impl Fn(Side) -> Flow) -> Option<[f64; 2]> {
        let Some(Demand { effectiveness, cr, min }) = self.demand else {
            return (self.isothermal == [true; 2]).then_some([0.0; 2]);
        };
        let (flow, solved) = (flow_of(min), self.values[CORE.ntu]);
        let already_does = (flow.effectiveness(solved, cr) / effectiveness - 1.0).abs() < 1e-9;
        let ntu =
            if already_does { solved } else { flow.ntu_from_effectiveness(effectiveness, cr) };
        ntu.is_finite().then(|| min.pick([ntu, ntu * cr], [ntu * cr, ntu]))
    }

    /// A temperature as a number on the reader's scale.
    pub fn degrees(&self, kelvin: f64) -> f64 {
        self.units.scale(Kind::Temperature).number(kelvin)
    }

    pub fn show_temperature(&self, kelvin: f64) -> String {
        self.units.show(kelvin, Kind::Temperature).to_string()
    }

    /// What the two streams do, as part of a sentence.
    pub fn changes_in_words(&self, temperatures: [f64; 4]) -> String {
        let [hot_in, hot_out, cold_in, cold_out] = temperatures.map(|t| self.show_temperature(t));
        format!(
            "hot stream goes from {hot_in} to {hot_out} and the cold one from {cold_in} to {cold_out}"
        )
    }

    /// A value with its unit, or a question mark.
    pub fn show(&self, q: Var) -> String {
        self.values.get(q).map_or("?".into(), |si| self.units.show(si, q.kind()).to_string())
    }

    pub fn temperature_axis(&self, temperatures: [f64; 4]) -> Axis {
        let degrees = temperatures.map(|t| self.degrees(t));
        let (low, high) = (
            degrees.into_iter().fold(f64::MAX, f64::min),
            degrees.into_iter().fold(f64::MIN, f64::max),
        );
        let margin = ((high - low) * 0.1).max(0.01);
        Axis::new(
            format!("Temperature ({})", self.units.usual(Kind::Temperature)),
            low - margin,
            high + margin,
        )
    }
}
