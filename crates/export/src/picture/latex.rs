//! Text that LaTeX sets as it is, and never obeys.

/// Takes a text and its stand-in. Only LuaLaTeX and XeLaTeX can set every character, so under
/// pdfLaTeX the stand-in is shown and the document still builds.
pub(super) const UNICODE_MACRO: &str =
    r"\ifdefined\Umathchar\def\unicode#1#2{#1}\else\def\unicode#1#2{#2}\fi";

/// The letters beyond ASCII that pdfLaTeX's typewriter font can set with no further package.
const ACCENTED: &str = "ÀÁÂÃÄÅÆÇÈÉÊËÌÍÎÏÑÒÓÔÕÖØÙÚÛÜÝßàáâãäåæçèéêëìíîïñòóôõöøùúûüýÿ\
                        ĂăĆćČčĎďĚěĞğıŃńŇňŒœŘřŚśŞşŠšŢţŤťŮůŹźŽž";

const FRACTIONS: [(char, u8, u8); 9] = [
    ('½', 1, 2),
    ('⅓', 1, 3),
    ('⅔', 2, 3),
    ('¼', 1, 4),
    ('¾', 3, 4),
    ('⅛', 1, 8),
    ('⅜', 3, 8),
    ('⅝', 5, 8),
    ('⅞', 7, 8),
];

const SIGNS: [(&str, &str); 24] = [
    ("″“”„", r"\symbol{34}"),
    ("′‘’", r"\symbol{13}"),
    ("–—−‑", "-"),
    ("\u{a0}\u{2009}\u{202f}", "~"),
    ("⁄", "/"),
    ("…", "..."),
    ("×", r"$\times$"),
    ("°", r"$^\circ$"),
    ("±", r"$\pm$"),
    ("·", r"$\cdot$"),
    ("²", "$^2$"),
    ("³", "$^3$"),
    ("⌀∅", r"$\oslash$"),
    ("≤", r"$\le$"),
    ("≥", r"$\ge$"),
    ("≈", r"$\approx$"),
    ("→", r"$\to$"),
    ("√", r"$\surd$"),
    ("α", r"$\alpha$"),
    ("β", r"$\beta$"),
    ("ε", r"$\varepsilon$"),
    ("µμ", r"$\mu$"),
    ("ρ", r"$\rho$"),
    ("τ", r"$\tau$"),
];

/// The character as any LaTeX can set it, if there is a way.
fn portable(character: char) -> Option<String> {
    if let Some((_, above, below)) = FRACTIONS.iter().find(|(sign, ..)| *sign == character) {
        return Some(format!(r"$\frac{{{above}}}{{{below}}}$"));
    }
    if let Some((_, latex)) = SIGNS.iter().find(|(signs, _)| signs.contains(character)) {
        return Some(latex.to_string());
    }
    if r"\{}$&#^_%~".contains(character) {
        return Some(format!(r"\symbol{{{}}}", character as u32));
    }
    (character.is_ascii() || ACCENTED.contains(character)).then(|| character.into())
}

/// Whether pdfLaTeX will show question marks in it.
pub(super) fn needs_unicode(text: &str) -> bool {
    text.chars().any(|character| portable(character).is_none())
}

/// A name such as `B_3` gets its index set low.
pub(super) fn escaped(text: &str) -> String {
    if let Some((stem, index)) = text.split_once('_')
        && stem.len() == 1
        && stem.chars().all(|letter| letter.is_ascii_uppercase())
        && index.parse::<i32>().is_ok()
    {
        return format!("${stem}_{{{index}}}$");
    }
    let with = |otherwise: fn(char) -> String| -> String {
        let escape = |character| portable(character).unwrap_or_else(|| otherwise(character));
        text.chars().map(escape).collect()
    };
    let own = with(String::from);
    if needs_unicode(text) {
        format!(r"\unicode{{{own}}}{{{}}}", with(|_| "?".into()))
    } else {
        own
    }
}

#[cfg(test)]
mod tests {
    use super::escaped;

    #[test]
    fn a_label_is_never_a_command() {
        assert_eq!(
            escaped(r"\input{a}_1"),
            r"\symbol{92}input\symbol{123}a\symbol{125}\symbol{95}1"
        );
        assert_eq!(escaped("B_-3"), "$B_{-3}$");
    }

    #[test]
    fn signs_are_mapped_and_other_letters_get_a_stand_in() {
        assert_eq!(escaped("Tür 5⅜″"), r"Tür 5$\frac{3}{8}$\symbol{34}");
        assert_eq!(escaped("dębowa"), r"\unicode{dębowa}{d?bowa}");
    }
}
