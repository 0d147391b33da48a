//! Writes SI numbers for a reader.

use std::fmt;

use super::{Kind, System, Unit};

/// The units a reader works in.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Units {
    pub system: System,
    /// Temperatures in K or °R rather than °C or °F.
    pub absolute: bool,
}

impl Units {
    /// The unit of a field that has no other, whatever its value.
    pub fn usual(self, kind: Kind) -> &'static str {
        match (kind, self.absolute, self.system) {
            (Kind::Temperature | Kind::Difference, true, System::Si) => "K",
            (Kind::Temperature | Kind::Difference, true, System::Us) => "°R",
            _ => kind.usual_unit(self.system),
        }
    }

    /// The unit to substitute into a formula.
    pub fn working(self, kind: Kind) -> &'static str {
        match kind {
            Kind::Temperature | Kind::Difference => self.usual(kind),
            _ => kind.working_unit(self.system),
        }
    }

    /// Text that reads back as this SI value, to all its digits.
    pub fn exact(si: f64, kind: Kind) -> String {
        format!(
            "{si:e} {}",
            if kind == Kind::Pressure {
                "Pa"
            } else {
                Self { system: System::Si, absolute: true }.working(kind)
            }
        )
    }

    /// The scale of the usual unit.
    pub fn scale(self, kind: Kind) -> Unit {
        Unit::of(self.usual(kind), kind)
    }

    /// A value in the usual unit, to `digits` figures.
    pub fn figure(self, si: f64, kind: Kind, digits: usize) -> Figure {
        Figure::new(si, kind, self.usual(kind), digits)
    }

    /// A result to four figures, in a unit that suits its size.
    pub fn show(self, si: f64, kind: Kind) -> Figure {
        let unit = match self.usual(kind) {
            "kW" if si.abs() < 1e3 => "W",
            "kW" if si.abs() >= 1e7 => "MW",
            unit => unit,
        };
        Figure::new(si, kind, unit, Figure::USUAL_DIGITS)
    }
}

/// A rounded number with its unit.
#[derive(Clone, Debug, PartialEq)]
pub struct Figure {
    /// Digits with a decimal point, grouped by thin spaces, and with a true minus sign.
    pub mantissa: String,
    /// The power of ten, where the number is too large or small to write out.
    pub power: Option<i32>,
    pub unit: &'static str,
    /// The SI value that these digits stand for.
    pub si: f64,
}

impl Figure {
    pub const USUAL_DIGITS: usize = 4;

    /// Rounds to `digits` significant figures. `unit` must be one of `kind`.
    pub fn new(si: f64, kind: Kind, unit: &'static str, digits: usize) -> Self {
        let scale = Unit::of(unit, kind);
        let number = scale.number(si);
        let scientific = format!("{:.*e}", digits.max(1) - 1, number.abs());
        let (lead, power) = scientific.split_once('e').unwrap_or(("0", "0"));
        let rounded = scientific.parse().unwrap_or(0.0_f64).copysign(number);
        let power: i32 = power.parse().unwrap_or(0);
        // Zeros at the end are kept only where they are figures of a rounded value: 402.0 for
        // 402.02, but 95 for 95.
        let is_exact = (rounded - number).abs() <= 1e-13 * (number.abs() + scale.zero);
        let (text, power) = match ((-4..7).contains(&power), is_exact) {
            (true, true) => (rounded.abs().to_string(), None),
            (true, false) => {
                (format!("{:.*}", (digits as i32 - 1 - power).max(0) as usize, rounded.abs()), None)
            }
            (false, true) => (lead.parse().unwrap_or(0.0_f64).to_string(), Some(power)),
            (false, false) => (lead.to_owned(), Some(power)),
        };
        let sign = if rounded < 0.0 { "−" } else { "" };
        Self {
            mantissa: format!("{sign}{}", grouped(&text)),
            power,
            unit,
            si: scale.to_si(rounded),
        }
    }

    /// Like [`Figure::new`], but keeps up to six figures where those are all the number has, as a
    /// typed one does.
    pub fn whole(si: f64, kind: Kind, unit: &'static str, digits: usize) -> Self {
        let longer = Self::new(si, kind, unit, digits.max(6));
        if (longer.si - si).abs() <= 1e-13 * si.abs() {
            longer
        } else {
            Self::new(si, kind, unit, digits)
        }
    }

    /// The figure as a person would type it.
    pub fn typed(&self) -> String {
        let power = self.power.map(|power| format!("e{power}")).unwrap_or_default();
        format!("{}{power} {}", self.mantissa.replace('−', "-").replace('\u{202f}', ""), self.unit)
            .trim()
            .into()
    }

    /// A pure number to `digits` figures.
    pub fn plain(value: f64, digits: usize) -> Self {
        Self::new(value, Kind::Number, "", digits)
    }

    /// The number without its unit.
    pub fn number(&self) -> String {
        let raise = |c: char| {
            c.to_digit(10).and_then(|d| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(d as usize)).unwrap_or('⁻')
        };
        match self.power {
            Some(power) => format!(
                "{}×10{}",
                self.mantissa,
                power.to_string().chars().map(raise).collect::<String>()
            ),
            None => self.mantissa.clone(),
        }
    }
}

impl fmt::Display for Figure {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let space = if self.unit.is_empty() { "" } else { "\u{a0}" };
        write!(f, "{}{space}{}", self.number(), self.unit)
    }
}

/// Sets five or more whole digits in threes. Thin spaces mean the same in every country, as commas
/// do not.
fn grouped(text: &str) -> String {
    let whole = text.find('.').unwrap_or(text.len());
    let mut out = String::new();
    for (i, c) in text.char_indices() {
        if whole > 4 && i > 0 && i < whole && (whole - i).is_multiple_of(3) {
            out.push('\u{202f}');
        }
        out.push(c);
    }
    out
}

impl Unit {
    /// One of the program's own units, parsed once.
    pub fn of(text: &'static str, kind: Kind) -> Self {
        thread_local!(static PARSED: std::cell::RefCell<Vec<(Kind, &'static str, Unit)>> = Default::default());
        PARSED.with_borrow_mut(|parsed| {
            if let Some(entry) = parsed.iter().find(|entry| entry.0 == kind && entry.1 == text) {
                return entry.2;
            }
            let unit = Self::parse(text, kind);
            debug_assert!(unit.is_ok(), "{text} is no unit of {kind:?}");
            let unit = unit.unwrap_or(Self::SI);
            parsed.push((kind, text, unit));
            unit
        })
    }
}
