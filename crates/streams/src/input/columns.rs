//! Which field of a row holds what.

use super::error::{InputError, quote};
use super::heading::Heading;
use super::measure::sides_of_size;
use super::vocabulary::Role;
use std::{fmt, str::FromStr};

/// The value of `--columns`: what each column holds, such as `w,h,qty` or `id,-,w,h`.
///
/// `-` ignores a column. It prints as text that parses back to the same value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Columns {
    /// The side along x. A column of sizes is both this and `height`.
    pub(super) width: usize,
    pub(super) height: usize,
    /// What the two sides are called.
    pub(super) side_roles: [Role; 2],
    pub(super) quantity: Option<usize>,
    /// Whether the quantity's heading leaves room for something else than numbers.
    pub(super) is_quantity_loose: bool,
    pub(super) label: Option<usize>,
    pub(super) unit: Option<usize>,
    /// The columns that answer yes or no, in the order of [`SWITCHES`].
    pub(super) switches: [Option<usize>; 4],
    /// How many columns there are.
    pub(super) count: usize,
}

/// The roles of the columns that answer yes or no, with their names in `--columns`.
pub(super) const SWITCHES: [(Role, &str); 4] = [
    (Role::Grain, "grain"),
    (Role::Rotate, "rotate"),
    (Role::Enabled, "enabled"),
    (Role::Disabled, "disabled"),
];

/// Why some names do not describe a piece.
pub(super) enum Unclear {
    NoSides,
    ThreeSides,
    Twice(usize, usize),
}

impl Columns {
    /// `w,h`
    pub(super) const PAIR: Self = Self {
        width: 0,
        height: 1,
        side_roles: [Role::Width, Role::Height],
        quantity: None,
        is_quantity_loose: false,
        label: None,
        unit: None,
        switches: [None; 4],
        count: 2,
    };

    pub(super) fn named(names: &[Heading]) -> Result<Self, Unclear> {
        use Role::{Height, Length, Size, Width};
        let side = |role| best(names, role).map(|index| (index, role));
        let (x, y) = match (side(Length), side(Width), side(Height)) {
            (Some(_), Some(_), Some(_)) => return Err(Unclear::ThreeSides),
            (Some(x), Some(y), None) | (Some(x), None, Some(y)) | (None, Some(x), Some(y)) => {
                (x, y)
            }
            _ => side(Size)
                .map(|size| (size, size))
                .ok_or(Unclear::NoSides)?,
        };
        let columns = Self {
            width: x.0,
            height: y.0,
            side_roles: [x.1, y.1],
            ..Self::beside_the_sides(names)
        };
        for first in columns.numbers() {
            let is_rival = |&index: &usize| {
                (names[index].role, names[index].rank) == (names[first].role, names[first].rank)
            };
            if let Some(second) = (first + 1..names.len()).find(is_rival) {
                return Err(Unclear::Twice(first, second));
            }
        }
        Ok(columns)
    }

    /// All that the names say, less the sides, which a polygon does not have.
    pub(super) fn beside_the_sides(names: &[Heading]) -> Self {
        let best = |role| best(names, role);
        let is_french = names.iter().any(|name| name.is_french_side);
        let nombre = |as_count: bool| best(Role::Nombre).filter(|_| as_count == is_french);
        let firm = best(Role::Quantity).or_else(|| best(Role::Total));
        let loose = || nombre(true).or(best(Role::Amount)).or(best(Role::Units));
        let quantity = firm.or_else(loose);
        Self {
            quantity,
            is_quantity_loose: quantity != firm,
            label: nombre(false).or_else(|| best(Role::Label)),
            unit: best(Role::Unit).or_else(|| best(Role::Units)),
            switches: SWITCHES.map(|(role, _)| best(role)),
            count: names.len(),
            ..Self::PAIR
        }
    }

    pub(super) fn sides(&self) -> [usize; 2] {
        [self.width, self.height]
    }

    /// Whether one column holds both sides.
    pub(super) fn has_size(&self) -> bool {
        self.width == self.height
    }

