use super::fluid::{Fluid, Property};

fn error(found: f64, right: f64) -> f64 {
    (found / right - 1.0).abs()
}

#[test]
fn fluids_are_within_half_a_percent_of_coolprop() {
    let rows: Vec<_> = include_str!("../../tests/reference/fluids.csv").lines().skip(1).collect();
    assert_eq!(rows.len(), 325);
    for row in rows {
        let (key, numbers) = row.split_once(',').unwrap();
        let numbers: Vec<f64> = numbers.split(',').map(|n| n.parse().unwrap()).collect();
        let fluid = Fluid::from_key(key).unwrap();
        for (property, right) in Property::ALL.into_iter().zip(&numbers[2..]) {
            assert!(
                error(fluid.property(property, numbers[0], numbers[1]), *right) < 0.005,
                "{row}: {property:?}"
            );
        }
    }
}
