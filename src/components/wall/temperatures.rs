//! The temperature of each face of the wall between two streams.

use crate::components::instances::{HOT, WALL};
use crate::components::message::{Level, Message};
use crate::components::passage::variables::Passage;
use crate::components::problem::Problem;
use crate::components::shell::relations::Outside;
use crate::components::stream::surface;
use crate::components::stream::variables::Stream;
use crate::engine::{Branch, Expr, Formula, Relation, Values};
use crate::fluids::Trouble;
use crate::units::ATMOSPHERE;

impl Problem {
    fn faces(&self) -> [(Stream, Passage); 2] {
        let tube = self.options.tube_side;
        [tube, tube.other()].map(Stream::on).map(|s| (s, self.passage_of(s)))
    }

    /// The streams whose viscosity at the wall is to be found, each in its passage.
    pub fn corrected_faces(&self) -> Vec<(Stream, Passage)> {
        let is_u_typed = self.given.get(WALL.clean_u).is_some();
        let wants = |&(s, passage): &(Stream, Passage)| {
            self.wants_wall_viscosity(s, passage)
                && !is_u_typed
                && (self.has_plate_films()
                    || self.has_films()
                        && (s.side() == self.options.tube_side
                            || !matches!(self.outside(), Outside::Given | Outside::TwoPhase)))
        };
        self.faces().into_iter().filter(wants).collect()
    }

    /// The mean temperature of the stream across the wall from `s`.
    pub fn across(&self, s: Stream) -> Expr {
        let other = Stream::on(s.side().other());
        match self.isothermal(other.side()) {
            Some(level) => level.into(),
            None if self.is_zoned(other.side()) => other.saturation.into(),
            None if self.given.get(other.mean).is_some() => other.mean.into(),
            None => (other.inlet + other.outlet) / 2.0,
        }
    }

    pub fn wall_temperature(&self, s: Stream, passage: Passage) -> Formula {
        let share = if self.overrides_u() {
            passage.resistance / (1.0 / WALL.clean_u + WALL.fouling)
        } else {
            WALL.u * passage.resistance
        };
        let wall = s.mean + share * (self.across(s) - s.mean);
        let reason = "The film takes its share of the whole resistance, and so of the difference \
                      between the streams.";
        let at_most = "This film alone resists more than $U$ allows. The wall is taken at the other \
                       stream's temperature, which it cannot pass.";
        let (is_by_u, film) = (!self.overrides_u(), passage.resistance);
        let is_too_much = move |v: &Values| is_by_u && v[WALL.u] * v[film] > 1.0 + 1e-9;
        Formula::new(s.wall, wall, reason).when([], is_too_much, self.across(s), at_most)
    }
}

pub fn find_wall(problem: &Problem) -> Branch<Problem> {
    if problem.corrected_faces().is_empty() { Branch::None } else { surface::find_wall(problem) }
}

pub fn viscosities(problem: &Problem, list: &mut Vec<Relation>) {
    for (s, passage) in problem.corrected_faces().into_iter().filter(|_| problem.reading.finds_wall)
    {
        list.extend(surface::wall_viscosity(problem, s, problem.wall_temperature(s, passage)));
    }
}

/// Warns of a U that is greater than one of the films alone would allow.
pub fn outruns_a_film(problem: &Problem, v: &Values) -> Option<Message> {
    let share = |face: &(Stream, Passage)| v[WALL.u] * v[face.1.resistance];
    let is_compared = problem.overrides_u() || problem.checks_design();
    let (s, passage) =
        problem.faces().into_iter().find(|face| share(face) > 1.01 && !is_compared)?;
    let text = format!(
        "U is {}, but the {} stream's film alone holds it below {}. Check U, and what that film is \
         found from.",
        problem.show(WALL.u, v[WALL.u]),
        s.side().name(),
        problem.show(WALL.u, 1.0 / v[passage.resistance])
    );
    Some(Message::new(Level::Warning, [WALL.u, passage.h], text))
}

/// Says where the wall, at either end, would change the phase of a stream.
pub fn phase_changes(problem: &Problem, v: &Values) -> Vec<Message> {
    let check = |(s, passage): (Stream, Passage)| {
        let other = Stream::on(s.side().other());
        let facing = if problem.options.arrangement.is_parallel() {
            [other.inlet, other.outlet]
        } else {
            [other.outlet, other.inlet]
        };
        let share = v[WALL.u] * v[passage.resistance];
        if share.is_nan() || share > 1.0 + 1e-9 {
            return may_freeze(problem, s, v);
        }
        let walls = [(s.outlet, facing[1]), (s.inlet, facing[0])]
            .map(|(own, across)| v[own] + share * (v[across] - v[own]));
        surface::phase_change(problem, s, &walls, other.inlet, v)
    };
    problem.faces().into_iter().filter_map(check).collect()
}

/// Without the films, all that is known of the wall is that it lies between the streams.
fn may_freeze(problem: &Problem, s: Stream, v: &Values) -> Option<Message> {
    let (fluid, coldest) = (problem.fluid(s)?, Stream::on(s.side().other()).inlet);
    let Some(Trouble::Freezes(point)) = fluid.trouble(v.get(coldest)?, ATMOSPHERE) else {
        return None;
    };
    let text = format!(
        "The other stream enters below {}, so the {} may freeze on the wall. Both film \
         coefficients would show whether it does.",
        problem.show(coldest, point),
        fluid.name()
    );
    (s == HOT && v[s.outlet] >= point)
        .then(|| Message::on_keys(Level::Note, [coldest.key(), s.fluid_key()], text))
}
