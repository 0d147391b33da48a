//! Guesses where a loop will end from where it ended the last few times. Along a sweep that is
//! mostly so close that the loop only has to confirm it.

use std::cell::Cell;

const ORDERS: usize = 7;

#[derive(Default)]
pub struct Trend {
    /// The last value, its change from the one before, the change in that change, and so on.
    differences: [Cell<f64>; ORDERS],
    known: Cell<usize>,
}

impl Trend {
    /// The value to try after `last`, from the polynomial that would have foretold `last` best.
    /// Values that follow no trend give `last` itself.
    pub fn after(&self, last: f64) -> f64 {
        let mut sum = self.differences[0].get();
        if (last - sum).abs() > 1e-9 * last.abs() {
            self.known.set(0);
        }
        let (mut next, mut least_miss, mut order) = (last, f64::INFINITY, 1);
        while order < self.known.get().min(ORDERS) {
            let difference = self.differences[order].get();
            if difference.abs() < 0.5 * least_miss {
                (next, least_miss) = (sum, difference.abs());
            }
            sum += difference;
            order += 1;
        }
        next
    }

    pub fn record(&self, mut value: f64) {
        for difference in &self.differences {
            value -= difference.replace(value);
        }
        self.known.set(self.known.get().min(ORDERS) + 1);
    }
}

#[test]
fn a_smooth_run_is_foretold_and_a_jump_is_not_followed() {
    let (trend, at) = (Trend::default(), |i: i32| (1.0 + f64::from(i) / 500.0).ln() + 1.0);
    assert_eq!(trend.after(3.0), 3.0);
    (0..9).for_each(|i| trend.record(at(i)));
    assert!((trend.after(at(8)) - at(9)).abs() < 1e-12);
    trend.record(5.0);
    assert_eq!(trend.after(5.0), 5.0);
    assert_eq!(trend.after(7.0), 7.0);
}
