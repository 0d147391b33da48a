//! Every instance of a component, with the words that name its variables.

use super::core::variables::Core;
use super::fin::variables::FinnedSurface;
use super::hairpin::variables::Hairpins;
use super::nozzle::variables::Nozzles;
use super::passage::variables::Passage;
use super::plate::variables::{Channels, Pack};
use super::stream::variables::{Phases, Stream};
use super::tubes::variables::Tubes;
use super::wall::variables::{HeatedTube, Limits, Wall};
use super::zone::variables::{Curves, Zone, ZoneFilm};
use crate::arrangements::Side;
use crate::correlations::across::BankGeometry;
use crate::correlations::fin::Fin;
use crate::correlations::shell::{BellDelaware, ShellGeometry};
use crate::correlations::two_phase::{BoilingSurface, Surface, VapourFlow};
use crate::engine::{Var, instances};

instances! {
    HOT: Stream {
        key: "hot.", name: "hot", sub: "h",
        changing: "condensing", changes: "condenses", passed: "given up",
    }
    COLD: Stream {
        key: "cold.", name: "cold", sub: "c",
        changing: "boiling", changes: "boils", passed: "taken up",
    }
    /// The one stream of a single tube.
    LONE: Stream {
        key: "", name: "", sub: "",
        changing: "saturation", changes: "changes phase", passed: "passed",
    }
    HOT_PHASES: Phases { key: "hot.", name: "hot", sub: "h", changing: "condensing" }
    COLD_PHASES: Phases { key: "cold.", name: "cold", sub: "c", changing: "boiling" }
    TUBE_SIDE: Passage {
        key: "tube.", name: "tube", sub: "t", face: "i", v: "v",
        speed: "The mean speed in the tubes. Given with no count, it chooses the tubes per pass.",
    }
    SHELL_SIDE: Passage {
        key: "shell.", name: "shell", sub: "s", face: "o", v: "v_s",
        speed: "The speed across the bundle at the shell's axis, or along an annulus.",
    }
    /// The inside of a single tube.
    BORE: Passage {
        key: "", name: "", sub: "", face: "", v: "v",
        speed: "The mean speed of the stream.",
    }
    SUPERHEAT: Zone { key: "superheat", name: "desuperheating", sub: "sup" }
    CONDENSING: Zone { key: "condensing", name: "condensing", sub: "con" }
    SUBCOOL: Zone { key: "subcool", name: "subcooling", sub: "sub" }
    PREHEAT: Zone { key: "preheat", name: "preheating", sub: "pre" }
    BOILING: Zone { key: "boiling", name: "boiling", sub: "boil" }
    SUPERHEATER: Zone { key: "superheater", name: "superheating", sub: "sh" }
    SUPERHEAT_FILM: ZoneFilm { key: "superheat", name: "desuperheating", sub: "sup" }
    SUBCOOL_FILM: ZoneFilm { key: "subcool", name: "subcooling", sub: "sub" }
    PREHEAT_FILM: ZoneFilm { key: "preheat", name: "preheating", sub: "pre" }
    SUPERHEATER_FILM: ZoneFilm { key: "superheater", name: "superheating", sub: "sh" }
    CURVES: Curves {}
    CORE: Core {}
    WALL: Wall {}
    TUBES: Tubes {}
    SHELL: ShellGeometry {}
    BELL: BellDelaware {}
    OUTER_FILM: Surface { key: "shell", face: "outer", wall: "w", film: "f" }
    INNER_FILM: Surface { key: "tube", face: "inner", wall: "w,i", film: "f,i" }
    BOILING_SURFACE: BoilingSurface {}
    VAPOUR_FLOW: VapourFlow {}
    LONE_TUBE: HeatedTube {}
    LIMITS: Limits {}
    /// The channels of a pack of plates. In any other unit, only their allowed drops are used.
    HOT_SIDE: Passage {
        key: "hot.", name: "hot", sub: "h", face: "h", v: "v_h",
        speed: "The mean speed in a channel.",
    }
    COLD_SIDE: Passage {
        key: "cold.", name: "cold", sub: "c", face: "c", v: "v_c",
        speed: "The mean speed in a channel.",
    }
    HOT_CHANNELS: Channels { name: "hot", sub: "h" }
    COLD_CHANNELS: Channels { name: "cold", sub: "c" }
    PLATE: Pack {}
    /// Outside the tubes, or on a surface that stands alone.
    FIN: Fin { key: "fin.", name: "fin", sub: "f" }
    INNER_FIN: Fin { key: "tube.fin.", name: "inner fin", sub: "fi" }
    FINNED: FinnedSurface {}
    BANK: BankGeometry {}
    HAIRPIN: Hairpins {}
    TUBE_NOZZLES: Nozzles { name: "tube", sub: "t" }
    SHELL_NOZZLES: Nozzles { name: "shell", sub: "s" }
}

