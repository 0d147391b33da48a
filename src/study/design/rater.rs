//! Rates every bundle and baffle arrangement of one frame, on the solver's own plan.

use super::findings::{Candidate, Findings, Loads, is_broken};
use super::space::{Frame, Hardware, Space, TubeSize, ordinary_case};
use super::walls::{EXACTLY, ROUGHLY, Walls};
use crate::case::Case;
use crate::components::passage::checks::{LIQUID, usual_drop};
use crate::components::stream::variables::Stream;
use crate::components::tubes::checks::FASTEST;
use crate::components::{
    AreaBasis, CORE, LIMITS, Level, Options, Problem, Reading, SHELL, SHELL_SIDE, TUBE_SIDE, TUBES,
    WALL,
};
use crate::engine::{Replay, Set, Values, Var};
use crate::equipment::{LOOSEST_BUNDLE, least_baffle_spacing, leaves_bare_tube};
use crate::sheet::{Solution, nested, read_problem};
use crate::units::{ATMOSPHERE, Units};

/// Each baffle count that is tried is at least this times the one before.
const BAFFLE_STEP: f64 = 1.16;

pub struct Rater {
    frame: Frame,
    problem: Problem,
    /// What the design case gives.
    fixed: Set,
    values: Values,
    /// What follows from the bundle, then from its length, the baffles' cut and their count.
    bundle_steps: Replay,
    length_steps: Replay,
    cut_steps: Replay,
    baffle_steps: Replay,
    /// All that the last two work out.
    follows_baffles: Set,
    walls: Walls,
    /// The most that each load's quantity may be; NaN where it has no limit.
    pub limits: Loads,
    /// Whether the baffle count and the cut make a difference.
    has_baffles: bool,
    has_cut: bool,
    /// Whether the case fixes the baffles' count or their spacing, and the same for U.
    fixes_baffles: bool,
    fixes_u: bool,
}

/// The drop that a stream may have where none is given: the usual one, or for a gas a tenth of its
/// pressure if that is less.
fn usual_limit(problem: &Problem, values: &Values, s: Stream) -> f64 {
    if values[s.density] < LIQUID || values.get(s.latent).is_some() {
        usual_drop(problem).min(values.get(s.pressure).unwrap_or(ATMOSPHERE) / 10.0)
    } else {
        usual_drop(problem)
    }
}

/// The design case as an ordinary problem with hardware of no particular size. Any will do, since a
/// plan depends only on which values are given.
pub fn sample_unit(design: &Case, fixed: &Values, space: &Space) -> Option<Problem> {
    let unless = |q: Var| fixed.get(q).is_none().then_some(2.0);
    let hardware = Hardware {
        shell_diameter: 1.0,
        tubes: *space.tubes.first()?,
        count: unless(TUBES.per_pass),
        length: 1.0,
        baffles: unless(SHELL.baffle_spacing),
        cut: Some(0.25),
    };
    Some(read_problem(&ordinary_case(design, Units::default(), *space.frames.first()?, hardware)).0)
}

