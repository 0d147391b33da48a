//! The variables of a stream.

use crate::engine::{Definition, Var, variables};
use crate::fluids::Property;

variables! {
    pub struct Stream {
        saturation = Definition::new(
            "{key}saturation", "{changing} temperature", "T_{sub},sat", Temperature, Absolute,
        )
            .input("The temperature at which the {name} stream {changes}. Leave its inlet and \
                    outlet blank if it stays there.");
        inlet = Definition::new(
            "{key}inlet", "{name} inlet temperature", "T_{sub},in", Temperature, Absolute,
        )
            .input("The temperature at which the stream enters.");
        outlet = Definition::new(
            "{key}outlet", "{name} outlet temperature", "T_{sub},out", Temperature, Absolute,
        )
            .input("The mixed temperature at which the stream leaves.");
        mean = Definition::new(
            "{key}mean_temperature", "{name} mean temperature", "T_{sub},m", Temperature, Absolute,
        )
        .input("The bulk temperature that a named fluid's properties are taken at. Give it where \
                the inlet and outlet are not known.");
        change = Definition::new(
            "{key}change", "{name} temperature change", "ΔT_{sub}", Difference, NotNegative,
        )
        .input("How far the stream's temperature falls or rises, as a positive number.");
        enthalpy_change = Definition::new(
            "{key}enthalpy_change", "{name} enthalpy change", "Δh_{sub}", LatentHeat, Positive,
        )
        .input("The heat that unit mass loses or gains from inlet to outlet, as from a table.");
        molar_mass = Definition::new(
            "{key}molar_mass", "{name} molar mass", "M_{sub}", MolarMass, Positive,
        )
        .typical(0.029)
        .input("Turns molar values into those by mass. With a pressure, it gives the density of \
                an ideal gas.");
        molar_flow = Definition::new(
            "{key}molar_flow", "{name} molar flow", "n_{sub}", MolarFlow, Positive,
        )
        .output();
        molar_cp = Definition::new(
            "{key}molar_cp", "{name} molar specific heat", "C_p,{sub}", MolarHeat, Positive,
        )
        .output();
        molar_enthalpy = Definition::new(
            "{key}molar_enthalpy_change", "{name} molar enthalpy change", "ΔH_{sub}",
            MolarEnthalpy, Positive,
        )
        .output();
                wall = Definition::new(
            "{key}mean_wall_temperature", "{name} mean wall temperature", "T_{sub},w", Temperature,
            Absolute,
        )
            .output();
        cp = Definition::new("{key}cp", "{name} specific heat", "c_p,{sub}", SpecificHeat, Positive)
            .input("The heat that warms unit mass by one degree; for water about 4180 J/(kg·K).");
        latent = Definition::new(
            "{key}latent_heat", "{name} latent heat", "λ_{sub}", LatentHeat, Positive,
        )
            .can_swamp()
            .input("The heat to condense or boil unit mass, which turns the duty into a flow.");
        density = Definition::new("{key}density", "{name} density", "ρ_{sub}", Density, Positive)
            .typical(950.0)
            .input("Mass per volume, needed for velocities and pressure drops.");
        pressure = Definition::new("{key}pressure", "{name} pressure", "p_{sub}", Pressure, Positive)
            .input("The absolute pressure of a named fluid; one atmosphere if left blank.");
        viscosity =
            Definition::new("{key}viscosity", "{name} viscosity", "μ_{sub}", Viscosity, Positive)
            .typical(6e-4)
            .input("The viscosity at the stream's mean temperature. A kinematic one will do once \
                    the density is known.");
        wall_viscosity = Definition::new(
            "{key}wall_viscosity", "{name} viscosity at the wall", "μ_{sub},w", Viscosity, Positive,
        )
            .typical(4e-4)
            .input("The viscosity at the wall's temperature, which corrects some correlations. \
                    For a named liquid it is found.");
        conductivity = Definition::new(
            "{key}conductivity", "{name} conductivity", "k_{sub}", Conductivity, Positive,
        )
            .typical(0.6)
            .input("The fluid's thermal conductivity at its mean temperature.");
        volume_flow = Definition::new(
            "{key}volume_flow", "{name} volume flow", "V̇_{sub}", VolumeFlow, Positive,
        )
            .output();
                normal_flow = Definition::new(
            "{key}normal_flow", "{name} normal volume flow", "V̇_{sub},N", NormalFlow, Positive,
        )
            .output();
        inlet_density = Definition::new(
            "{key}inlet_density", "{name} density at the inlet", "ρ_{sub},in", Density, Positive,
        );
        kinematic_viscosity = Definition::new(
            "{key}kinematic_viscosity", "{name} kinematic viscosity", "ν_{sub}", Diffusivity,
            Positive,
        )
            .output();
        kinematic_wall_viscosity = Definition::new(
            "{key}kinematic_wall_viscosity", "{name} kinematic viscosity at the wall", "ν_{sub},w",
            Diffusivity, Positive,
        )
            .output();
        flow = Definition::new("{key}flow", "{name} flow rate", "ṁ_{sub}", MassFlow, Positive)
            .input("The mass that flows in unit time. A volume flow at the inlet will do once \
                    the density is known.");
        capacity = Definition::new(
            "{key}capacity", "{name} capacity rate", "C_{sub}", Conductance, Positive,
        )
            .input("Flow times specific heat: the heat rate that changes the stream by one \
                    degree.");
        duty = Definition::new("{key}duty", "heat {passed}", "Q_{sub}", Power, Positive)
            .output();
    }
}

