//! What the registry must say of an arrangement.

use serde_json::Value;

use super::counts::{Count, Counts};
use super::flow::{Ends, Flow, Theory};
use super::side::Side;
use super::sketch::{Icon, Sketch};
use crate::checked::Checked;
use crate::text::listed;

/// Equal shells in series, with the streams running counter to each other from shell to shell.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Shell {
    pub shells: u32,
    pub passes_per_shell: u32,
    /// Whether an even pass count gets its own relation rather than the 1-2 one.
    pub exact: bool,
}

impl Shell {
    /// So many shells, with two tube passes in each.
    pub const fn usual(shells: u32) -> Self {
        Self { shells, passes_per_shell: 2, exact: false }
    }

    pub fn tube_passes(self) -> u32 {
        self.shells * self.passes_per_shell
    }
}

/// What the hardware is, which decides how the film outside the tubes is found.
pub enum Body {
    DoublePipe,
    Shell(ShellType),
    /// With the streams that are mixed.
    Crossflow(&'static [Side]),
    /// Rows of tubes with a stream across them.
    Bank,
    Plates,
}

impl Body {
    /// What the picker calls this sort of equipment.
    pub fn label(&self) -> &'static str {
        match self {
            Self::DoublePipe => "Double pipe",
            Self::Shell(_) => "Shell and tube",
            Self::Crossflow(_) => "Crossflow",
            Self::Bank => "Tube bank",
            Self::Plates => "Plates",
        }
    }
}

/// The baffle that may run along a shell's axis. It halves the flow area.
#[derive(Clone, Copy, PartialEq)]
pub enum Lengthwise {
    None,
    /// It parts two of the textbook's shell passes.
    BetweenPasses,
    /// Each path runs out above it and back below it, within one shell pass.
    WithinPass,
}

pub struct ShellType {
    /// TEMA's letter, which is the value of the option `shell_type`.
    pub letter: &'static str,
    /// The tube passes in one shell that it has relations for; empty for any number.
    pub passes: &'static [u32],
    /// Where each equal share of the shell stream enters and leaves, as shares of the length.
    pub paths: &'static [[f64; 2]],
    pub baffle: Lengthwise,
}

impl ShellType {
    /// How many of the textbook's shell passes one shell holds.
    fn passes_held(&self) -> u32 {
        if self.baffle == Lengthwise::BetweenPasses { 2 } else { 1 }
    }
}

/// The temperatures in one shell at a share of its length: the shell stream's, then each pass's.
/// They run from 0 at the tube inlet to 1 at the shell inlet. The first pass enters at the far end.
pub type Trace = Box<dyn Fn(f64) -> Vec<f64>>;

/// How the temperatures inside are found. Each function takes UA over each stream's capacity rate.
pub enum Inside {
    /// The difference changes exponentially from end to end.
    SinglePass,
    /// From the tube passes, and the NTUs of the shell stream and the tube stream.
    Passes(fn(u32, f64, f64) -> Trace),
    /// The hot and cold temperatures, from 0 at the cold inlet to 1 at the hot inlet, from the hot
    /// and cold NTUs and the shares of the hot and cold paths.
    Field(fn([f64; 2], [f64; 2]) -> [f64; 2]),
    /// The streams divide. This takes the stream in the tubes, and the hot and cold NTUs of one
    /// shell. The text says what the strands run along.
    Strands(&'static str, fn(Arrangement, Side, [f64; 2]) -> Vec<Strand>),
}

/// One part of a stream, from where it starts to where it joins the others.
pub struct Strand {
    pub side: Side,
    /// Places from 0 to 1, each with its temperature, from 0 at the cold inlet to 1 at the hot.
    pub points: Vec<[f64; 2]>,
    pub label: Option<String>,
}

pub struct Entry {
    /// The value of the option `arrangement`.
    pub key: &'static str,
    /// What the picker calls it.
    pub label: &'static str,
    /// What a sentence calls it. A shell's pass counts go before this.
    pub name: &'static str,
    pub body: Body,
    /// None or two.
    pub counts: &'static [Count],
    /// The relation that holds when this stream has the smaller capacity rate.
    pub theory: fn(Arrangement, Side) -> &'static Theory,
    pub inside: Inside,
    pub icon: Icon,
    /// Draws it, and returns the height of the drawing.
    pub sketch: fn(&mut Sketch, Arrangement) -> f64,
    pub source: &'static str,
    #[cfg_attr(not(test), allow(dead_code))]
    pub checked: Checked,
}

/// How the streams are led past each other.
#[derive(Clone, Copy)]
pub struct Arrangement {
    pub entry: &'static Entry,
    /// One pass through one shell where there is no shell.
    pub(super) passes: Shell,
    /// The value of each of its entry's counts.
    pub counts: Counts,
}

impl PartialEq for Arrangement {
    fn eq(&self, other: &Self) -> bool {
        self.is_like(*other) && self.passes == other.passes && self.counts == other.counts
    }
}

impl Arrangement {
    /// With the usual passes.
    pub fn of(entry: &'static Entry) -> Self {
        let passes = match &entry.body {
            Body::Shell(own) => Shell::usual(own.passes_held()),
            _ => Shell { passes_per_shell: 1, ..Shell::usual(1) },
        };
        let counts = [0, 1].map(|i| entry.counts.get(i).map_or(1, |count| count.usual));
        Self { entry, passes, counts: Counts::new(counts) }
    }

