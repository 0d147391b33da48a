use super::shell::{BANDS, bank_fits};

fn error(found: f64, right: f64) -> f64 {
    (found / right - 1.0).abs()
}

#[test]
fn a_layout_keeps_its_tubes_a_pitch_apart() {
    use crate::correlations::Layout::*;
    for (layout, within_one_pitch) in
        [(Triangular, 7), (RotatedTriangular, 7), (Square, 5), (RotatedSquare, 5)]
    {
        assert_eq!(layout.places(1.0).len(), within_one_pitch);
        assert!(layout.places(3.0)[1..].iter().all(|[x, y]| x.hypot(*y) > 1.0 - 1e-12));
    }
}

#[test]
fn the_tube_bank_fits_join_up_from_band_to_band() {
    use crate::correlations::Layout::*;
    for fit in [Triangular, RotatedSquare, Square].into_iter().flat_map(bank_fits) {
        for (re, pair) in BANDS.into_iter().zip(fit.bands.windows(2)) {
            let [below, above] = [pair[0], pair[1]].map(|[scale, slope]| scale * re.powf(slope));
            assert!(error(below, above) < 0.06, "{pair:?}");
        }
    }
}

#[test]
fn tube_counts_agree_with_phadke_s() {
    use crate::correlations::Layout::*;
    for line in include_str!("../../tests/reference/tube-counts.csv").lines().skip(1) {
        let [degrees, radius, passes, right] =
            line.split(',').map(|cell| cell.parse().unwrap()).collect::<Vec<f64>>()[..]
        else {
            panic!()
        };
        let layout = [Triangular, RotatedSquare, RotatedTriangular, Square]
            .into_iter()
            .find(|each| each.degrees() == degrees as u32)
            .unwrap();
        let count = f64::from(layout.tube_count(radius, passes as u32));
        // Up to four passes the lanes are the same. Beyond, the outer lanes can fall on other rows.
        let lanes = if passes <= 4.0 { 0.0 } else { f64::max(4.0, 0.01 * right) };
        assert!((count - right).abs() <= lanes, "{line}: {count}");
    }
}