impl Rater {
    /// `sample` is what [`sample_unit`] gave. None if the streams' data cannot rate this frame.
    #[inline(never)]
    pub fn new(sample: &Problem, fixed: &Values, streams: &Solution, frame: Frame) -> Option<Self> {
        let Frame { arrangement, tube_side, layout, .. } = frame;
        let mut problem = sample.clone();
        problem.options = Options { arrangement, tube_side, layout, ..sample.options };
        problem.reread();
        problem.reading = Reading {
            checks_design: true,
            min: streams.min_side(),
            is_bent: streams.problem().reading.is_bent && frame.arrangement.suits_steps(),
            ..problem.reading
        };
        let mut walls = Walls::new(&mut problem, &streams.values);
        let [tube, shell] = [frame.tube_side, frame.tube_side.other()].map(Stream::on);
        let is_sensible = |s: Stream| problem.is_single_phase(s.side());
        // A film that is worked out for two phases in the tubes gains from speed, so it is tried
        // only where a pressure drop holds the speed back.
        let is_driven = problem.two_phase_method(tube).is_some();
        let has_drop = |s: Stream| is_sensible(s) || s == tube && is_driven;
        let flowing = [
            (TUBE_SIDE.drop, has_drop(tube)),
            (TUBE_SIDE.velocity, is_sensible(tube)),
            (SHELL_SIDE.drop, has_drop(shell)),
        ];
        let needed =
            flowing.into_iter().filter(|entry| entry.1).map(|entry| entry.0).collect::<Set>()
                | [WALL.u, WALL.required_u, CORE.area]
                | walls.inputs();
        let loops = [
            Set::from([
                SHELL.diameter,
                TUBES.outer_diameter,
                TUBES.gauge,
                SHELL.pitch,
                TUBES.count,
            ]),
            TUBES.length.into(),
            SHELL.baffle_cut.into(),
            SHELL.baffles.into(),
        ];
        let fixes_u = fixed.known().meets([WALL.u, WALL.clean_u]);
        let is_complete = problem.counted_films() == [true; 2] || fixes_u;
        let (values, [bundle_steps, length_steps, cut_steps, baffle_steps]) =
            nested(&problem, streams, loops.map(|varied| varied & problem.given.known()), needed)
                .filter(|_| is_complete)?;

        let hardware = loops.into_iter().fold(Set::default(), |all, varied| all | varied);
        (_, [_, walls.steps]) = nested(&problem, streams, [hardware, walls.viscosities()], needed)?;
        let limit = |s: Stream| {
            if has_drop(s) {
                let allowed = problem.allowed_drop(problem.passage_of(s));
                allowed.map_or(usual_limit(&problem, &streams.values, s), |limit| limit.1)
            } else {
                f64::NAN
            }
        };
        let fastest = if is_sensible(tube) && streams.values[tube.density] > LIQUID {
            FASTEST
        } else {
            f64::NAN
        };
        let limits = Loads {
            duty: 1.0 / (1.0 + fixed.get(LIMITS.margin).unwrap_or(0.0)),
            tube_drop: limit(tube),
            shell_drop: limit(shell),
            velocity: fastest,
        };
        let has_baffles = is_sensible(shell);
        let has_cut = cut_steps.reads(SHELL.baffle_cut) || baffle_steps.reads(SHELL.baffle_cut);
        Some(Self {
            frame,
            problem,
            fixed: fixed.known(),
            values,
            follows_baffles: cut_steps.outputs() | baffle_steps.outputs(),
            bundle_steps,
            length_steps,
            cut_steps,
            baffle_steps,
            walls,
            limits,
            has_baffles,
            has_cut,
            fixes_baffles: fixed.known().meets([SHELL.baffles, SHELL.baffle_spacing]),
            fixes_u,
        })
    }

    /// Rates all that fits in a shell of this diameter.
    ///
    /// A browser optimises a function only for its later calls, and a long one slowly. So this one
    /// and [`Self::try_baffles`] stay short functions of their own.
    #[inline(never)]
    pub fn try_shell(&mut self, diameter: f64, space: &Space, findings: &mut Findings) {
        let cuts = if self.has_cut { &space.cuts[..] } else { &[f64::NAN] };
        let is_forced = self.fixed.covers([SHELL.diameter, TUBES.length]);
        let longest = if is_forced {
            f64::INFINITY
        } else {
            1.0001 * self.problem.most_slenderness() * diameter
        };
        for (size, &room) in space.tubes.iter().zip(&*space.room(self.frame, diameter)) {
            let TubeSize { outer_diameter: outer, gauge, pitch } = *size;
            let v = &mut self.values;
            (v[SHELL.diameter], v[TUBES.outer_diameter], v[TUBES.gauge], v[SHELL.pitch]) =
                (diameter, outer, gauge.unwrap_or(f64::NAN), pitch);
            let Some(count) = self.tube_count(size, diameter, room) else { continue };
            self.values[TUBES.count] = count;
            let (mut is_sound, mut is_too_long) = (None, false);
            let span = self.problem.longest_span(&self.values);
            for &length in space.lengths.iter().filter(|&&length| length <= longest) {
                let counts = self.baffle_counts(diameter, length, span);
                findings.searched += (counts.clone().count() * cuts.len()) as u64;
                if is_too_long {
                    continue;
                }
                self.values[TUBES.length] = length;
                let area = count * std::f64::consts::PI * outer * length;
                // The area on the inner surface is less than this, though never by half.
                let share =
                    if self.problem.options.area_basis == AreaBasis::Outer { 1.0 } else { 0.5 };
                if area * share <= findings.in_range.largest_area()
                    && *is_sound.get_or_insert_with(|| self.bundle_steps.run(&mut self.values))
                    && self.length_steps.run(&mut self.values)
                {
                    let floor = self.floor();
                    if findings.is_promising(floor) {
                        self.try_baffles(floor, counts, cuts, findings);
                    }
                    // Longer tubes can only add to their pressure drop.
                    is_too_long = !findings.is_promising(Loads { duty: 0.0, ..floor });
                }
            }
        }
    }

