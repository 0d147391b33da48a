//! The slips that students make. A new one is one more entry in [`SLIPS`].

use crate::arrangements::{Arrangement, Side};
use crate::case::Case;
use crate::components::stream::variables::Stream;
use crate::components::{
    COLD, CORE, FIN, HOT, INNER_FIN, LONE, Problem, SHELL_SIDE, TUBE_SIDE, TUBES, WALL,
};
use crate::correlations::shell::SHELL_METHODS;
use crate::correlations::tube::CORRELATIONS;
use crate::engine::{Change, Values, Var};

use crate::numeric::log_mean;
use crate::units::{Figure, Kind, Units};

/// The case, and its right values.
pub struct Work<'a> {
    pub case: &'a Case,
    pub problem: &'a Problem,
    pub right: &'a Values,
    /// Those of the operating point that it follows, if it is the same unit at another.
    pub before: Option<&'a Values>,
}

/// One way of making a slip.
pub enum Way {
    /// Some steps are done wrongly.
    Steps(Vec<Change>),
    /// Another problem is solved.
    Case(Box<Case>),
    /// These values come out.
    Gives(Box<Values>),
    /// Only the answer itself is off, by this factor.
    Factor(f64),
}

pub struct Slip {
    pub id: &'static str,
    pub explanation: &'static str,
    /// How closely a student who made it lands on its value, as a share.
    pub tolerance: f64,
    pub ways: fn(&Work) -> Vec<Way>,
}

const CALCULATED: f64 = 0.005;
const READ_OFF_A_CHART: f64 = 0.01;
const ENDS: [Var; 2] = [CORE.first_end, CORE.second_end];

