//! Typeset mathematics and prose, independent of how they are rendered.

use crate::engine::Expr;
use crate::engine::expr::{Function, Notation, Operator};
use crate::units::Figure;

#[derive(Clone, Debug, PartialEq)]
pub enum Math {
    /// A symbol as `base_subscript`.
    Symbol(String),
    Number(Figure),
    /// Text as a person typed it.
    Typed(String),
    /// A sign such as + or ×.
    Sign(&'static str),
    /// Multiplication shown by setting symbols side by side.
    Beside,
    Row(Vec<Math>),
    Fraction(Box<[Math; 2]>),
    Power(Box<[Math; 2]>),
    Root(Box<Math>),
    /// Between an opening and a closing bracket.
    Fenced([char; 2], Box<Math>),
    /// A function's name, written as a symbol is, and its bracketed arguments.
    Call(String, Vec<Math>),
    /// The sum over k from 1 to infinity.
    Series(Box<Math>),
}

/// A sentence with symbols in it.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Text(String);

impl Text {
    /// From text in which each symbol stands between dollar signs.
    pub fn new(marked: &str) -> Self {
        Self(marked.into())
    }

    /// One after another, with no sentence twice.
    pub fn joined(texts: &[&Self]) -> Self {
        let mut sentences = Vec::new();
        for sentence in texts.iter().flat_map(|text| text.0.trim_end_matches('.').split(". ")) {
            if !sentences.contains(&sentence) {
                sentences.push(sentence);
            }
        }
        Self(sentences.join(". ") + ".")
    }

    /// The same, with `start` before it.
    pub fn after(&self, start: &str) -> Self {
        Self([start, &self.0].concat())
    }

    pub fn push(&mut self, marked: &str) {
        self.0.push_str(marked);
    }

    /// The whole sentence, with `words` applied to the prose and `math` to each symbol.
    pub fn render(&self, words: impl Fn(&str) -> String, math: impl Fn(&Math) -> String) -> String {
        let part = |(i, part): (usize, &str)| {
            if i % 2 == 0 { words(part) } else { math(&Math::Symbol(part.into())) }
        };
        self.0.split('$').enumerate().map(part).collect()
    }
}

/// How tightly an expression holds together, loosest first.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
enum Binding {
    Sum,
    Product,
    Fraction,
    Atom,
}

impl Math {
    fn bracketed(self) -> Self {
        Self::Fenced(['(', ')'], Box::new(self))
    }

    fn constant(number: f64) -> Self {
        Self::Number(Figure::plain(number, 12))
    }

    /// Typesets `expr`, with `leaf` giving what stands for each quantity and each named part.
    pub fn of(expr: &Expr, leaf: &impl Fn(&Expr) -> Self) -> Self {
        Self::bound(expr, leaf).0
    }

