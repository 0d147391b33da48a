//! Renders mathematics as MathML.

use super::latex::escape;
use super::math::{Math, Text};

/// A `<math>` element to stand inside a line of text.
pub fn inline(math: &Math) -> String {
    format!("<math>{}</math>", element(math))
}

/// A sentence as HTML.
pub fn sentence(text: &Text) -> String {
    text.render(escape, inline)
}

/// One `<math>` element for each side of an equation, so that a long one can break at its equals
/// signs.
pub fn line(sides: &[Math]) -> String {
    let side = |(i, math)| {
        let equals = if i == 0 { "" } else { r#"<mo lspace="0">=</mo>"# };
        format!(r#"<math displaystyle="true">{equals}{}</math>"#, element(math))
    };
    sides.iter().enumerate().map(side).collect()
}

fn symbol(symbol: &str) -> String {
    let (base, subscript) =
        symbol.split_once('_').map_or((symbol, None), |(base, subscript)| (base, Some(subscript)));
    let dotted = |letter| {
        format!(r#"<mover accent="true"><mi>{letter}</mi><mo stretchy="false">˙</mo></mover>"#)
    };
    let base = match base {
        "ṁ" => dotted('m'),
        "V̇" => dotted('V'),
        "UA" => "<mrow><mi>U</mi><mi>A</mi></mrow>".into(),
        _ => match base.strip_prefix('Δ') {
            Some(rest) => format!(r#"<mrow><mi mathvariant="normal">Δ</mi><mi>{rest}</mi></mrow>"#),
            None => format!("<mi>{base}</mi>"),
        },
    };
    subscript
        .map_or(base.clone(), |subscript| format!("<msub>{base}<mtext>{subscript}</mtext></msub>"))
}

/// Brackets grow around a fraction or a root, but not for a mere subscript.
fn fenced([open, close]: [char; 2], inner: &str) -> String {
    let tall = inner.contains("<mfrac") || inner.contains("<msqrt");
    format!(
        r#"<mrow><mo stretchy="{tall}">{open}</mo>{inner}<mo stretchy="{tall}">{close}</mo></mrow>"#
    )
}

fn element(math: &Math) -> String {
    let pair = |tag, [a, b]: &[Math; 2]| format!("<{tag}>{}{}</{tag}>", element(a), element(b));
    match math {
        Math::Symbol(name) => symbol(name),
        Math::Number(figure) => {
            let power = figure.power.map(|power| {
                format!(
                    r#"<mo lspace="0.1em" rspace="0.1em">×</mo><msup><mn>10</mn><mn>{}</mn></msup>"#,
                    power.to_string().replace('-', "−")
                )
            });
            let unit = (!figure.unit.is_empty())
                .then(|| format!(r#"<mtext class="unit">{}</mtext>"#, figure.unit));
            format!(
                r#"<mrow class="number"><mn>{}</mn>{}{}</mrow>"#,
                figure.mantissa,
                power.unwrap_or_default(),
                unit.unwrap_or_default()
            )
        }
        Math::Typed(text) => format!("<mtext>{}</mtext>", escape(text)),
        Math::Sign(sign) => format!("<mo>{sign}</mo>"),
        Math::Beside => "<mo rspace=\"0.16em\">\u{2062}</mo>".into(),
        Math::Row(parts) => {
            format!("<mrow>{}</mrow>", parts.iter().map(element).collect::<String>())
        }
        Math::Fraction(parts) => pair("mfrac", parts),
        Math::Power(parts) => pair("msup", parts),
        Math::Root(inner) => format!("<msqrt>{}</msqrt>", element(inner)),
        Math::Fenced([open, close], inner) => fenced([*open, *close], &element(inner)),
        Math::Call(name, arguments) => {
            let arguments: Vec<_> = arguments.iter().map(element).collect();
            format!(
                "<mrow>{}<mo>\u{2061}</mo>{}</mrow>",
                symbol(name),
                fenced(['(', ')'], &arguments.join("<mo>,</mo>"))
            )
        }
        Math::Series(terms) => {
            format!(
                "<mrow><munderover><mo>∑</mo><mrow><mi>k</mi><mo>=</mo><mn>1</mn></mrow><mn>∞</\
                 mn></munderover>{}</mrow>",
                element(terms)
            )
        }
    }
}
