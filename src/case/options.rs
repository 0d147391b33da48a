//! The choices in a case, read into types.

use serde_json::{Map, Value};

use crate::arrangements::{Arrangement, Shell, Side};
use crate::components::stream::variables::Stream;
use crate::components::{AreaBasis, DutyBasis, Fluids, Options, STREAMS};
use crate::correlations::across::BANK_METHODS;
use crate::correlations::fin::{ANNULAR, FIN_SHAPES};
use crate::correlations::plate::PLATE_SURFACES;
use crate::correlations::shell::SHELL_METHODS;
use crate::correlations::tube::{CORRELATIONS, Correlation};
use crate::correlations::two_phase::{BOILING_METHODS, CONDENSING_METHODS, Method};
use crate::correlations::{Boundary, Layout, Metal};
use crate::fluids::{Fluid, STRONGEST_GLYCOL, TYPED};
use crate::text::listed;
use crate::units::System;

/// How many of [`OPTION_KEYS`], from the first, version 1 of the format has.
pub const FIRST_OPTIONS: usize = 15;

pub const OPTION_KEYS: [&str; 34] = [
    "arrangement",
    "shell_passes",
    "tube_passes",
    "tube_side",
    "pass_model",
    "area_basis",
    "duty_basis",
    "units",
    "hot_fluid",
    "cold_fluid",
    "fluid",
    "tube_correlation",
    "shell_method",
    "layout",
    "boundary",
    "shell_type",
    "condensing_method",
    "boiling_method",
    "zones",
    "hot_properties",
    "cold_properties",
    "properties",
    "rows",
    "hot_passes",
    "cold_passes",
    "hot_branches",
    "cold_branches",
    "bank_method",
    "plate_surface",
    "fin_shape",
    "fin_tip",
    "annulus_diameter",
    "tube_metal",
    "coefficient",
];

pub const MOST_SHELLS: u32 = 100;
const MOST_TUBE_PASSES: u32 = 1000;

/// An option that cannot be used.
#[derive(Clone, Debug, PartialEq)]
pub struct OptionError {
    pub keys: Vec<String>,
    pub text: String,
}

impl Options {
    /// Reads the options, with the default in place of each that is at fault.
    pub fn read(options: &Map<String, Value>) -> (Self, Vec<OptionError>) {
        let mut reader = Reader { options, errors: Vec::new() };
        let arrangement = reader.arrangement();
        let [hot, cold, lone] = STREAMS.map(|stream| reader.fluid(stream));
        let methods = SHELL_METHODS.iter().map(|&method| (method.key, method));
        let methods: Vec<_> = methods.chain([("condensation", SHELL_METHODS[0])]).collect();
        let layouts = ["30", "45", "60", "90"].into_iter().zip(Layout::ALL).collect::<Vec<_>>();
        let usual_fin = if arrangement.is_bank() { &ANNULAR } else { FIN_SHAPES[0] };
        let fin_shape = reader
            .text("fin_shape")
            .map(|_| reader.choice("fin_shape", &FIN_SHAPES.map(|each| (each.key, each))));
        let across = BANK_METHODS.iter().map(|&method| (method.key, Some(method)));
        let read = Self {
            arrangement,
            fin_shape: fin_shape.unwrap_or(usual_fin),
            has_insulated_tips: reader
                .choice("fin_tip", &[("corrected", false), ("insulated", true)]),
            plate_surface: reader
                .choice("plate_surface", &PLATE_SURFACES.map(|each| (each.key, each))),
            bank_method: reader.choice(
                "bank_method",
                &[("auto", None)].into_iter().chain(across).collect::<Vec<_>>(),
            ),
            uses_heated_perimeter: reader
                .choice("annulus_diameter", &[("hydraulic", false), ("heated", true)]),
            tube_metal: reader.choice(
                "tube_metal",
                &[("auto", None), ("steel", Some(Metal::Steel)), ("soft", Some(Metal::Soft))],
            ),
            measures_u: reader.choice("coefficient", &[("auto", false), ("measured", true)]),
            has_open_type: reader.text("shell_type").is_none(),
            fluids: Fluids { hot, cold, lone },
            has_open_passes: reader.text("tube_passes").is_none(),
            shell_method: reader.choice("shell_method", &methods),
            expects_condensation: reader
                .text("shell_method")
                .is_some_and(|text| text == "condensation"),
            condensing_method: reader.two_phase("condensing_method", CONDENSING_METHODS),
            boiling_method: reader.two_phase("boiling_method", BOILING_METHODS),
            has_shrouds: reader.choice("zones", &[("open", false), ("shrouded", true)]),
            layout: reader.choice("layout", &layouts),
            correlation: reader.correlation(),
            boundary: reader.choice(
                "boundary",
                &[("uniform-temperature", Boundary::Temperature), ("uniform-flux", Boundary::Flux)],
            ),
            tube_side: reader.choice("tube_side", &[("cold", Side::Cold), ("hot", Side::Hot)]),
            area_basis: reader.choice(
                "area_basis",
                &[
                    ("outer", AreaBasis::Outer),
                    ("inner", AreaBasis::Inner),
                    ("mean", AreaBasis::Mean),
                ],
            ),
            duty_basis: reader.choice(
                "duty_basis",
                &[
                    ("balanced", DutyBasis::Balanced),
                    ("mean", DutyBasis::Mean),
                    ("hot", DutyBasis::Of(Side::Hot)),
                    ("cold", DutyBasis::Of(Side::Cold)),
                ],
            ),
            units: reader.choice(
                "units",
                &[("auto", None), ("si", Some(System::Si)), ("us", Some(System::Us))],
            ),
        };
        for key in options.keys() {
            if !OPTION_KEYS.contains(&key.as_str())
                && reader.text(key).is_some_and(|text| text != "none")
            {
                reader.fail(&[key], format!("“{key}” is not an option in this version."));
            }
        }
        (read, reader.errors)
    }
}

