//! Every instance of a component, with the words that name its variables.

use super::core::variables::Core;
use super::passage::variables::Passage;
use super::stream::variables::Stream;
use super::tubes::variables::Tubes;
use super::wall::variables::{HeatedTube, Wall};
use super::zone::variables::{Vapour, Zone};
use crate::arrangements::Side;
use crate::correlations::shell::{BellDelaware, Condensate, ShellGeometry};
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
    VAPOUR: Vapour {}
    CORE: Core {}
    WALL: Wall {}
    TUBES: Tubes {}
    SHELL: ShellGeometry {}
    BELL: BellDelaware {}
    CONDENSATE: Condensate {}
    LONE_TUBE: HeatedTube {}
}

pub const STREAMS: [Stream; 3] = [HOT, COLD, LONE];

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
