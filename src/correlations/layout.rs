//! Tube layouts, and tube walls.

use crate::numeric::sort_by_number;

/// The angle between the rows of tubes and the flow.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Layout {
    Triangular,
    RotatedSquare,
    RotatedTriangular,
    Square,
}

impl Layout {
    pub const ALL: [Self; 4] =
        [Self::Triangular, Self::RotatedSquare, Self::RotatedTriangular, Self::Square];

    pub fn degrees(self) -> u32 {
        match self {
            Self::Triangular => 30,
            Self::RotatedSquare => 45,
            Self::RotatedTriangular => 60,
            Self::Square => 90,
        }
    }

    pub fn name(self) -> &'static str {
        match self {
            Self::Triangular => "triangular",
            Self::RotatedSquare => "rotated square",
            Self::RotatedTriangular => "rotated triangular",
            Self::Square => "square",
        }
    }

    pub fn is_triangular(self) -> bool {
        matches!(self, Self::Triangular | Self::RotatedTriangular)
    }

    /// In pitches: the spacing of the tubes in a row across the flow, and that of the rows along
    /// it.
    pub fn spacing(self) -> [f64; 2] {
        let (root_2, root_3) = (2_f64.sqrt(), 3_f64.sqrt());
        [[1.0, root_3 / 2.0], [root_2, root_2 / 2.0], [root_3, 0.5], [1.0, 1.0]][self as usize]
    }

    /// The places for tube centres within `radius` pitches of a central tube, nearest first, with
    /// the flow along y.
    pub fn places(self, radius: f64) -> Vec<[f64; 2]> {
        let [across, along] = self.spacing();
        let (columns, rows) = ((radius / across) as i32 + 1, (radius / along) as i32);
        let stagger = |row: i32| if self != Self::Square && row % 2 != 0 { 0.5 } else { 0.0 };
        let all = (-rows..=rows).flat_map(|row| {
            (-columns..=columns).map(move |column| {
                [(f64::from(column) + stagger(row)) * across, f64::from(row) * along]
            })
        });
        let mut places: Vec<_> = all.filter(|[x, y]| x.hypot(*y) <= radius + 1e-9).collect();
        sort_by_number(&mut places, |[x, y]| x * x + y * y);
        places
    }

    /// How many tubes have their centres within `radius` pitches of the axis, once the pass lanes
    /// are cleared.
    ///
    /// A lane takes the tubes within half a pitch of its partition plate. Two passes have one plate
    /// along the rows. Four or more have one across the rows too, with the rest spaced to give
    /// the passes equal areas.
    pub fn tube_count(self, radius: f64, passes: u32) -> u32 {
        let [across, along] = self.spacing();
        let is_quartered = passes >= 4 && passes.is_multiple_of(2);
        let bands = if is_quartered { passes / 2 } else { passes };
        let rows = (radius / along + 1e-9).floor() as i32;
        // The share of a circle that lies below a chord at this height, in radii.
        let below = |height: f64| {
            let h = height.clamp(-1.0, 1.0);
            0.5 + (h.asin() + h * (1.0 - h * h).sqrt()) / std::f64::consts::PI
        };
        let band = |height: f64| {
            if bands <= 2 {
                return bands - 1;
            }
            ((below(height.max(1e-9) / radius) * f64::from(bands)) as u32).min(bands - 1)
        };
        // A plate off the axis takes its nearest row or, in a rotated layout, the close rows on
        // both sides of it.
        let reach = if along < 0.8 { along } else { along / 2.0 };
        let mut own_band = band(0.0);
        let mut in_row = |row: i32| {
            let y = f64::from(row) * along;
            // The bands rise with the rows, so a plate is near only if the band above is a new one.
            let has_plate = own_band < bands - 1 && {
                let above = band(y + reach);
                let has_plate = above != own_band && band(y - reach) != above;
                own_band = if has_plate { own_band } else { above };
                has_plate
            };
            if bands.is_multiple_of(2) && y <= 0.5 || has_plate {
                return 0;
            }
            let stagger = if self != Self::Square && row % 2 != 0 { 0.5 } else { 0.0 };
            let within =
                |x: f64| (2.0 * (x / across + stagger + 1e-9).floor() + 1.0 - 2.0 * stagger) as u32;
            let half_chord = (radius * radius - y * y).max(0.0).sqrt();
            within(half_chord) - if is_quartered { within(half_chord.min(0.5)) } else { 0 }
        };
        (0..=rows).map(|row| in_row(row) * if row == 0 { 1 } else { 2 }).sum()
    }
}

pub const GAUGES: [u32; 2] = [7, 26];

/// The wall thickness of a Birmingham wire gauge within [`GAUGES`], from the table in the Python
/// library fluids.
pub fn gauge_thickness(gauge: f64) -> f64 {
    const MILS: [f64; 20] = [
        180., 165., 148., 134., 120., 109., 95., 83., 72., 65., 58., 49., 42., 35., 32., 28., 25.,
        22., 20., 18.,
    ];
    // Interpolating gives the thickness a slope, from which the solver learns that it depends on
    // the gauge.
    let place = (gauge - f64::from(GAUGES[0])).clamp(0.0, 19.0);
    let below = (place as usize).min(18);
    (MILS[below] + (MILS[below + 1] - MILS[below]) * (place - below as f64)) * 25.4e-6
}