/// Where two slips give the same number, the earlier is named.
pub static SLIPS: [Slip; 19] = [
    Slip {
        id: "old-NTU",
        explanation: "The NTU or the effectiveness was kept from the first operating point. The \
                      same unit keeps its UA, and NTU = UA / C_min changes with the flow.",
        tolerance: CALCULATED,
        ways: |work| {
            [CORE.ntu, CORE.effectiveness].into_iter().filter_map(|q| work.keeping(q)).collect()
        },
    },
    Slip {
        id: "old-U",
        explanation: "U was kept from the first operating point. The films, and so U, change with \
                      the flow.",
        tolerance: CALCULATED,
        ways: |work| work.keeping(WALL.u).into_iter().collect(),
    },
    Slip {
        id: "old-answer",
        explanation: "This is the value at the first operating point. It changes with the new \
                      conditions.",
        tolerance: CALCULATED,
        ways: |work| work.before.map(|old| Way::Gives(old.clone().into())).into_iter().collect(),
    },
    Slip {
        id: "no-fin-efficiency",
        explanation: "The fins were taken to be at the temperature of their base. They are nearer \
                      the fluid's, so their area counts only as far as their efficiency.",
        tolerance: CALCULATED,
        ways: |work| {
            let way = |q: Var| match work.problem.given.get(q) {
                Some(given) => work.scaled(&[q], 1.0 / given),
                None => Way::Steps(vec![Change::new(q, [], |_, _| 1.0)]),
            };
            [FIN.efficiency, INNER_FIN.efficiency].map(way).into()
        },
    },
    Slip {
        id: "fin-efficiency-everywhere",
        explanation: "The fins' efficiency was applied to the whole surface. The bare wall between \
                      them is fully efficient.",
        tolerance: CALCULATED,
        ways: |work| {
            let way =
                |(q, of_fin): (Var, f64)| Way::Steps(vec![Change::new(q, [], move |_, _| of_fin)]);
            [FIN, INNER_FIN]
                .map(|fin| (fin.surface_efficiency, work.right[fin.efficiency]))
                .map(way)
                .into()
        },
    },
    Slip {
        id: "one-log-mean",
        explanation: "One log-mean was taken from end to end. Where a stream changes phase or its \
                      specific heat varies, each stretch needs its own.",
        tolerance: CALCULATED,
        ways: |work| {
            let v = work.right;
            let whole = log_mean(v[HOT.inlet] - v[COLD.outlet], v[HOT.outlet] - v[COLD.inlet]);
            let mut values = Box::<Values>::default();
            values[CORE.mean_difference] = whole;
            for size in [CORE.area, CORE.ua, TUBES.length] {
                values[size] = v[size] * v[CORE.mean_difference] / whole;
            }
            work.problem.is_stepwise().then_some(Way::Gives(values)).into_iter().collect()
        },
    },
    Slip {
        id: "lmtd-offset",
        explanation: "273.15 or 459.67 was added to a temperature difference. A difference is the \
                      same in K as in °C, and the same in °R as in °F.",
        tolerance: CALCULATED,
        ways: |work| {
            [crate::units::ICE_POINT, 459.67 / 1.8]
                .into_iter()
                .flat_map(|zero| offsets(zero, work.right[CORE.f]))
                .collect()
        },
    },
    Slip {
        id: "wrong-ends",
        explanation: "The wrong temperatures were paired. Each end difference is hot minus cold \
                      at the same end of the exchanger.",
        tolerance: CALCULATED,
        ways: |_| {
            let pairs = [
                [[HOT.inlet, COLD.inlet], [HOT.outlet, COLD.outlet]],
                [[HOT.inlet, COLD.outlet], [HOT.outlet, COLD.inlet]],
                [[HOT.inlet, HOT.outlet], [COLD.outlet, COLD.inlet]],
            ];
            let way = |ends: [[Var; 2]; 2]| {
                Way::Steps(
                    ENDS.into_iter()
                        .zip(ends)
                        .map(|(end, [a, b])| Change::new(end, [], move |_, v| (v[a] - v[b]).abs()))
                        .collect(),
                )
            };
            pairs.map(way).into()
        },
    },
    Slip {
        id: "arithmetic-mean",
        explanation: "The two end differences were simply averaged. The difference falls \
                      exponentially along the exchanger, so it takes the log-mean.",
        tolerance: CALCULATED,
        ways: |_| {
            vec![Way::Steps(vec![Change::new(CORE.lmtd, ENDS, |_, v| {
                f64::midpoint(v[CORE.first_end], v[CORE.second_end])
            })])]
        },
    },
    Slip {
        id: "log10",
        explanation: "The common logarithm was used. The log-mean takes the natural one, ln, so \
                      yours is 2.3 times too large.",
        tolerance: CALCULATED,
        ways: |_| vec![Way::Steps(vec![Change::scaling(CORE.lmtd, ENDS, std::f64::consts::LN_10)])],
    },
    Slip {
        id: "no-F",
        explanation: "The correction factor F was left out. Unless the flow is pure counterflow \
                      or parallel, the true mean difference is F times the log-mean.",
        tolerance: CALCULATED,
        ways: |work| {
            if work.problem.overrides_f() {
                vec![work.scaled(&[CORE.f], 1.0 / work.right[CORE.f])]
            } else {
                vec![Way::Steps(vec![Change::new(CORE.f, [], |_, _| 1.0)])]
            }
        },
    },
    Slip {
        id: "no-fouling",
        explanation: "The fouling was left out. Its resistance adds to 1/U of the clean surface.",
        tolerance: CALCULATED,
        ways: |work| {
            let given: Vec<_> = [WALL.fouling, TUBE_SIDE.fouling, SHELL_SIDE.fouling]
                .into_iter()
                .filter(|&q| work.problem.given[q] > 0.0)
                .collect();
            given
                .chunks(1)
                .chain([&given[..]])
                .filter(|some| !some.is_empty())
                .map(|some| work.scaled(some, 0.0))
                .collect()
        },
    },
    Slip {
        id: "cmax-for-cmin",
        explanation: "The larger capacity rate was used for the smaller. NTU and the greatest \
                      duty both rest on the smaller one.",
        tolerance: CALCULATED,
        ways: |work| {
            let cr = work.right[CORE.cr];
            let size = [Change::scaling(CORE.ntu, CORE.min_capacity, cr)]
                .into_iter()
                .chain(
                    [CORE.area, CORE.ua, WALL.u]
                        .map(|q| Change::scaling(q, [CORE.min_capacity, CORE.ntu], 1.0 / cr)),
                )
                .collect();
            let duty = vec![Change::scaling(CORE.max_duty, CORE.min_capacity, 1.0 / cr)];
            let both = [Vec::clone(&size), duty.clone()].concat();
            let swapped =
                [both.clone(), vec![Change::new(CORE.cr, [], move |_, _| 1.0 / cr)]].concat();
            let named = vec![Change::scaling(CORE.min_capacity, [], 1.0 / cr)];
            [size, duty, both, swapped, named]
                .into_iter()
                .filter(|_| cr > 0.0)
                .map(Way::Steps)
                .collect()
        },
    },
    Slip {
        id: "wrong-area",
        explanation: "The wrong surface was counted. Use the diameter that U refers to, and the \
                      tubes of every pass. The flow is shared among the tubes of one pass only.",
        tolerance: CALCULATED,
        ways: |work| {
            let (wall, passes) = (
                work.right[TUBES.outer_diameter] / work.right[TUBES.inner_diameter],
                f64::from(work.problem.options.arrangement.tube_passes()),
            );
            let way = |k: f64| {
                Way::Steps(vec![
                    Change::scaling(CORE.area, TUBES.length, k),
                    Change::scaling(TUBES.length, CORE.area, 1.0 / k),
                    Change::scaling(TUBES.per_pass, CORE.area, 1.0 / k),
                ])
            };
            let forgotten =
                Way::Steps(vec![Change::scaling(TUBES.count, TUBES.per_pass, 1.0 / passes)]);
            let spread = Way::Steps(
                [TUBE_SIDE.re, TUBE_SIDE.velocity, TUBES.true_velocity]
                    .map(|q| Change::scaling(q, TUBES.per_pass, 1.0 / passes))
                    .into(),
            );
            [wall, passes]
                .into_iter()
                .filter(|&k| k > 1.0)
                .flat_map(|k| [way(k), way(1.0 / k)])
                .chain([forgotten, spread])
                .collect()
        },
    },
    Slip {
        id: "total-flow-in-one-tube",
        explanation: "The whole flow was sent through one tube. It is shared among all the tubes \
                      of a pass.",
        tolerance: CALCULATED,
        ways: |_| {
            vec![Way::Steps(
                [TUBE_SIDE.re, TUBE_SIDE.velocity, TUBES.true_velocity]
                    .map(|q| Change::new(q, TUBES.per_pass, |value, v| value * v[TUBES.per_pass]))
                    .into(),
            )]
        },
    },
    Slip {
        id: "unit-factor",
        explanation: "A unit was not converted: hours or minutes stood for seconds, kJ for J, or W for kW. \
                      Carry the units through each step.",
        tolerance: CALCULATED,
        ways: |work| {
            let both_ways = |factors: &'static [f64]| factors.iter().flat_map(|&k| [k, 1.0 / k]);
            let rates: [&[Var]; 4] =
                [&[HOT.flow], &[COLD.flow], &[HOT.flow, COLD.flow], &[LONE.flow]];
            let energies: [&[Var]; 9] = [
                &[HOT.cp],
                &[COLD.cp],
                &[HOT.cp, COLD.cp],
                &[HOT.latent],
                &[COLD.latent],
                &[WALL.u],
                &[CORE.ua],
                &[CORE.duty],
                &[LONE.cp],
            ];
            let groups = rates
                .map(|group| (group, &[60.0, 3600.0][..]))
                .into_iter()
                .chain(energies.map(|group| (group, &[1000.0][..])));
            let givens = groups
                .filter(|(group, _)| group.iter().all(|&q| work.problem.given.get(q).is_some()))
                .flat_map(|(group, factors)| both_ways(factors).map(|k| work.scaled(group, k)));
            let duties =
                both_ways(&[3.6]).map(|k| Way::Steps(vec![Change::scaling(CORE.duty, [], k)]));
            givens
                .chain(duties)
                .chain(both_ways(&[60.0, 1000.0, 3600.0]).map(Way::Factor))
                .collect()
        },
    },
    Slip {
        id: "wrong-arrangement",
        explanation: "The chart or formula of another arrangement was used. Check the number of \
                      shells, and which streams are mixed.",
        tolerance: READ_OFF_A_CHART,
        ways: |work| {
            let shells = (2..=(work.problem.shells() + 1).clamp(4, 8)).map(Arrangement::shells);
            let others = Arrangement::main()
                .into_iter()
                .filter(|each| each.entry.counts.is_empty())
                .chain(shells)
                .filter(|_| work.case.has_arrangement());
            // Only the chart changes, so the tubes keep the count and the film that the real passes
            // give them.
            let real = [WALL.u, CORE.area].into_iter().filter(|&q| {
                work.problem.given.get(q).is_none()
                    && (work.problem.has_films()
                        || q == CORE.area && work.problem.given.get(TUBES.length).is_some())
            });
            others
                .map(|other| {
                    real.clone().fold(work.choosing(other.options()), |case, q| {
                        giving(case, q, work.right[q])
                    })
                })
                .map(|case| Way::Case(case.into()))
                .collect()
        },
    },
    Slip {
        id: "wrong-correlation",
        explanation: "Another correlation was used. Check Re and Pr against each one's range \
                      before choosing.",
        tolerance: CALCULATED,
        ways: |work| {
            let in_tubes = CORRELATIONS
                .iter()
                .map(|each| ("tube_correlation", each.keys[0]))
                .filter(|_| (work.problem.equipment.inner_duct)(work.problem).is_some());
            let outside = SHELL_METHODS
                .iter()
                .map(|method| ("shell_method", method.key))
                .filter(|_| work.right[SHELL_SIDE.nu] > 0.0);
            in_tubes
                .chain(outside)
                .map(|(key, choice)| Way::Case(work.choosing([(key, choice.into())]).into()))
                .collect()
        },
    },
    Slip {
        id: "early-rounding",
        explanation: "A value was rounded too early. Small differences magnify that, so keep four \
                      figures until the end.",
        tolerance: 0.003,
        ways: |work| {
            let scale = work.problem.units.scale(Kind::Temperature);
            let ends = Side::BOTH.map(Stream::on).into_iter().flat_map(|s| [s.inlet, s.outlet]);
            let degrees = [1.0, 5.0, 10.0].map(|step| {
                ends.clone()
                    .map(|q| {
                        Change::new(q, [], move |t, _| {
                            scale.to_si((scale.number(t) / step).round() * step)
                        })
                    })
                    .collect()
            });
            let figures = [1, 2].map(|digits| {
                [CORE.p, CORE.r, CORE.cr, CORE.ntu, CORE.effectiveness]
                    .map(|q| Change::new(q, [], move |x, _| Figure::plain(x, digits).si))
                    .into()
            });
            degrees.into_iter().chain(figures).map(Way::Steps).collect()
        },
    },
];

