//! The choices in a case, as types.

use crate::arrangements::{Arrangement, Side};
use crate::correlations::across::BankMethod;
use crate::correlations::fin::FinShape;
use crate::correlations::plate::PlateSurface;
use crate::correlations::shell::ShellMethod;
use crate::correlations::tube::Correlation;
use crate::correlations::two_phase::Method;
use crate::correlations::{Boundary, Layout, Metal};
use crate::fluids::Fluid;
use crate::units::System;

/// The surface of the tubes that U and the area refer to.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AreaBasis {
    Outer,
    Inner,
    Mean,
}

/// Which duty to use when measurements give one for each stream.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DutyBasis {
    /// The two must agree.
    Balanced,
    Mean,
    Of(Side),
}

/// The fluid of each stream, where one is named.
#[derive(Clone, Copy, PartialEq)]
pub struct Fluids {
    pub hot: Option<Fluid>,
    pub cold: Option<Fluid>,
    pub lone: Option<Fluid>,
}

impl Fluids {
    #[inline(always)]
    pub fn has_any(&self) -> bool {
        self.hot.is_some() || self.cold.is_some() || self.lone.is_some()
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Options {
    pub fluids: Fluids,
    /// None for the automatic choice.
    pub correlation: Option<&'static Correlation>,
    pub shell_method: &'static ShellMethod,
    /// Whether `shell_method` is `condensation`, which no stream in one phase can use.
    pub expects_condensation: bool,
    /// None for the automatic choice.
    pub condensing_method: Option<&'static Method>,
    pub boiling_method: Option<&'static Method>,
    /// Whether shrouds put the zones in counterflow order.
    pub has_shrouds: bool,
    /// None for the automatic choice.
    pub bank_method: Option<&'static BankMethod>,
    pub plate_surface: &'static PlateSurface,
    /// That of the fins outside the tubes.
    pub fin_shape: &'static FinShape,
    pub has_insulated_tips: bool,
    /// Whether the film in an annulus is based on its heated perimeter alone, as Kern has it.
    pub uses_heated_perimeter: bool,
    /// None where the conductivity is to say.
    pub tube_metal: Option<Metal>,
    pub layout: Layout,
    pub boundary: Boundary,
    pub arrangement: Arrangement,
    /// Whether the count of tube passes is a default.
    pub has_open_passes: bool,
    /// Whether the type of shell is.
    pub has_open_type: bool,
    pub tube_side: Side,
    pub area_basis: AreaBasis,
    pub duty_basis: DutyBasis,
    /// Whether U is that which the measurements give, with the films there only to compare with it.
    pub measures_u: bool,
    /// The system to show results in; without one, that of the typed values.
    pub units: Option<System>,
}
