//! Which method gives a two-phase film, and the variables that it works on.

use crate::arrangements::Side;
use crate::components::instances::{
    BOILING_SURFACE, DIAMETERS, INNER_FILM, OUTER_FILM, SHELL, TUBE_SIDE, TUBES, VAPOUR_FLOW,
};
use crate::components::problem::Problem;
use crate::components::stream::variables::Stream;
use crate::components::wall::films::Interest;
use crate::correlations::two_phase::{
    CHATO, COOPER, Film, LIU_WINTERTON, MOSTINSKI, Method, Place, ROHSENOW, STRATIFIED_OR_ANNULAR,
    Surface, TIER,
};
use crate::fluids::{Property, State};

impl Problem {
    pub fn is_in_tubes(&self, s: Stream) -> bool {
        self.passage_of(s) == TUBE_SIDE
    }

    pub fn surface_of(&self, s: Stream) -> Surface {
        if self.is_in_tubes(s) { INNER_FILM } else { OUTER_FILM }
    }

    pub fn has_reduced_pressure(&self, s: Stream) -> bool {
        self.substance(s).is_some()
            || self.stated().covers([s.pressure, s.phases().critical_pressure])
    }

    pub fn chosen_method(&self, s: Stream) -> Option<&'static Method> {
        s.side().pick(self.options.condensing_method, self.options.boiling_method)
    }

    /// Whether the method is for the face of the tubes that the stream is on.
    pub fn suits(&self, s: Stream, method: &Method) -> bool {
        method.place != if self.is_in_tubes(s) { Place::Outside } else { Place::Inside }
    }

    /// None unless the stream changes phase and its film is to be worked out.
    pub fn two_phase_method(&self, s: Stream) -> Option<&'static Method> {
        let (stated, is_inside, is_hot) =
            (self.stated(), self.is_in_tubes(s), s.side() == Side::Hot);
        let is_wanted = || {
            let has_data = self.interest()[usize::from(!is_inside)] > Interest::None
                && !stated.has(self.passage_of(s).h);
            has_data || is_hot && !is_inside || stated.has(self.surface_of(s).wall)
        };
        if self.is_single_phase(s.side()) || !self.has_films() || !is_wanted() {
            return None;
        }
        let has_tubes = stated.meets(DIAMETERS);
        let is_refrigerant = self
            .fluid(s)
            .is_some_and(|fluid| !fluid.is_water() && fluid.usual_state() != State::Liquid);
        let has_molar_mass = self.substance(s).is_some() || stated.has(s.molar_mass);
        Some(match (self.chosen_method(s), is_hot, is_inside, self.has_reduced_pressure(s)) {
            (Some(chosen), ..) if self.suits(s, chosen) => chosen,
            (_, true, false, _) => &TIER,
            (_, true, true, true) => &STRATIFIED_OR_ANNULAR,
            (_, true, true, false) => &CHATO,
            (_, false, true, true) if has_tubes && has_molar_mass => &LIU_WINTERTON,
            (_, false, _, true) if is_refrigerant => &COOPER,
            (_, false, _, true) => &MOSTINSKI,
            (_, false, _, false) => &ROHSENOW,
        })
    }

    /// Whether a given wall temperature fixes the duty, there being no other stream.
    pub fn is_driven_by_wall(&self, s: Stream) -> bool {
        let (given, other) = (self.given.known(), Stream::on(s.side().other()));
        self.isothermal(s.side()).is_some()
            && given.has(self.surface_of(s).wall)
            && self.is_single_phase(other.side())
            && !given.meets([other.inlet, other.outlet, other.mean])
    }

    pub fn film_of(&self, s: Stream) -> Film {
        let (own, stated) = (s.phases(), self.stated());
        let cp = if stated.has(own.liquid_cp) { own.liquid_cp } else { s.cp };
        let serves_vapour = self.zone_cp(s, true) == cp;
        let is_named =
            self.fluid_in_phase(s, false).is_some_and(|fluid| fluid.gives(Property::SpecificHeat));
        Film {
            h: self.passage_of(s).h,
            surface: self.surface_of(s),
            boiling: BOILING_SURFACE,
            vapour: VAPOUR_FLOW,
            cp: if serves_vapour { own.liquid_cp } else { cp },
            density: s.density,
            viscosity: s.viscosity,
            conductivity: s.conductivity,
            latent_heat: s.latent,
            vapour_density: own.vapour_density,
            surface_tension: own.surface_tension,
            pressure: s.pressure,
            critical_pressure: own.critical_pressure,
            molar_mass: s.molar_mass,
            has_cp: !serves_vapour && (is_named || stated.has(cp)),
            has_vapour_density: self.substance(s).is_some() || stated.has(own.vapour_density),
            flow: s.flow,
            changing_flow: s.flow * self.changing_share(s),
            qualities: self.qualities(s),
            diameter: if self.is_in_tubes(s) { TUBES.inner_diameter } else { TUBES.outer_diameter },
            length: TUBES.length,
            wetted: if self.has_zone_areas(s) {
                self.surface_of(s).wetted.into()
            } else {
                1.0.into()
            },
            tubes: TUBES.count,
            per_pass: TUBES.per_pass,
            tier: SHELL.tier,
            shells: f64::from(self.shells()),
        }
    }

    /// The heat that unit mass passes as it changes phase. Against a given wall, that includes the
    /// cooling of the condensate.
    pub fn effective_latent_heat(&self, s: Stream) -> crate::engine::Expr {
        match self.two_phase_method(s).filter(|_| self.is_driven_by_wall(s)) {
            Some(method) => self.film_of(s).latent_with(method.subcooling),
            None => s.latent.into(),
        }
    }
}