    /// The text of both sides, given that of each column.
    pub(super) fn side_texts<'a>(&self, cell: impl Fn(usize) -> &'a str) -> [&'a str; 2] {
        if self.has_size() {
            sides_of_size(cell(self.width)).unwrap_or_default()
        } else {
            self.sides().map(cell)
        }
    }

    /// What messages call the sides.
    pub(super) fn side_nouns(&self) -> [&'static str; 2] {
        match self.side_roles {
            [Role::Length, Role::Width] => ["length", "width"],
            [Role::Length, _] => ["length", "height"],
            _ => ["width", "height"],
        }
    }

    /// The columns that hold numbers.
    pub(super) fn numbers(&self) -> impl Iterator<Item = usize> {
        self.sides().into_iter().chain(self.quantity)
    }

    pub(super) fn uses(&self, index: usize) -> bool {
        self.sides().contains(&index) || self.uses_beside_the_sides(index)
    }

    pub(super) fn uses_beside_the_sides(&self, index: usize) -> bool {
        let index = Some(index);
        [self.quantity, self.label, self.unit].contains(&index) || self.switches.contains(&index)
    }

    /// What `--columns` calls this column.
    fn word(&self, index: usize) -> &'static str {
        let is = |column: Option<usize>| column == Some(index);
        match self.sides().iter().position(|&side| side == index) {
            Some(_) if self.has_size() => "size",
            Some(side) => &self.side_nouns()[side][..1],
            None if is(self.quantity) && is(self.unit) => "units",
            None if is(self.quantity) && self.is_quantity_loose => "amount",
            None if is(self.quantity) => "qty",
            None if is(self.label) => "id",
            None if is(self.unit) => "unit",
            None => {
                let switch = self.switches.into_iter().position(is);
                switch.map_or("-", |switch| SWITCHES[switch].1)
            }
        }
    }

    /// The flag that reads this column as the quantity and the others as now.
    pub(super) fn flag_with_quantity(self, index: usize) -> String {
        let columns = Self {
            quantity: Some(index),
            is_quantity_loose: false,
            unit: self.unit.filter(|&unit| unit != index),
            ..self
        };
        let gap = if columns.uses(0) { ' ' } else { '=' };
        format!("--columns{gap}{columns}")
    }
}

/// The preferred one of the names with this role.
fn best(names: &[Heading], role: Role) -> Option<usize> {
    let holders = (0..names.len()).filter(|&index| names[index].role == Some(role));
    holders.min_by_key(|&index| names[index].rank)
}

impl Unclear {
    /// Completes "the header ...", given the text of each name.
    pub(super) fn describe<'a>(&self, text: impl Fn(usize) -> &'a str) -> String {
        match *self {
            Self::NoSides => "does not name both a width and a height".to_owned(),
            Self::ThreeSides => {
                "names a length, a width and a height, but a piece has two sides".to_owned()
            }
            Self::Twice(first, second) => {
                let (first, second) = (quote(text(first)), quote(text(second)));
                format!("has both {first} and {second}, which mean the same")
            }
        }
    }
}

impl fmt::Display for Columns {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let words: Vec<_> = (0..self.count).map(|index| self.word(index)).collect();
        f.pad(&words.join(","))
    }
}

impl FromStr for Columns {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let words: Vec<_> = text.split(',').map(str::trim).collect();
        let names: Vec<_> = words.iter().map(|word| Heading::of(word)).collect();
        let is_unknown =
            |index: &usize| names[*index].role.is_none() && !matches!(words[*index], "-" | "_");
        if let Some(index) = (0..words.len()).find(is_unknown) {
            return Err(InputError::new(format!(
                "{} is not a column; use w, h, size, qty, id, grain, rotate, enabled, \
                 or - to ignore one",
                quote(words[index])
            )));
        }
        Self::named(&names).map_err(|unclear| {
            let cause = unclear.describe(|index| words[index]);
            InputError::new(format!("{} {cause}", quote(text)))
        })
    }
}