    /// The tubes in all the shells: a whole number for each pass, or what the case fixes if that
    /// suits a shell that has `room` for so many.
    fn tube_count(&self, size: &TubeSize, diameter: f64, room: u32) -> Option<f64> {
        let (given, shell) = (&self.problem.given, self.frame.arrangement.casings());
        let room = f64::from(room * shell.shells);
        let by_pass = given[TUBES.per_pass] * f64::from(shell.tube_passes());
        let count = if self.fixed.has(TUBES.count) {
            given[TUBES.count]
        } else if self.fixed.has(TUBES.per_pass) {
            by_pass
        } else {
            room
        };
        let is_forced =
            self.fixed.has(SHELL.diameter) && self.fixed.meets([TUBES.count, TUBES.per_pass]);
        let packed = || f64::from(size.places(self.frame.layout, diameter, 1) * shell.shells);
        let fills = || self.fixed.has(SHELL.diameter) || count >= LOOSEST_BUNDLE * packed();
        let agrees = !self.fixed.has(TUBES.per_pass) || count == by_pass;
        (count > 0.0 && agrees && (is_forced || count <= room && fills())).then_some(count)
    }

    /// From the widest spacing, of one shell diameter or half the tubes' longest `span`, to the
    /// closest that the rule of thumb allows.
    fn baffle_counts(
        &self,
        diameter: f64,
        length: f64,
        span: f64,
    ) -> impl Iterator<Item = f64> + Clone + use<> {
        let (given, least) = (&self.problem.given, least_baffle_spacing(diameter));
        let [fewest, most] = if self.fixes_baffles || !self.has_baffles {
            let spacing =
                given.get(SHELL.baffle_spacing).unwrap_or(length / (given[SHELL.baffles] + 1.0));
            let is_forced = self.fixed.has(SHELL.diameter)
                && self.fixed.meets([SHELL.baffle_spacing, TUBES.length]);
            let spaces = given.get(SHELL.baffles).map_or(2.0, |count| count + 1.0);
            let fits = !self.has_baffles
                || (is_forced || (0.9999 * least..=0.5001 * span).contains(&spacing))
                    && (self.fixed.has(TUBES.length)
                        || !leaves_bare_tube(
                            given[SHELL.baffles],
                            given[SHELL.baffle_spacing],
                            length,
                        )
                        || !self.fixed.has(SHELL.baffles))
                    && spaces.max(2.0) * spacing
                        <= 1.0001 * length
                            + 2.0
                                * spacing
                                * f64::from(
                                    self.fixed.covers([SHELL.baffles, SHELL.baffle_spacing]),
                                );
            [spaces, if fits { spaces } else { 0.0 }]
        } else {
            [
                (length / diameter.min(span / 2.0) - 1e-9).ceil().max(3.0),
                (length / least + 1e-9).floor().min(1e4),
            ]
        };
        let next =
            move |&spaces: &f64| (spaces < most).then(|| (spaces * BAFFLE_STEP).ceil().min(most));
        std::iter::successors((fewest <= most).then_some(fewest), next).map(|spaces| spaces - 1.0)
    }

