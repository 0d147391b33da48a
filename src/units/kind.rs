//! The kinds of quantity, with the units each is offered and shown in.

/// Powers of mass, length, time, temperature and amount of substance.
pub type Dimension = [i32; 5];

pub struct Spec {
    name: &'static str,
    pub dimension: Dimension,
    /// The unit menu. It opens with the SI default, then the US default.
    pub menu: &'static [&'static str],
}

macro_rules! kinds {
    ($($kind:ident $name:literal $dimension:tt $menu:tt)*) => {
        /// What a value measures.
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Kind { $($kind),* }

        impl Kind {
            pub const ALL: &[Self] = &[$(Self::$kind),*];

            pub fn spec(self) -> &'static Spec {
                match self { $(Self::$kind => &Spec { name: $name, dimension: $dimension, menu: &$menu }),* }
            }
        }
    };
}

kinds! {
    Number        "a pure number"             [0, 0, 0, 0, 0]    ["", ""]
    Percentage    "a fraction"                [0, 0, 0, 0, 0]    ["%", "%"]
    Temperature   "temperature"               [0, 0, 0, 1, 0]    ["°C", "°F", "K", "°R"]
    Difference    "temperature difference"    [0, 0, 0, 1, 0]    ["°C", "°F", "K", "°R"]
    MassFlow      "flow"                      [1, 0, -1, 0, 0]   ["kg/s", "lb/h", "kg/min", "kg/h", "g/s", "t/h", "lb/s", "lb/min"]
    VolumeFlow    "volume flow"               [0, 3, -1, 0, 0]   ["L/s", "gpm", "L/min", "m³/s", "m³/h", "ft³/min"]
        NormalFlow    "normal volume flow"        [0, 3, -1, 0, 0]   ["Nm³/h", "scfm", "Sm³/h"]
    SpecificHeat  "specific heat"             [0, 2, -2, -1, 0]  ["J/(kg·K)", "Btu/(lb·°F)", "kJ/(kg·K)", "kcal/(kg·°C)"]
    Conductance   "power per degree"          [1, 2, -3, -1, 0]  ["W/K", "Btu/(h·°F)", "kW/K", "kcal/(h·°C)"]
    LatentHeat    "energy per mass"           [0, 2, -2, 0, 0]   ["kJ/kg", "Btu/lb", "J/kg", "kcal/kg"]
    Power         "heat rate"                 [1, 2, -3, 0, 0]   ["kW", "Btu/h", "W", "MW", "kJ/h", "kcal/h", "Btu/s", "MMBtu/h"]
    Coefficient   "heat-transfer coefficient" [1, 0, -3, -1, 0]  ["W/(m²·K)", "Btu/(h·ft²·°F)", "kW/(m²·K)", "kcal/(h·m²·°C)"]
    Resistance    "fouling resistance"        [-1, 0, 3, 1, 0]   ["m²·K/W", "h·ft²·°F/Btu", "m²·K/kW", "h·m²·°C/kcal"]
    Area          "area"                      [0, 2, 0, 0, 0]    ["m²", "ft²", "cm²", "in²"]
    Length        "length"                    [0, 1, 0, 0, 0]    ["m", "ft", "cm", "mm", "in"]
    Diameter      "length"                    [0, 1, 0, 0, 0]    ["mm", "in", "cm", "m", "ft"]
    Velocity      "velocity"                  [0, 1, -1, 0, 0]   ["m/s", "ft/s", "cm/s", "ft/min"]
    Density       "density"                   [1, -3, 0, 0, 0]   ["kg/m³", "lb/ft³", "g/cm³", "lb/gal"]
    Viscosity     "dynamic viscosity"         [1, -1, -1, 0, 0]  ["Pa·s", "lb/(ft·h)", "mPa·s", "cP", "lb/(ft·s)"]
        Diffusivity   "kinematic viscosity"       [0, 2, -1, 0, 0]   ["cSt", "ft²/s", "m²/s"]
    Conductivity  "thermal conductivity"      [1, 1, -3, -1, 0]  ["W/(m·K)", "Btu/(h·ft·°F)", "kcal/(h·m·°C)"]
    Pressure      "pressure"                  [1, -1, -2, 0, 0]  ["kPa", "psia", "Pa", "MPa", "bar", "barg", "atm", "psig"]
    MassFlux      "mass flux"                 [1, -2, -1, 0, 0]  ["kg/(m²·s)", "lb/(h·ft²)"]
    Acceleration  "acceleration"              [0, 1, -2, 0, 0]   ["m/s²", "ft/h²"]
    PressureDrop  "pressure drop"             [1, -1, -2, 0, 0]  ["kPa", "psi", "Pa", "bar", "mbar"]
    Kelvin        "absolute temperature"      [0, 0, 0, 1, 0]    ["K", "°R"]
    TotalResistance    "thermal resistance"        [-1, -2, 3, 1, 0]  ["K/W", "h·°F/Btu", "K/kW"]
    HeatFlux      "heat flux"                 [1, 0, -3, 0, 0]   ["W/m²", "Btu/(h·ft²)"]
    SurfaceTension "surface tension"          [1, 0, -2, 0, 0]   ["N/m", "lbf/ft", "mN/m"]
    PerDegree     "inverse temperature"       [0, 0, 0, -1, 0]   ["1/K", "1/°F"]
    Energy        "energy"                    [1, 2, -2, 0, 0]   ["kJ", "Btu"]
    Time          "time"                      [0, 0, 1, 0, 0]    ["h", "h"]
    Mass          "mass"                      [1, 0, 0, 0, 0]    ["kg", "lb"]
    MolarFlow     "molar flow"                [0, 0, -1, 0, 1]   ["kmol/h", "lbmol/h", "mol/s"]
    MolarMass     "molar mass"                [1, 0, 0, 0, -1]   ["g/mol", "lb/lbmol"]
    MolarHeat     "molar specific heat"       [1, 2, -2, -1, -1] ["J/(mol·K)", "Btu/(lbmol·°F)"]
    GasConstant   "gas constant"              [1, 2, -2, -1, -1] ["J/(mol·K)", "ft·lbf/(lbmol·°R)"]
    MolarEnthalpy "molar enthalpy"            [1, 2, -2, 0, -1]  ["kJ/mol", "Btu/lbmol"]
    MassPerForce  "conversion of mass to force" [0, 0, 0, 0, 0]  ["kg·m/(N·s²)", "ft·lb/(lbf·h²)"]
    PerLength     "number per length"         [0, -1, 0, 0, 0]   ["m⁻¹", "ft⁻¹", "in⁻¹", "cm⁻¹"]
    Volume        "volume"                    [0, 3, 0, 0, 0]    ["m³", "ft³", "L"]
    MomentumFlux  "momentum flux"             [1, -1, -2, 0, 0]  ["kg/(m·s²)", "lb/(ft·s²)"]
}

