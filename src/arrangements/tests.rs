use super::arrangement::{Arrangement, Shell};
use super::flow::Flow;
use super::side::Side;
use super::{counterflow, crossflow, parallel};
use crate::numeric::log_mean;

/// Each relation by its name in the precise table.
fn flows() -> [(&'static str, Flow); 12] {
    let flow = |entry, min| Arrangement::of(entry).flow(Side::Cold, min);
    let exact = |shells, passes_per_shell, min| {
        Arrangement::shells(1)
            .with_shell(Shell { shells, passes_per_shell, exact: true })
            .flow(Side::Cold, min)
    };
    [
        ("counter", flow(&counterflow::ENTRY, Side::Hot)),
        ("parallel", flow(&parallel::ENTRY, Side::Hot)),
        ("1-2", exact(1, 2, Side::Hot)),
        ("3-6", exact(3, 2, Side::Hot)),
        ("1-3 tubes", exact(1, 3, Side::Cold)),
        ("1-3 shell", exact(1, 3, Side::Hot)),
        ("1-4 tubes", exact(1, 4, Side::Cold)),
        ("2-10 shell", exact(2, 5, Side::Hot)),
        ("unmixed", flow(&crossflow::UNMIXED, Side::Hot)),
        ("min mixed", flow(&crossflow::HOT_MIXED, Side::Hot)),
        ("max mixed", flow(&crossflow::COLD_MIXED, Side::Hot)),
        ("both mixed", flow(&crossflow::BOTH_MIXED, Side::Hot)),
    ]
}

fn flow(name: &str) -> Flow {
    flows().into_iter().find(|entry| entry.0 == name).unwrap().1
}

fn error(found: f64, right: f64) -> f64 {
    (found / right - 1.0).abs()
}

#[test]
fn effectiveness_and_f_match_the_precise_table() {
    let rows: Vec<_> = include_str!("../../tests/reference/precise.csv").lines().skip(1).collect();
    assert_eq!(rows.len(), flows().len() * 35);
    for row in rows {
        let (name, numbers) = row.split_once(',').unwrap();
        let flow = flow(name);
        let [ntu, cr, effectiveness, f] =
            numbers.split(',').map(|n| n.parse().unwrap()).collect::<Vec<f64>>()[..]
        else {
            panic!("{row}")
        };
        assert!(
            error(flow.effectiveness(ntu, cr), effectiveness) < 1e-12,
            "{row}: {}",
            flow.effectiveness(ntu, cr)
        );
        assert!(error(flow.correction(ntu, cr), f) < 1e-11, "{row}: {}", flow.correction(ntu, cr));
    }
}

#[test]
fn ntu_comes_back_from_effectiveness() {
    for (name, flow) in flows() {
        for ntu in [1e-8, 0.01, 0.9, 2.0] {
            for cr in [0.0, 1e-9, 0.4, 1.0 - 1e-12, 1.0] {
                let back = flow.ntu_from_effectiveness(flow.effectiveness(ntu, cr), cr);
                assert!(error(back, ntu) < 1e-11, "{name} {ntu} {cr}: {back}");
            }
        }
    }
}

#[test]
fn the_limit_divides_the_reachable_from_the_rest() {
    for (name, flow) in flows() {
        for cr in [0.1, 0.5, 1.0] {
            let (limit, _) = flow.limit(cr);
            assert!(flow.ntu_from_effectiveness(limit * 0.999, cr).is_finite(), "{name} {cr}");
            assert!(!flow.ntu_from_effectiveness(limit * 1.001, cr).is_finite(), "{name} {cr}");
        }
    }
    assert!(error(flow("1-2").limit(1.0).0, 2.0 - 2.0_f64.sqrt()) < 1e-14);
    assert!(error(flow("both mixed").limit(1.0).1, 2.983) < 1e-3);
}

#[test]
fn an_enormous_ntu_stays_bounded() {
    for (name, flow) in flows() {
        for ntu in [1e4, 1e9, 1e30] {
            for cr in [0.0, 1e-20, 0.5, 1.0] {
                assert!((0.49..=1.0).contains(&flow.effectiveness(ntu, cr)), "{name} {ntu} {cr}");
            }
        }
    }
    // Balanced unmixed crossflow falls short by 1/√(πN).
    let shortfall = 1.0 - flow("unmixed").effectiveness(1e8, 1.0);
    assert!(error(shortfall, (std::f64::consts::PI * 1e8).powf(-0.5)) < 1e-5);
}

#[test]
fn the_approximations_follow_their_formulas() {
    let shortcuts = |name, ntu, cr| (flow(name).theory.shortcuts)(flow(name), ntu, cr);
    assert!(
        error(shortcuts("unmixed", 1.0, 1.0)[0].1, 1.0 - ((-1.0_f64).exp() - 1.0).exp()) < 1e-14
    );
    assert!(error(shortcuts("1-2", 1.0, 0.5)[0].1, 0.9 - (-1.0_f64).exp()) < 1e-14);
    assert_eq!(shortcuts("counter", 5.1, 0.5), []);
    assert_eq!(shortcuts("counter", 1.0, 0.5).len(), 1);
}

#[test]
fn log_mean_is_smooth_through_equal_ends() {
    assert_eq!(log_mean(50.0, 50.0), 50.0);
    assert!(error(log_mean(50.0, 50.0 + 2e-9), 50.0 + 1e-9) < 1e-15);
    assert!(error(log_mean(20.0, 25.0), 22.40710058862275) < 1e-15);
}

#[test]
fn more_shells_are_offered_only_in_numbers_that_their_type_allows() {
    let offers: Vec<_> = Arrangement::all().flat_map(|each| each.with_more_shells(5)).collect();
    assert!(offers.len() > 10);
    for offer in offers {
        let options = offer.options().into_iter().map(|(key, value)| (key.into(), value)).collect();
        let (read, faults) = crate::components::Options::read(&options);
        assert!(faults.is_empty() && read.arrangement == offer, "{}: {faults:?}", offer.name());
    }
}
