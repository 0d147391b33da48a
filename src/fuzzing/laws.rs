//! What every result must obey.

use crate::advice::{SheetReport, Status};
use crate::arrangements::Side;
use crate::case::Case;
use crate::components::stream::variables::Stream;
use crate::components::{COLD, CORE, DutyBasis, HOT, LONE, LONE_TUBE, Level, Problem};
use crate::engine::Values;
use crate::equipment::Listed;

pub fn assert_finite(shown: &str, case: &Case) {
    let is_bad = |text: &str| {
        text.split(|c: char| !c.is_ascii_alphabetic()).any(|word| word == "NaN" || word == "inf")
    };
    // A message may quote what was typed.
    if is_bad(&case.to_json()) {
        return;
    }
    assert_eq!(shown.split('<').find(|part| is_bad(part)), None, "{}", case.to_json());
}

/// Solves a case, and checks that it has a reason or else obeys the energy balance and the second
/// law.
pub fn lawful(case: &Case) -> SheetReport {
    let report = SheetReport::new(case);
    assert_finite(&report.to_json(), case);
    let has_reason = report.messages(0).iter().any(|message| message.level == Level::Error);
    assert!((report.status() == Status::Ok) != has_reason, "{}", case.to_json());
    for outcome in &report.outcomes {
        for solution in outcome.parts.iter().filter_map(|part| part.solution()) {
            if let Some(law) = broken_law(solution.problem(), &solution.values) {
                panic!("{law}: {}", case.to_json());
            }
        }
        for equation in report.sheet.equations.iter().filter(|_| outcome.status == Status::Ok) {
            let sides = [
                outcome.worked_value(equation.target),
                equation.formula.value(&|q| outcome.worked_value(q)),
            ];
            let is_broken =
                (sides[0] - sides[1]).abs() > 0.011 * sides[0].abs().max(sides[1].abs()) + 1e-5;
            assert!(!is_broken, "{sides:?} for {:?}: {}", equation.target, case.to_json());
        }
    }
    report
}

fn broken_law(problem: &Problem, v: &Values) -> Option<&'static str> {
    // Spare givens may each be 1 % off, and a change of a nanokelvin is lost in its temperatures.
    let misses =
        |heat: f64, rounding: f64| (heat - v[CORE.duty]).abs() > 0.031 * v[CORE.duty] + rounding;
    let unbalanced = |side: Side| {
        let (s, share) = (Stream::on(side), problem.useful_share(side).value(v));
        match problem.isothermal(side) {
            _ if problem.reading.duty_basis != DutyBasis::Balanced => false,
            None if problem.is_zoned(side) => {
                let change = s.passed(s.terminals().map(|end| end.enthalpy.into()));
                misses(share * v[s.flow] * change.value(v), 0.0)
            }
            Some(_) => {
                let heat = problem.changing_share(s) * problem.effective_latent_heat(s);
                // A quality next to 1 holds no change below its last bit.
                let last_bit = v[s.flow] * problem.effective_latent_heat(s).value(v) * f64::EPSILON;
                misses(share * v[s.flow] * heat.value(v), last_bit)
            }
            None => [v[s.capacity], v[s.flow] * v[s.cp]]
                .iter()
                .any(|rate| misses(share * rate * (v[s.ends().0] - v[s.ends().1]), rate * 1e-9)),
        }
    };
    let rate = v[LONE.flow] * v[LONE.cp];
    let uphill = [[HOT.outlet, COLD.inlet], [HOT.inlet, COLD.outlet], [HOT.inlet, COLD.inlet]]
        .iter()
        .any(|&[hot, cold]| v[hot] < v[cold] - 1e-6);
    let is_parallel = problem.options.arrangement.is_parallel();
    let laws = [
        (
            "energy balance",
            Side::BOTH.into_iter().any(unbalanced)
                || misses(rate * (v[LONE.outlet] - v[LONE.inlet]).abs(), rate * 1e-9),
        ),
        (
            "rate equation",
            misses(
                v[CORE.ua]
                    * if problem.is_stepwise() {
                        v[CORE.mean_difference]
                    } else {
                        v[CORE.f] * v[CORE.lmtd]
                    },
                0.0,
            ),
        ),
        (
            "second law",
            uphill
                || v[CORE.effectiveness] > 1.0
                || is_parallel && v[HOT.outlet] < v[COLD.outlet] - 1e-6,
        ),
        (
            "second law in a tube",
            (v[LONE_TUBE.wall] - v[LONE.outlet]) * (v[LONE.outlet] - v[LONE.inlet]).signum()
                < -1e-6
                && v[LONE.outlet] != v[LONE.inlet],
        ),
        ("range", v.iter().any(|(q, value)| !q.range().holds(value))),
    ];
    laws.into_iter().find(|law| law.1).map(|law| law.0)
}
