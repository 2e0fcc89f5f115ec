//! The words of lists in English, German, French, Spanish, Italian, Portuguese and Dutch.
//!
//! Each string is a list of words between spaces, in lowercase and without accents. A heading of
//! several words is written as one.

use std::collections::HashMap;
use std::sync::LazyLock;

/// What a column holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Width,
    Height,
    Length,
    /// The second side if there is no other, and else the thickness.
    Depth,
    /// Both sides, as in `600x400`.
    Size,
    Quantity,
    /// The quantity over the whole job, which may stand beside that for one cabinet.
    Total,
    /// A quantity if nothing else is and it holds numbers. It may hold names or prices.
    Amount,
    /// An amount, or the unit of the sides.
    Units,
    Unit,
    Label,
    /// A count in French and a name in Spanish.
    Nombre,
    /// Anything but no forbids turning.
    Grain,
    /// No forbids turning.
    Rotate,
    Enabled,
    Disabled,
    Material,
    Thickness,
}

/// The headings of each role. Of two columns with one role, that of the earlier entry is used.
pub const HEADINGS: &[(Role, &str)] = &[
    (Role::Width, "width w"),
    (
        Role::Width,
        "breite largeur ancho anchura larghezza largura breedte",
    ),
    (Role::Width, "breadth b"),
    (Role::Height, "height h"),
    (
        Role::Height,
        "hohe hoehe hauteur alto altura altezza hoogte",
    ),
    (Role::Length, "length len l"),
    (
        Role::Length,
        "lange laenge longueur largo longitud lunghezza comprimento lengte",
    ),
    (
        Role::Depth,
        "depth tiefe profondeur profundidad profondita profundidade diepte",
    ),
    (
        Role::Size,
        "size wxh lxw lxb bxh widthxheight lengthxwidth dimension dimensions dims",
    ),
    (
        Role::Size,
        "masse mass abmessung abmessungen grosse groesse taille medida medidas tamano",
    ),
    (
        Role::Size,
        "dimensiones misura misure dimensioni tamanho dimensoes maat afmeting afmetingen",
    ),
    (Role::Quantity, "qty quantity count copies demand"),
    (Role::Quantity, "pcs"),
    (Role::Quantity, "qnty qtty qnt quant quan quantities qtys"),
    (
        Role::Quantity,
        "anzahl anz stuckzahl stueckzahl quantite qte cantidad cant quantita qta",
    ),
    (Role::Quantity, "quantidade qtd qtde aantal"),
    (
        Role::Quantity,
        "menge stuck stueck stk stck stuks hoeveelheid exemplaires copias copie",
    ),
    (
        Role::Total,
        "totalquantity totalqty quantitytotal qtytotal totalcount totalpieces totalpcs",
    ),
    (
        Role::Total,
        "gesamtmenge gesamtanzahl quantitetotale cantidadtotal quantitatotale",
    ),
    (Role::Total, "quantidadetotal totaalaantal"),
    (Role::Amount, "pieces piezas pzas pezzi pz pecas nb nbre"),
    (Role::Amount, "amount amt q"),
    (Role::Units, "units einheiten unites unidades uds"),
    (
        Role::Unit,
        "unit einheit unite unidad unita unidade eenheid",
    ),
    (Role::Label, "id"),
    (Role::Label, "name"),
    (Role::Label, "label"),
    (Role::Label, "filename"),
    (Role::Label, "file"),
    (Role::Label, "part"),
    (Role::Label, "item"),
    (Role::Label, "description"),
    (
        Role::Label,
        "nom nome naam bezeichnung benennung designation libelle etiqueta etichetta",
    ),
    (Role::Label, "piece teil bauteil pieza pezzo peca onderdeel"),
    (
        Role::Label,
        "beschreibung descripcion descrizione descricao omschrijving beschrijving",
    ),
    (Role::Nombre, "nombre"),
    (
        Role::Grain,
        "grain graindirection graindir grainlock grainlocked grained hasgrain woodgrain oriented",
    ),
    (
        Role::Grain,
        "norotate norotation lockrotation rotationlocked fixedorientation",
    ),
    (
        Role::Grain,
        "maserung maserrichtung faserrichtung faserverlauf fil sensfil veinage veta",
    ),
    (
        Role::Grain,
        "sentidoveta venatura sensovenatura veio sentidoveio nerf nerfrichting",
    ),
    (Role::Grain, "orientation"),
    (
        Role::Rotate,
        "canrotate mayrotate allowrotate allowrotation rotationallowed rotatable canturn",
    ),
    (
        Role::Rotate,
        "drehbar drehen pivotable pivoter girar rotar ruotabile ruota draaibaar",
    ),
    (
        Role::Rotate,
        "rotate rotation rotacion rotazione rotacao rotatie draaien",
    ),
    (
        Role::Enabled,
        "enabled enable include included active aktiv actif activo attivo ativo",
    ),
    (Role::Enabled, "actief habilitado"),
    (Role::Disabled, "disabled exclude excluded skip ignore"),
    (
        Role::Material,
        "material materials materialname materialtype werkstoff materiau materiaux",
    ),
    (
        Role::Material,
        "matiere materiale materiaal species dekor decor sheetmaterial boardmaterial",
    ),
    (
        Role::Thickness,
        "thickness thick thk dicke starke staerke materialstarke epaisseur",
    ),
    (Role::Thickness, "espesor grosor spessore espessura dikte"),
    (
        Role::Thickness,
        "materialthickness sheetthickness boardthickness",
    ),
];