struct Reader<'a> {
    options: &'a Map<String, Value>,
    errors: Vec<OptionError>,
}

impl Reader<'_> {
    fn fail(&mut self, keys: &[&str], text: String) {
        self.errors
            .push(OptionError { keys: keys.iter().map(ToString::to_string).collect(), text });
    }

    fn text(&self, key: &str) -> Option<String> {
        let value = self.options.get(key).filter(|value| !value.is_null())?;
        Some(value.as_str().map_or_else(
            || value.as_f64().map_or_else(|| value.to_string(), |number| number.to_string()),
            |text| text.trim().to_lowercase(),
        ))
        .filter(|t| !t.is_empty())
    }

    /// The chosen value; the first is the default.
    fn choice<T: Copy>(&mut self, key: &'static str, choices: &[(&str, T)]) -> T {
        let Some(text) = self.text(key) else { return choices[0].1 };
        choices
            .iter()
            .find(|choice| choice.0.eq_ignore_ascii_case(&text))
            .map(|choice| choice.1)
            .unwrap_or_else(|| {
                let names: Vec<_> = choices.iter().map(|choice| choice.0).collect();
                self.fail(
                    &[key],
                    format!(
                        "“{text}” is not a choice for {key}. Use one of: {}.",
                        names.join(", ")
                    ),
                );
                choices[0].1
            })
    }

    fn arrangement(&mut self) -> Arrangement {
        let main: Vec<_> =
            Arrangement::main().into_iter().map(|each| (each.entry.key, each)).collect();
        let (arrangement, exact) = (
            self.choice("arrangement", &main),
            self.choice("pass_model", &[("textbook", false), ("exact", true)]),
        );
        let types: Vec<_> =
            Arrangement::all().filter_map(|each| Some((each.shell_type()?.letter, each))).collect();
        let of_type = self.choice("shell_type", &types);
        let Some(usual) = of_type.shell().filter(|_| arrangement.shell().is_some()) else {
            return self.counts(arrangement);
        };
        let arrangement = of_type.with_shell(self.shell(usual.shells, exact));
        let Some(own) = arrangement.shell_type().filter(|_| !arrangement.has_theory()) else {
            return arrangement;
        };
        let (letter, counts) = (own.letter, listed(own.passes.iter().map(u32::to_string), "or"));
        if counts.is_empty() {
            let text = format!(
                "Each {letter} shell holds two shell passes, so their number must be even."
            );
            self.fail(&["shell_passes", "shell_type"], text);
        } else {
            let text = format!(
                "The {letter} shell has relations here for {counts} tube passes in each shell."
            );
            self.fail(&["tube_passes", "shell_type"], text);
        }
        of_type
    }

    /// The arrangement with the counts that are its own.
    fn counts(&mut self, usual: Arrangement) -> Arrangement {
        let mut counts = usual.counts.in_order();
        for (count, own) in counts.iter_mut().zip(usual.entry.counts) {
            *count = self.count(own.key, own.label, own.most).unwrap_or(*count);
        }
        // Where only the hot stream is said to divide, the cold one does not.
        if usual.is_double_pipe() && counts[0] > 1 && self.text("cold_branches").is_none() {
            counts[1] = 1;
        }
        let read = usual.with_counts(counts);
        let (least, most) = (counts[0].min(counts[1]), counts[0].max(counts[1]));
        let (rows, passes) = (read.counts.rows(), read.counts.passes());
        let fault = match () {
            () if usual.is_double_pipe() && !most.is_multiple_of(least) => {
                "One stream's branches must be a multiple of the other's."
            }
            () if usual.is_bank() && passes > 6 && !rows.is_multiple_of(passes) => {
                "With more than six passes, the rows must be a multiple of them."
            }
            () => return read,
        };
        self.fail(&usual.entry.counts.iter().map(|own| own.key).collect::<Vec<_>>(), fault.into());
        usual
    }

    fn correlation(&mut self) -> Option<&'static Correlation> {
        let text = self.text("tube_correlation").unwrap_or_default();
        let spelling = |each: &Correlation| {
            each.keys.iter().copied().find(|&key| key == text).unwrap_or(each.keys[0])
        };
        let named = CORRELATIONS.into_iter().map(|each| (spelling(each), Some(each)));
        self.choice(
            "tube_correlation",
            &[("auto", None)].into_iter().chain(named).collect::<Vec<_>>(),
        )
    }

    fn two_phase(
        &mut self,
        key: &'static str,
        methods: &[&'static Method],
    ) -> Option<&'static Method> {
        let named = methods.iter().map(|&method| (method.key, Some(method)));
        self.choice(key, &[("auto", None)].into_iter().chain(named).collect::<Vec<_>>())
    }

    fn fluid(&mut self, stream: Stream) -> Option<Fluid> {
        let (key, table) = (stream.fluid_key(), stream.table_key());
        let text = self.text(key).or_else(|| self.text(table).and(Some(TYPED.into())));
        let text = text.filter(|text| text != "none")?;
        if text == TYPED {
            let (fluid, fault) =
                Fluid::typed(self.options.get(table).and_then(Value::as_str).unwrap_or_default());
            fault.into_iter().for_each(|why| self.fail(&[table], why));
            return Some(fluid);
        }
        let fluid = Fluid::from_key(&text);
        if fluid.is_none() {
            let names: Vec<_> = Fluid::usual()
                .map(Fluid::key)
                .filter(|name| !name.contains("glycol") || name.ends_with("50"))
                .chain([TYPED.into()])
                .collect();
            self.fail(
                &[key],
                format!(
                    "“{text}” is not a fluid known here. Use one of: {}. A glycol may be up to \
                     {STRONGEST_GLYCOL} % strong.",
                    names.join(", ")
                ),
            );
        }
        fluid
    }

    fn count(&mut self, key: &str, label: &str, most: u32) -> Option<u32> {
        let number = self.text(key)?.parse::<f64>().ok();
        let count = number
            .filter(|n| n.fract() == 0.0 && (1.0..=f64::from(most)).contains(n))
            .map(|n| n as u32);
        if count.is_none() {
            self.fail(&[key], format!("{label} must be a whole number from 1 to {most}."));
        }
        count
    }

    fn shell(&mut self, usual: u32, exact: bool) -> Shell {
        let shells = self.count("shell_passes", "Shell passes", MOST_SHELLS).unwrap_or(usual);
        let passes =
            self.count("tube_passes", "Tube passes", MOST_TUBE_PASSES).unwrap_or(2 * shells);
        if !passes.is_multiple_of(shells) {
            let text = format!(
                "Tube passes are counted over all shells, and {passes} cannot be shared equally \
                 among {shells}. Use a multiple of {shells}, such as {}.",
                passes.next_multiple_of(2 * shells)
            );
            self.fail(&["tube_passes", "shell_passes"], text);
            return Shell::usual(shells);
        }
        Shell { shells, passes_per_shell: passes / shells, exact }
    }
}
