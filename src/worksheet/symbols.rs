//! How LaTeX spells the characters that pdfLaTeX cannot take as they are.

/// Each character, followed by the name of its command.
const NAMED: &str = "αalpha βbeta γgamma δdelta εvarepsilon ϵepsilon ζzeta ηeta θtheta ϑvartheta \
    ιiota κkappa λlambda μmu µmu νnu ξxi πpi ρrho σsigma ςvarsigma τtau υupsilon φvarphi ϕphi \
    χchi ψpsi ωomega ΓGamma ΔDelta ∆Delta ΘTheta ΛLambda ΞXi ΠPi ΣSigma ΥUpsilon ΦPhi ΨPsi ΩOmega \
    \u{2126}Omega ×times ≤le ≥ge ≈approx ≠ne ≡equiv ∝propto ∼sim →to ←leftarrow ↔leftrightarrow \
    ⇒Rightarrow ±pm ∓mp ÷div ∞infty √surd ∑Sigma ∫int ∂partial ∇nabla ℓell";

/// Characters, and in the same order the plain ones that stand for them.
const RAISED: [&str; 2] = ["⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁺ⁿ", "0123456789-+n"];
const LOWERED: [&str; 2] = ["₀₁₂₃₄₅₆₇₈₉₋₊", "0123456789-+"];
const LIKE_LATIN: [&str; 2] = ["ΑΒΕΖΗΙΚΜΝΟΡΤΧο\u{212a}", "ABEZHIKMNOPTXoK"];
const TOPS: [&str; 2] = ["½⅓⅔¼¾⅕⅖⅗⅘⅙⅚⅛⅜⅝⅞", "112131234151357"];
const BOTTOMS: [&str; 2] = [TOPS[0], "233445555668888"];

/// The maths-mode spelling of a character that is not its own.
pub fn spelled(c: char) -> Option<String> {
    let sign = match c {
        _ if c.is_ascii() => return None,
        '°' | 'º' | '˚' => r"{}^{\circ}",
        '℃' => r"{}^{\circ}\mathrm{C}",
        '℉' => r"{}^{\circ}\mathrm{F}",
        '·' | '⋅' | '∙' => r"{\cdot}",
        '−' | '\u{2010}' | '\u{2011}' => "-",
        '⁄' | '∕' => "/",
        '′' => "{}'",
        '″' => "{}''",
        'ṁ' => r"\dot{m}",
        '\u{202f}' | '\u{2009}' => r"\,",
        _ => return from_tables(c),
    };
    Some(sign.into())
}

fn from_tables(c: char) -> Option<String> {
    let plain = |[from, to]: [&str; 2]| {
        from.chars().zip(to.chars()).find(|pair| pair.0 == c).map(|pair| pair.1)
    };
    (NAMED.split(' ').find_map(|entry| entry.strip_prefix(c)).map(|name| format!("\\{name} ")))
        .or_else(|| Some(format!("{{}}^{{{}}}", plain(RAISED)?)))
        .or_else(|| Some(format!("{{}}_{{{}}}", plain(LOWERED)?)))
        .or_else(|| Some(format!(r"\mathrm{{{}}}", plain(LIKE_LATIN)?)))
        .or_else(|| Some(format!(r"\tfrac{{{}}}{{{}}}", plain(TOPS)?, plain(BOTTOMS)?)))
}

/// Lines for the preamble that let pdfLaTeX print each character of `body` that its fonts lack as
/// its code. XeLaTeX and LuaLaTeX pass over them.
pub fn stand_ins(body: &str) -> String {
    let is_in_fonts = |c: char| c < 'ſ' && !"ĦħĸĿŀŉŦŧ".contains(c) || "–—‘’“”„…•€™†‡".contains(c);
    let mut lines = String::new();
    for code in body.chars().filter(|&c| !is_in_fonts(c)).map(u32::from) {
        let declared = format!(r"\DeclareUnicodeCharacter{{{code:04X}}}{{[U+{code:04X}]}}");
        if !lines.contains(&declared) {
            lines += &format!("\n\\ifdefined\\DeclareUnicodeCharacter{declared}\\fi");
        }
    }
    lines
}
