//! Which field of a row holds what.

use super::error::{InputError, quote};
use super::heading::Heading;
use super::size::Size;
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
    /// Where a size has three numbers: which is the thickness, if the heading says.
    pub(super) thickness_index: Option<usize>,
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
    /// With the column of the height.
    ThreeSides(usize),
    Twice(usize, usize),
}

impl Columns {
    /// `w,h`
    pub(super) const PAIR: Self = Self {
        width: 0,
        height: 1,
        side_roles: [Role::Width, Role::Height],
        thickness_index: None,
        quantity: None,
        is_quantity_loose: false,
        label: None,
        unit: None,
        switches: [None; 4],
        count: 2,
    };

    /// The columns that the headings name beyond doubt.
    pub(super) fn named(names: &[Heading]) -> Result<Self, Unclear> {
        let columns = Self::likeliest(names).ok_or(Unclear::NoSides)?;
        if columns.side_roles == [Role::Length, Role::Width]
            && let Some(height) = best(names, Role::Height)
        {
            return Err(Unclear::ThreeSides(height));
        }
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

    /// The columns that the headings most likely name, if they name two sides.
    pub(super) fn likeliest(names: &[Heading]) -> Option<Self> {
        let side = |role| best(names, role).map(|index| (index, role));
        let mut sides = [Role::Length, Role::Width, Role::Height]
            .into_iter()
            .filter_map(side);
        let (x, y) = match (sides.next(), sides.next(), side(Role::Size)) {
            (Some(x), Some(y), _) => (x, y),
            (.., Some(size)) => (size, size),
            (x, ..) => (x?, side(Role::Depth)?),
        };
        Some(Self {
            width: x.0,
            height: y.0,
            side_roles: [x.1, y.1],
            thickness_index: names[x.0].thickness_index,
            ..Self::beside_the_sides(names)
        })
    }

    /// The ignored column that is a third side, and so the thickness, if no column is called that.
    pub(super) fn third_side(&self, names: &[Heading]) -> Option<usize> {
        let is_ignored = |index: &usize| !self.uses(*index);
        let sides = [Role::Length, Role::Width, Role::Height].map(|role| best(names, role));
        let of_three = sides.into_iter().flatten().filter(is_ignored);
        let third = match of_three.collect::<Vec<_>>()[..] {
            [third] if !sides.contains(&None) => Some(third),
            _ => best(names, Role::Depth).filter(is_ignored),
        };
        third.filter(|_| best(names, Role::Thickness).is_none())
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

    /// Whether a column says if a piece may turn.
    pub(super) fn tells_of_turning(&self) -> bool {
        let [grain, rotate, ..] = self.switches;
        grain.or(rotate).is_some()
    }

    /// Whether one column holds both sides.
    pub(super) fn has_size(&self) -> bool {
        self.width == self.height
    }

    /// The text of both sides, given that of each column.
    pub(super) fn side_texts<'a>(&self, cell: impl Fn(usize) -> &'a str) -> [&'a str; 2] {
        if self.has_size() {
            let size = Size::of(cell(self.width), self.thickness_index);
            size.map_or([""; 2], |size| size.sides)
        } else {
            self.sides().map(cell)
        }
    }

    /// What messages call the sides.
    pub(super) fn side_nouns(&self) -> [&'static str; 2] {
        let noun = |axis: usize| match self.side_roles[axis] {
            Role::Length => "length",
            Role::Width => "width",
            Role::Height => "height",
            Role::Depth => "depth",
            _ => ["width", "height"][axis],
        };
        [noun(0), noun(1)]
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
            Some(side) if self.side_roles[side] == Role::Depth => "depth",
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

    /// The same, with this column as the quantity.
    pub(super) fn with_quantity(self, index: usize) -> Self {
        let other = |column: Option<usize>| column.filter(|&column| column != index);
        Self {
            quantity: Some(index),
            is_quantity_loose: false,
            label: other(self.label),
            unit: other(self.unit),
            count: self.count.max(index + 1),
            ..self
        }
    }

    /// The flag that reads these columns, as advice gives it.
    pub(super) fn flag(self) -> String {
        let side_roles = Self::PAIR.side_roles;
        format!("--columns {}", Self { side_roles, ..self })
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
            Self::ThreeSides(_) => {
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