impl Kind {
    pub fn name(self) -> &'static str {
        self.spec().name
    }

    pub fn is_dimensionless(self) -> bool {
        self.spec().dimension == [0; 5]
    }

    /// The unit that results are shown in.
    pub fn usual_unit(self, system: System) -> &'static str {
        self.spec().menu[usize::from(system == System::Us)]
    }

    /// The unit used inside a formula, chosen so that the numbers multiply out with no conversion
    /// factor. A pressure keeps the unit that tables are read in, so a formula that multiplies by one
    /// takes it as a [`Self::PressureDrop`].
    pub fn working_unit(self, system: System) -> &'static str {
        let (si, us) = match self {
            Self::Percentage => ("", ""),
            Self::VolumeFlow => ("m³/s", "ft³/h"),
            Self::NormalFlow => ("Nm³/s", "Nft³/h"),
            Self::Diffusivity => ("m²/s", "ft²/h"),
            Self::LatentHeat => ("J/kg", "Btu/lb"),
            Self::Power => ("W", "Btu/h"),
            Self::SurfaceTension => ("N/m", "lb/h²"),
            Self::Energy => ("J", "Btu"),
            Self::MomentumFlux => ("kg/(m·s²)", "lb/(ft·h²)"),
            Self::Time => ("s", "h"),
            Self::MolarFlow => ("mol/s", "lbmol/h"),
            Self::MolarMass => ("kg/mol", "lb/lbmol"),
            Self::MolarEnthalpy => ("J/mol", "Btu/lbmol"),
            Self::Diameter => ("m", "ft"),
            Self::Velocity => ("m/s", "ft/h"),
            Self::PressureDrop => ("Pa", "lbf/ft²"),
            _ => return self.usual_unit(system),
        };
        if system == System::Us { us } else { si }
    }

    pub(super) fn example(self) -> String {
        if self.is_dimensionless() {
            "0.5".into()
        } else {
            format!("20 {}", self.usual_unit(System::Si))
        }
    }

    pub(super) fn advice(self) -> String {
        if self.is_dimensionless() {
            return "Type a plain number or a percentage.".into();
        }
        format!("Use {}, {} or the like.", self.usual_unit(System::Si), self.usual_unit(System::Us))
    }
}

/// A family of units.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum System {
    #[default]
    Si,
    Us,
}

impl System {
    /// As the option `units` names it.
    pub fn key(self) -> &'static str {
        match self {
            Self::Si => "si",
            Self::Us => "us",
        }
    }
}
