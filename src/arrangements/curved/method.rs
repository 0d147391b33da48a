//! Which integration an arrangement takes.

use super::crossflow;
use super::path::{Conductance, Path};
use super::shells::Shells;
use super::single_pass::SinglePass;
use crate::arrangements::arrangement::{Arrangement, Body};
use crate::arrangements::flow::Ends;
use crate::arrangements::side::Side;

impl Arrangement {
    /// What these paths need in it, given what they need in a single pass. None if no area will do.
    pub fn conductance(
        self,
        tube: Side,
        paths: &[Path; 2],
        single: &SinglePass,
    ) -> Option<Conductance> {
        let least = single.conductance?;
        // While either stream hardly changes, every arrangement is within rounding of this.
        let changes: f64 = paths.iter().map(|path| (path.at(1.0) - path.at(0.0)).abs()).product();
        let product_of_ntus = changes * least.total().powi(2);
        match &self.entry.body {
            _ if self.ends() != Ends::Corrected => Some(least),
            _ if product_of_ntus < 1e-3 => Some(least.times(1.0 + product_of_ntus / 6.0)),
            Body::Crossflow([_, _]) => crossflow::both_mixed(paths),
            Body::Crossflow(mixed) => {
                crossflow::in_strips(paths, mixed.first().copied(), least.total())
            }
            Body::Bank if self.counts.passes() == 1 => {
                crossflow::in_strips(paths, None, least.total())
            }
            Body::Bank => Shells { paths, tube }.in_series(self.counts.passes(), single),
            Body::Shell(_) | Body::DoublePipe | Body::Plates => {
                Shells { paths, tube }.in_series(self.passes.shells, single)
            }
        }
    }

    /// Whether that is only the nearest case: E shells with two passes, or unmixed crossflow.
    pub fn is_integrated_as_another(self) -> bool {
        let is_odd = self.shell().is_some_and(|shell| shell.passes_per_shell % 2 == 1);
        let is_divided = self.shell_type().is_some_and(|own| own.paths.len() > 1);
        self.ends() == Ends::Corrected && (is_odd || is_divided || !self.entry.counts.is_empty())
    }

    /// Whether it can be rated stepwise at any size. With both streams mixed, the duty peaks.
    pub fn suits_steps(self) -> bool {
        !self.is_integrated_as_another() && !Side::BOTH.iter().all(|&side| self.is_mixed(side))
    }
}