/// The index of the entry of [`HEADINGS`] that has this word.
pub fn entry_of(word: &str) -> Option<usize> {
    static ENTRIES: LazyLock<HashMap<&str, usize>> = LazyLock::new(|| {
        let mut entries = HashMap::new();
        for (entry, (_, list)) in HEADINGS.iter().enumerate() {
            entries.extend(list.split(' ').map(|word| (word, entry)));
        }
        entries
    });
    ENTRIES.get(word).copied()
}

/// Beside these sides, `nombre` is French for a count, and not Spanish for a name.
pub const FRENCH_SIDES: &str = "largeur longueur hauteur taille dimensions";

/// Words that leave a heading's meaning alone, as in `ITEM_ID` or `Cut length`.
pub const FILLERS: &str = "item part piece panel rect sprite cut cutting finished required \
    needed teil pieza pezzo peca of de du di da do del della la en em";

/// A word of each list makes a quantity, as in `Number of pieces`.
pub const NUMBER_OF: [&str; 2] = [
    "number no num nr n nb nombre numero anzahl aantal cantidad quantidade qty quantity",
    "pieces parts copies items units panels pcs teile piezas pezzi pecas stuks",
];

/// The words of headings that ask about turning, such as `Can turn` or `grainLocked`.
pub mod turning {
    pub const GRAIN: &str = "grain grained woodgrain orientation maserung veta venatura";
    /// With no other word, these ask whether a piece may turn.
    pub const TURN: &str = "rotate rotation rotations rotating rotatable turn turning turnable \
        drehen drehung drehbar";
    /// With no other word, these say how a piece lies.
    pub const TURNED: &str = "rotated turned rot";
    pub const ALLOW: &str = "can may allow allowed allows permit permitted ok enable enabled \
        possible erlaubt";
    /// These hold a piece still, beside a word of either kind.
    pub const HOLD: &str = "lock locked fix fixed keep restrict restricted constrained";
    /// These deny the grain or the turning.
    pub const DENY: &str = "no not non never don dont cannot prevent forbid forbidden disable \
        disabled disallow nicht kein keine";
    /// These let a piece turn, beside a word of either kind.
    pub const RELEASE: &str = "free freely ignore any";
    /// A heading that ends in one of these may be about turning, or about something else.
    pub const VAGUE: &str = "fixed lock locked direction flip richtung";
    pub const NEUTRAL: &str = "t be is has to 90 direction dir wood matters follow follows \
        respect match matching sensitive along with must use beachten";
}

/// What a worksheet, a title or a JSON list is called when it holds the stock, not the pieces.
const STOCK: &str = "stock stocks stocksheets stocksheet sheetstock stocklist sheets boards bins \
    materials offcuts remnants inventory lager lagerbestand platten bestand reste existencias magazzino \
    estoque voorraad";

pub fn names_stock(name: &str) -> bool {
    is_in(STOCK, &words(name).concat())
}

/// What a row of totals is called. The reader first tests for an initial t, s or g.
pub const TOTALS: &[&str] = &[
    "total",
    "totals",
    "grand total",
    "subtotal",
    "sum",
    "summe",
    "gesamt",
    "totale",
    "totaal",
    "somme",
    "suma",
    "somma",
    "soma",
];

/// Whether `word` is in a list of this module.
pub fn is_in(list: &str, word: &str) -> bool {
    list.split(' ').any(|listed| listed == word)
}

/// The words of `Item width`, `ITEM_WIDTH` or `itemWidth`, in lowercase and without accents.
pub fn words(text: &str) -> Vec<String> {
    let mut spaced = String::new();
    let mut after_lowercase = false;
    for character in text.chars().filter(|character| !is_accent(character)) {
        if after_lowercase && character.is_uppercase() {
            spaced.push(' ');
        }
        match character {
            'ß' => spaced.push_str("ss"),
            '×' => spaced.push('x'),
            _ if character.is_alphanumeric() => {
                spaced.extend(character.to_lowercase().map(without_accent))
            }
            _ => spaced.push(' '),
        }
        after_lowercase = character.is_lowercase();
    }
    spaced.split_whitespace().map(str::to_owned).collect()
}

/// Whether it is an accent that is written after its letter, as macOS writes them.
pub fn is_accent(character: &char) -> bool {
    ('\u{300}'..='\u{36f}').contains(character)
}

/// The plain form of a lowercase letter.
pub fn without_accent(letter: char) -> char {
    match letter {
        'à'..='å' => 'a',
        'ç' => 'c',
        'è'..='ë' => 'e',
        'ì'..='ï' => 'i',
        'ñ' => 'n',
        'ò'..='ö' | 'º' => 'o',
        'ù'..='ü' => 'u',
        other => other,
    }
}

/// The number in `4x`, `x4`, `4 pcs` or `4 Stk.`.
pub fn without_counting_word(text: &str) -> &str {
    use Role::{Amount, Quantity, Units};
    let number = text.trim_matches(|next: char| next.is_alphabetic() || " .×".contains(next));
    let Some((before, after)) = text
        .split_once(number)
        .filter(|_| number.len() < text.len())
    else {
        return text;
    };
    let word = words(after).concat();
    let role = entry_of(&word).map(|entry| HEADINGS[entry].0);
    let counts =
        is_in("x pc piece ea st", &word) || matches!(role, Some(Quantity | Amount | Units));
    let is_counted = matches!((before.trim(), after), ("x" | "X" | "×", ""));
    if is_counted || (before.is_empty() && counts) {
        number
    } else {
        text
    }
}
