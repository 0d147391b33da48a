//! The viscosity of named liquids at the wall, for the design search.
//!
//! It needs a loop, which would be most of the cost of rating a unit. So every unit is first rated
//! with the thinnest liquid that any wall could give. That flatters both U and the pressure drops,
//! and only a unit that then looks promising is rated truly.

use crate::components::stream::variables::Stream;
use crate::components::{Problem, WALL};
use crate::engine::{Formula, Range, Replay, Set, Values};
use crate::fluids::{Fluid, Property};
use crate::units::ATMOSPHERE;

/// Relative changes in viscosity at which the loop stops: to compare units, and to list one.
pub const ROUGHLY: f64 = 5e-3;
pub const EXACTLY: f64 = 1e-7;

/// In kelvin. A straight line across it misses the viscosity by much less than `ROUGHLY`.
const TABLE_STEP: f64 = 1.0;

struct Face {
    stream: Stream,
    fluid: Fluid,
    temperature: Formula,
    /// The viscosity last tried. One unit's is a good first guess for the next.
    latest: f64,
    /// The viscosity at each multiple of `TABLE_STEP` that has been needed, and NaN at the others.
    table: Vec<f64>,
}

impl Face {
    fn viscosity(&self, temperature: f64, values: &Values) -> f64 {
        let pressure = values.get(self.stream.pressure).unwrap_or(ATMOSPHERE);
        self.fluid.property(Property::Viscosity, temperature, pressure)
    }

    fn rough_viscosity(&mut self, temperature: f64, values: &Values) -> f64 {
        let place = temperature.clamp(0.0, Range::HOTTEST) / TABLE_STEP;
        let below = place as usize;
        if self.table.len() < below + 2 {
            self.table.resize(below + 2, f64::NAN);
        }
        for node in [below, below + 1] {
            if self.table[node].is_nan() {
                self.table[node] = self.viscosity(node as f64 * TABLE_STEP, values);
            }
        }
        self.table[below] + place.fract() * (self.table[below + 1] - self.table[below])
    }
}

#[derive(Default)]
pub struct Walls {
    faces: Vec<Face>,
    /// All that follows from the viscosities.
    pub steps: Replay,
}

impl Walls {
    /// Gives `problem` the flattering viscosities, from the solved `streams`.
    pub fn new(problem: &mut Problem, streams: &Values) -> Self {
        let (mut walls, faces) = (Self::default(), problem.corrected_faces());
        let is_complete =
            faces.is_empty() || !problem.overrides_u() || problem.reach().has(WALL.clean_u);
        for (stream, passage) in faces.into_iter().filter(|_| is_complete) {
            let Some(fluid) = problem.fluid(stream) else { continue };
            let temperature = problem.wall_temperature(stream, passage);
            let mut face = Face { stream, fluid, temperature, latest: f64::NAN, table: Vec::new() };
            let warmest = problem.across(stream).value(streams).max(streams[stream.mean]);
            face.latest = face.viscosity(warmest, streams);
            problem.given[stream.wall_viscosity] = face.latest;
            walls.faces.push(face);
        }
        walls
    }

    /// What the walls' temperatures are found from.
    pub fn inputs(&self) -> Set {
        self.faces.iter().fold(Set::default(), |set, face| set | face.temperature.inputs)
    }

    pub fn viscosities(&self) -> Set {
        self.faces.iter().map(|face| face.stream.wall_viscosity).collect()
    }

    /// Turns a flattering rating into the true one. Returns whether there is one.
    pub fn correct(&mut self, values: &mut Values, within: f64) -> bool {
        for _ in 0..30 {
            self.faces.iter().for_each(|face| values[face.stream.wall_viscosity] = face.latest);
            if !self.steps.run(values) {
                return false;
            }
            let mut change = 0.0_f64;
            for face in &mut self.faces {
                let temperature = face.temperature.value(values);
                let viscosity = if within < ROUGHLY {
                    face.viscosity(temperature, values)
                } else {
                    face.rough_viscosity(temperature, values)
                };
                if !viscosity.is_finite() {
                    return false;
                }
                change = change.max((viscosity / face.latest - 1.0).abs());
                face.latest = viscosity;
            }
            if change < within {
                return true;
            }
        }
        false
    }
}