    fn bound(expr: &Expr, leaf: &impl Fn(&Expr) -> Self) -> (Self, Binding) {
        let whole = |part: &Expr| Self::of(part, leaf);
        let at_least = |part: &Expr, least: Binding| match Self::bound(part, leaf) {
            (math, binding) if binding < least => math.bracketed(),
            (math, _) => math,
        };
        match expr {
            Expr::Number(number) => {
                (Self::constant(*number), if *number < 0.0 { Binding::Sum } else { Binding::Atom })
            }
            Expr::Pi => (Self::Symbol("π".into()), Binding::Atom),
            Expr::Lookup(table) => match &table.notation {
                Notation::Call(name) => (
                    Self::Call(name.clone(), table.arguments.iter().map(whole).collect()),
                    Binding::Fraction,
                ),
                Notation::Series { factor, function, terms } => {
                    let [first, second] = terms.each_ref().map(|x| {
                        Self::Call((*function).into(), vec![Self::Symbol("k".into()), whole(x)])
                    });
                    let series =
                        Self::Series(Box::new(Self::Row(vec![first, Self::Beside, second])));
                    (Self::Row(vec![whole(factor), Self::Beside, series]), Binding::Sum)
                }
            },
            Expr::Variable(_) | Expr::Argument(_) | Expr::Named(_) | Expr::Constant(..) => {
                let math = leaf(expr);
                let binding = match &math {
                    Self::Number(figure) if figure.mantissa.starts_with('−') => Binding::Sum,
                    Self::Number(figure) if !figure.unit.is_empty() || figure.power.is_some() => {
                        Binding::Product
                    }
                    _ => Binding::Atom,
                };
                (math, binding)
            }
            Expr::Unary(Function::Neg, x) => {
                (Self::Row(vec![Self::Sign("−"), at_least(x, Binding::Product)]), Binding::Sum)
            }
            Expr::Unary(Function::Sqrt, x) => (Self::Root(Box::new(whole(x))), Binding::Fraction),
            Expr::Unary(Function::Ceil, x) => {
                (Self::Fenced(['⌈', '⌉'], Box::new(whole(x))), Binding::Atom)
            }
            Expr::Unary(function, x) => {
                let name = match function {
                    Function::Ln => "ln",
                    Function::Exp => "exp",
                    Function::Log10 => "log_10",
                    Function::Sin => "sin",
                    Function::Cos => "cos",
                    Function::Tan => "tan",
                    Function::Tanh => "tanh",
                    Function::Acos => "arccos",
                    Function::Round => "round",
                    Function::Coth => "coth",
                    // These three have signs of their own, above.
                    Function::Neg | Function::Sqrt | Function::Ceil => "",
                };
                (Self::Call(name.into(), vec![whole(x)]), Binding::Fraction)
            }
            Expr::Binary(operator, pair) => {
                let [a, b] = &**pair;
                match operator {
                    Operator::Add => (
                        Self::Row(vec![whole(a), Self::Sign("+"), at_least(b, Binding::Product)]),
                        Binding::Sum,
                    ),
                    Operator::Sub => (
                        Self::Row(vec![whole(a), Self::Sign("−"), at_least(b, Binding::Product)]),
                        Binding::Sum,
                    ),
                    Operator::Mul => {
                        // The reader's own names may be words, which need a sign between them.
                        let is_counted = matches!(a, Expr::Variable(_))
                            && matches!(leaf(a), Self::Number(_))
                            || expr.has_arguments();
                        let [a, b] = [a, b].map(|part| at_least(part, Binding::Product));
                        let sign = if b.starts_with_number() || a.ends_with_value() || is_counted {
                            Self::Sign("×")
                        } else {
                            Self::Beside
                        };
                        (Self::Row(vec![a, sign, b]), Binding::Product)
                    }
                    Operator::Min | Operator::Max => {
                        let name = if *operator == Operator::Min { "min" } else { "max" };
                        (Self::Call(name.into(), vec![whole(a), whole(b)]), Binding::Fraction)
                    }
                    Operator::Div => {
                        (Self::Fraction(Box::new([whole(a), whole(b)])), Binding::Fraction)
                    }
                    Operator::Pow => (
                        Self::Power(Box::new([at_least(a, Binding::Atom), whole(b)])),
                        Binding::Fraction,
                    ),
                }
            }
        }
    }

    fn starts_with_number(&self) -> bool {
        match self {
            Self::Number(_) | Self::Fraction(_) => true,
            Self::Row(parts) => parts.first().is_some_and(Self::starts_with_number),
            Self::Power(pair) => pair[0].starts_with_number(),
            _ => false,
        }
    }

    /// Whether it ends in a measured number, as opposed to a symbol or a whole coefficient such as
    /// the 2 of 2P.
    fn ends_with_value(&self) -> bool {
        match self {
            Self::Number(figure) => {
                !figure.unit.is_empty() || figure.mantissa.contains('.') || figure.power.is_some()
            }
            Self::Row(parts) => {
                parts.last().is_some_and(Self::ends_with_value) || parts.contains(&Self::Sign("×"))
            }
            _ => false,
        }
    }
}
