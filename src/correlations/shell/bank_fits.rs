//! Taborek's fits for an ideal tube bank, as in pychemqt's `shellTube.py`.

use crate::correlations::layout::Layout;

/// One of Taborek's fits for an ideal tube bank: c₁ (1.33 / (pitch / D))^c Re^c₂, with c = c₃ / (1
/// + 0.14 Re^c₄).
pub struct BankFit {
    /// c₁ and c₂ for Re below each of [`BANDS`], and above the last.
    pub bands: [[f64; 2]; 5],
    /// c₃ and c₄.
    pub exponent: [f64; 2],
}

pub const BANDS: [f64; 4] = [10.0, 100.0, 1e3, 1e4];

/// The fits for j and for f. The 60° layout shares those of 30°.
pub fn bank_fits(layout: Layout) -> [BankFit; 2] {
    let fit = |bands, exponent| BankFit { bands, exponent };
    match layout {
        Layout::Triangular | Layout::RotatedTriangular => [
            fit(
                [[1.4, -0.667], [1.36, -0.657], [0.593, -0.477], [0.321, -0.388], [0.321, -0.388]],
                [1.45, 0.519],
            ),
            fit(
                [[48.0, -1.0], [45.1, -0.973], [4.57, -0.476], [0.486, -0.152], [0.372, -0.123]],
                [7.0, 0.5],
            ),
        ],
        // Many reprints have 0.498 for 1.498, which would make j fall to a third between Re 10 and
        // 100.
        Layout::RotatedSquare => [
            fit(
                [[1.55, -0.667], [1.498, -0.656], [0.73, -0.5], [0.37, -0.396], [0.37, -0.396]],
                [1.93, 0.5],
            ),
            fit(
                [[32.0, -1.0], [26.2, -0.913], [3.5, -0.476], [0.333, -0.136], [0.303, -0.126]],
                [6.59, 0.52],
            ),
        ],
        Layout::Square => [
            fit(
                [[0.97, -0.667], [0.9, -0.631], [0.408, -0.46], [0.107, -0.266], [0.37, -0.395]],
                [1.187, 0.37],
            ),
            fit(
                [[35.0, -1.0], [32.1, -0.963], [6.09, -0.602], [0.0815, 0.022], [0.391, -0.148]],
                [6.3, 0.378],
            ),
        ],
    }
}