pub const STREAMS: [Stream; 3] = [HOT, COLD, LONE];

/// The hot stream's and then the cold stream's, each along its flow.
pub const ZONES: [Zone; 6] = [SUPERHEAT, CONDENSING, SUBCOOL, PREHEAT, BOILING, SUPERHEATER];
pub const ZONE_FILMS: [ZoneFilm; 4] =
    [SUPERHEAT_FILM, SUBCOOL_FILM, PREHEAT_FILM, SUPERHEATER_FILM];

/// Either one says that there are tubes.
pub const DIAMETERS: [Var; 2] = [TUBES.inner_diameter, TUBES.outer_diameter];

/// The four terminal temperatures.
pub const TEMPERATURES: [Var; 4] = [HOT.inlet, HOT.outlet, COLD.inlet, COLD.outlet];

impl Stream {
    pub fn on(side: Side) -> Self {
        side.pick(HOT, COLD)
    }

    /// A stream that stands alone counts as the cold one, whose phase it never changes.
    pub fn side(self) -> Side {
        if self.flow == HOT.flow { Side::Hot } else { Side::Cold }
    }

    pub fn phases(self) -> Phases {
        self.side().pick(HOT_PHASES, COLD_PHASES)
    }

    /// Before its change of phase, during it and after it.
    pub fn zones(self) -> [Zone; 3] {
        self.side().pick([SUPERHEAT, CONDENSING, SUBCOOL], [PREHEAT, BOILING, SUPERHEATER])
    }

    /// The option that holds its typed table of properties.
    pub fn table_key(self) -> &'static str {
        if self.flow == LONE.flow {
            "properties"
        } else {
            self.side().pick("hot_properties", "cold_properties")
        }
    }

    /// The warmer end, then the cooler end.
    pub fn ends(self) -> (Var, Var) {
        self.side().pick((self.inlet, self.outlet), (self.outlet, self.inlet))
    }

    /// The option that names its fluid.
    pub fn fluid_key(self) -> &'static str {
        if self.flow == LONE.flow { "fluid" } else { self.side().pick("hot_fluid", "cold_fluid") }
    }
}

/// Some variables share a field, as a volume flow does that of the mass flow.
pub trait Field {
    /// The variable whose field this one is typed in.
    fn field(self) -> Var;
    /// The variables that may be typed in this one's field, itself first.
    fn spellings(self) -> Vec<Var>;
}

impl Field for Var {
    fn field(self) -> Var {
        STREAMS
            .iter()
            .flat_map(|stream| stream.stand_ins())
            .find(|pair| pair.0 == self)
            .map_or(self, |pair| pair.1)
    }

    fn spellings(self) -> Vec<Var> {
        let others =
            STREAMS.iter().flat_map(|stream| stream.stand_ins()).filter(|pair| pair.1 == self);
        [self].into_iter().chain(others.map(|pair| pair.0)).collect()
    }
}