    /// The loads that no choice of baffles can bring this bundle below.
    fn floor(&self) -> Loads {
        // With a change of phase, even the tubes' film and their drop may rest on the baffles. The
        // values in hand are then those of another unit.
        let known =
            |q: Var| self.values.get(q).filter(|_| !self.follows_baffles.has(q)).unwrap_or(0.0);
        // No shell film can raise U past what the other resistances allow.
        let others = known(TUBE_SIDE.resistance) + known(WALL.resistance) + known(WALL.fouling);
        let duty = known(WALL.required_u) * others / self.limits.duty;
        Loads {
            duty: if self.fixes_u { 0.0 } else { duty },
            tube_drop: known(TUBE_SIDE.drop) / self.limits.tube_drop,
            shell_drop: 0.0,
            velocity: known(TUBE_SIDE.velocity) / self.limits.velocity,
        }
    }

    /// Keeps the baffles that meet the duty with the least pressure drop, which are the fewest that
    /// do.
    #[inline(never)]
    fn try_baffles(
        &mut self,
        floor: Loads,
        counts: impl Iterator<Item = f64> + Clone,
        cuts: &[f64],
        findings: &mut Findings,
    ) {
        let mut best: Option<(f64, Values)> = None;
        for &cut in cuts {
            self.values[SHELL.baffle_cut] = cut;
            if !self.cut_steps.run(&mut self.values) {
                continue;
            }
            let mut least_drop = 0.0;
            for count in counts.clone() {
                // More baffles can only add to the shell's pressure drop.
                if !findings.is_promising(Loads { shell_drop: least_drop, ..floor }) {
                    break;
                }
                if !self.rate(count) {
                    continue;
                }
                let mut loads = self.loads(&self.values);
                least_drop = loads.shell_drop;
                if findings.is_promising(loads) {
                    let mut values = self.values.clone();
                    if !self.walls.correct(&mut values, ROUGHLY) {
                        continue;
                    }
                    loads = self.loads(&values);
                    least_drop = loads.shell_drop;
                    if !loads.fits() {
                        findings.note_miss(loads);
                    } else if best.as_ref().is_none_or(|best| loads.shell_drop < best.0) {
                        best = Some((loads.shell_drop, values));
                    }
                }
                if !is_broken(loads.duty) {
                    break;
                }
            }
        }
        let Some((_, v)) = &mut best else { return };
        if self.walls.correct(v, EXACTLY) && self.loads(v).fits() {
            let chosen = |q: Var| self.problem.given.get(q).and(v.get(q));
            let hardware = Hardware {
                shell_diameter: v[SHELL.diameter],
                tubes: TubeSize {
                    outer_diameter: v[TUBES.outer_diameter],
                    gauge: chosen(TUBES.gauge),
                    pitch: v[SHELL.pitch],
                },
                count: chosen(TUBES.count),
                length: v[TUBES.length],
                baffles: chosen(SHELL.baffles).filter(|_| self.has_baffles),
                cut: chosen(SHELL.baffle_cut),
            };
            let drop = [TUBE_SIDE.drop, SHELL_SIDE.drop].iter().filter_map(|&q| v.get(q)).sum();
            let is_in_range = (self.problem.equipment.range_warnings)(&self.problem, v)
                .iter()
                .all(|message| message.level > Level::Warning);
            findings.note_fit(
                Candidate { frame: self.frame, hardware, area: v[CORE.area], drop },
                is_in_range,
            );
        }
    }

    fn loads(&self, v: &Values) -> Loads {
        Loads {
            duty: v[WALL.required_u] / (v[WALL.u] * self.limits.duty),
            tube_drop: v[TUBE_SIDE.drop] / self.limits.tube_drop,
            shell_drop: v[SHELL_SIDE.drop] / self.limits.shell_drop,
            velocity: v[TUBE_SIDE.velocity] / self.limits.velocity,
        }
    }

    fn rate(&mut self, count: f64) -> bool {
        if self.problem.given.get(SHELL.baffles).is_some() {
            self.values[SHELL.baffles] = count;
        }
        self.baffle_steps.run(&mut self.values)
    }
}