    pub fn with_counts(self, counts: [u32; 2]) -> Self {
        Self { counts: Counts::new(counts), ..self }
    }

    /// The same type of shell with other passes.
    pub fn with_shell(self, passes: Shell) -> Self {
        Self { passes, ..self }
    }

    /// Whether they differ in their passes at most.
    pub fn is_like(self, other: Self) -> bool {
        std::ptr::eq(self.entry, other.entry)
    }

    /// The relation that holds when `tube` is in the tubes and `min` has the smaller capacity rate.
    pub fn flow(self, tube: Side, min: Side) -> Flow {
        let theory = (self.entry.theory)(self, min);
        let shells = if theory.ends == Ends::Corrected { self.passes.shells } else { 1 };
        Flow {
            theory,
            shells,
            passes: self.passes.passes_per_shell,
            min,
            counts: self.counts,
            min_in_tubes: tube == min,
        }
    }

    pub fn ends(self) -> Ends {
        self.flow(Side::Cold, Side::Hot).ends()
    }

    /// Those with up to `most` more shells that can be solved.
    pub fn with_more_shells(self, most: u32) -> impl Iterator<Item = Self> {
        let more = move |shell: Shell| {
            (1..=most)
                .map(move |added| self.with_shell(Shell { shells: shell.shells + added, ..shell }))
        };
        self.shell().into_iter().flat_map(more).filter(|other| other.has_theory())
    }

    pub fn is_parallel(self) -> bool {
        self.ends() == Ends::Parallel
    }

    pub fn is_double_pipe(self) -> bool {
        matches!(self.entry.body, Body::DoublePipe)
    }

    pub fn is_bank(self) -> bool {
        matches!(self.entry.body, Body::Bank)
    }

    pub fn is_crossflow(self) -> bool {
        matches!(self.entry.body, Body::Crossflow(_))
    }

    pub fn is_plates(self) -> bool {
        matches!(self.entry.body, Body::Plates)
    }

    /// Into how many branches of a double pipe the stream divides.
    pub fn branches(self, side: Side) -> u32 {
        if self.is_double_pipe() { self.counts.of(side) } else { 1 }
    }

    /// The shells that there are to see, and the tube passes in each.
    pub fn casings(self) -> Shell {
        let held = self.shell_type().map_or(1, ShellType::passes_held);
        let Shell { shells, passes_per_shell, exact } = self.passes;
        Shell { shells: shells.div_ceil(held), passes_per_shell: passes_per_shell * held, exact }
    }

    pub fn is_mixed(self, side: Side) -> bool {
        matches!(self.entry.body, Body::Crossflow(mixed) if mixed.contains(&side))
    }

    pub fn shell_type(self) -> Option<&'static ShellType> {
        if let Body::Shell(shell_type) = &self.entry.body { Some(shell_type) } else { None }
    }

    pub fn shell(self) -> Option<Shell> {
        self.shell_type().map(|_| self.passes)
    }

    /// Whether it has relations for its number of tube passes.
    pub fn has_theory(self) -> bool {
        self.shell_type().is_none_or(|own| {
            self.passes.shells.is_multiple_of(own.passes_held())
                && (own.passes.is_empty() || own.passes.contains(&self.passes.passes_per_shell))
        })
    }

    /// Tube passes over all shells, or those of a bank.
    pub fn tube_passes(self) -> u32 {
        if self.is_bank() { self.counts.passes() } else { self.passes.tube_passes() }
    }

    /// The name as it stands in a sentence.
    pub fn name(self) -> String {
        let name = self.entry.name;
        if let Some(shell) = self.shell() {
            return format!("{}-{} {name}", shell.shells, shell.tube_passes());
        }
        let counted = |(own, count): (&Count, u32)| {
            let ending = match count {
                1 => "",
                _ if own.noun.ends_with('w') => "s",
                _ => "es",
            };
            format!("{count} {}{ending}", own.noun)
        };
        match listed(self.entry.counts.iter().zip(self.counts.in_order()).map(counted), "and") {
            counts if counts.is_empty() => name.into(),
            counts => format!("{name} with {counts}"),
        }
    }

    /// The name with any article that it needs.
    pub fn in_a_sentence(self) -> String {
        let is_a_thing = self.shell().is_some() || !self.entry.counts.is_empty();
        format!("{}{}", if is_a_thing { "a " } else { "" }, self.name())
    }

    /// The options of a case that select it. A null one is to be removed.
    pub fn options(self) -> Vec<(&'static str, Value)> {
        let letter = self.shell_type().map(|own| own.letter).filter(|&letter| letter != "E");
        let mut options =
            vec![("arrangement", self.entry.key.into()), ("shell_type", letter.into())];
        if let Some(shell) = self.shell() {
            options.extend([
                ("shell_passes", shell.shells.into()),
                ("tube_passes", shell.tube_passes().into()),
            ]);
        }
        let counts = self.entry.counts.iter().zip(self.counts.in_order());
        options.extend(counts.map(|(own, count)| (own.key, count.into())));
        options
    }

    pub fn draw(self, sketch: &mut Sketch) -> f64 {
        (self.entry.sketch)(sketch, self)
    }
}