variables! {
    /// What a stream needs besides, where it changes phase or its specific heat varies.
    pub struct Phases {
        inlet_quality = Definition::new(
            "{key}inlet_quality", "{name} inlet quality", "x_{sub},in", Number, Ratio,
        )
        .optional()
        .input("The share of vapour by mass where the stream enters, from 0 to 1.");
        outlet_quality = Definition::new(
            "{key}outlet_quality", "{name} outlet quality", "x_{sub},out", Number, Ratio,
        )
        .optional()
        .input("The share of vapour by mass where the stream leaves, from 0 to 1.");
        range = Definition::new(
            "{key}saturation_range", "{changing} range", "ΔT_{sub},sat", Difference, Positive,
        )
        .typical(4.0)
        .input("For a mixture: how far its temperature moves from where {changing} starts to \
                where it ends.");
        vapour_cp = Definition::new(
            "{key}vapour_cp", "{name} vapour specific heat", "c_p,{sub}v", SpecificHeat, Positive,
        )
        .typical(2000.0)
        .input("The specific heat of the vapour, where it is above saturation.");
        liquid_cp = Definition::new(
            "{key}liquid_cp", "{name} liquid specific heat", "c_p,{sub}l", SpecificHeat, Positive,
        )
        .typical(4200.0)
        .input("The specific heat of the liquid, where it is below saturation.");
        vapour_density = Definition::new(
            "{key}vapour_density", "{name} vapour density", "ρ_{sub}v", Density, Positive,
        )
        .typical(3.0)
        .input("That of the saturated vapour. The stream's plain properties are its liquid's.");
        vapour_viscosity = Definition::new(
            "{key}vapour_viscosity", "{name} vapour viscosity", "μ_{sub}v", Viscosity, Positive,
        )
        .typical(1.2e-5)
        .input("Needed for the vapour's pressure drop, and for its film above saturation.");
        vapour_conductivity = Definition::new(
            "{key}vapour_conductivity", "{name} vapour conductivity", "k_{sub}v", Conductivity,
            Positive,
        )
        .typical(0.025)
        .input("Needed for the vapour's film above saturation.");
        surface_tension = Definition::new(
            "{key}surface_tension", "surface tension", "σ", SurfaceTension, Positive,
        )
        .typical(0.05)
        .input("Needed for Rohsenow's correlation and Zuber's critical flux.");
        critical_pressure = Definition::new(
            "{key}critical_pressure", "{name} critical pressure", "p_{sub},cr", Pressure, Positive,
        )
        .typical(2e7)
        .input("With the stream's own pressure, it is all that some two-phase correlations need.");
        inlet_enthalpy = Definition::new(
            "{key}inlet_enthalpy", "{name} inlet enthalpy", "h_{sub},in", LatentHeat, Any,
        );
        outlet_enthalpy = Definition::new(
            "{key}outlet_enthalpy", "{name} outlet enthalpy", "h_{sub},out", LatentHeat, Any,
        );
        liquid_enthalpy = Definition::new(
            "{key}liquid_enthalpy", "enthalpy of the {name} saturated liquid", "h_{sub},f",
            LatentHeat, Any,
        );
        weighted_film = Definition::new(
            "{key}weighted_h", "{name} stream's weighted film coefficient", "h_{sub},w",
            Coefficient, Positive,
        )
        .output();
    }
}

impl Stream {
    pub fn property(self, property: Property) -> Var {
        match property {
            Property::SpecificHeat => self.cp,
            Property::Density => self.density,
            Property::Viscosity => self.viscosity,
            Property::Conductivity => self.conductivity,
        }
    }

    pub fn properties(self) -> [Var; 4] {
        Property::ALL.map(|property| self.property(property))
    }

    /// Each variable that is typed in the field of another, with that other.
    pub fn stand_ins(self) -> [(Var, Var); 7] {
        [
            (self.volume_flow, self.flow),
            (self.normal_flow, self.flow),
            (self.kinematic_viscosity, self.viscosity),
            (self.kinematic_wall_viscosity, self.wall_viscosity),
            (self.molar_flow, self.flow),
            (self.molar_cp, self.cp),
            (self.molar_enthalpy, self.enthalpy_change),
        ]
    }
}