/// The ways of adding a scale's zero to one difference or another.
fn offsets(zero: f64, f: f64) -> Vec<Way> {
    let add = |q: Var| Change::new(q, [], move |value, _| value + zero);
    let stretch = |target: Var, [a, b]: [Var; 2]| {
        Change::new(target, [a, b], move |value, v| value * (1.0 + zero / (v[a] - v[b]).abs()))
    };
    let balances = Side::BOTH.map(Stream::on).map(|s| stretch(CORE.duty, [s.inlet, s.outlet]));
    let changes = [
        vec![Change::new(CORE.lmtd, ENDS, move |value, _| value + zero)],
        // On the true mean difference, F times the log-mean.
        vec![Change::new(CORE.lmtd, ENDS, move |value, _| value + zero / f)],
        ENDS.map(add).into(),
        balances.into(),
        vec![stretch(CORE.max_duty, [HOT.inlet, COLD.inlet])],
    ];
    changes.map(Way::Steps).into()
}

fn giving(mut case: Case, q: Var, si: f64) -> Case {
    if si.is_finite() {
        case.set(q.key(), &Units::exact(si, q.kind()));
    }
    case
}

impl Work<'_> {
    fn scaled(&self, givens: &[Var], factor: f64) -> Way {
        let scale = |case, &q: &Var| giving(case, q, self.problem.given[q] * factor);
        Way::Case(givens.iter().fold(self.case.clone(), scale).into())
    }

    /// The way in which `q` keeps its value from the operating point before.
    fn keeping(&self, q: Var) -> Option<Way> {
        let old = self.before?.get(q)?;
        Some(Way::Steps(vec![Change::new(q, [], move |_, _| old)]))
    }

    fn choosing(
        &self,
        options: impl IntoIterator<Item = (&'static str, serde_json::Value)>,
    ) -> Case {
        let mut case = self.case.clone();
        case.choose(options);
        case
    }
}
