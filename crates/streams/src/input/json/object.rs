//! Reads an object that is one piece: a rectangle, a sprite, a glyph or a polygon.

use super::collector::Collector;
use super::keys::{Key, Kind};
use super::polygon;
use super::scalar::Scalar;
use crate::input::columns::{Columns, Unclear};
use crate::input::error::{InputError, quote};
use crate::input::heading::{Heading, OWN_FIELDS};
use crate::input::rows::Row;
use crate::input::sprites::Image;
use crate::input::vocabulary::Role;
use boxwise_core::polygon::Point;
use std::sync::Arc;

/// A key with its value, and the line of that.
pub struct Member {
    pub key: Arc<Key>,
    pub value: Scalar,
    pub line: u64,
}

impl Member {
    /// What the key means with this value. Only a side or a quantity must make sense.
    fn name(&self) -> Heading {
        use Role::{Height, Length, Quantity, Width};
        let is_needed = matches!(self.key.name.role, Some(Width | Height | Length | Quantity));
        match self.value {
            Scalar::Null | Scalar::Tree(_) | Scalar::Nested(_) if !is_needed => Heading::default(),
            _ => self.key.name.clone(),
        }
    }

    /// What may go wrong because this member is ignored, if its key speaks of something that the
    /// `columns` lack.
    fn doubt(&self, columns: &Columns) -> Option<&'static str> {
        match self.key.name.mentions? {
            _ if matches!(self.value, Scalar::Null) => None,
            Role::Grain if !columns.tells_of_turning() => {
                Some("so the piece may be turned; if it forbids that, call it `grain`")
            }
            Role::Quantity if columns.quantity.is_none() => {
                Some("so the piece counts once; if it is the quantity, call it `qty`")
            }
            _ => None,
        }
    }
}

/// How an object gives its sides.
#[derive(Clone, Copy, PartialEq)]
pub enum Sides {
    Plain,
    /// As placed by us, so `rotated` is undone.
    Placed,
    /// In TexturePacker's `frame`, which `rotated` does not change.
    Framed,
    /// As in a font, where they may be 0.
    Glyph,
}

impl Collector<'_> {
    pub fn add_object(
        &mut self,
        members: &[Member],
        sides: Sides,
        name: Option<&str>,
    ) -> Result<(), InputError> {
        self.names.clear();
        self.names.extend(members.iter().map(Member::name));
        let has_depth = self.names.iter().any(|name| name.role == Some(Role::Depth));
        let third_side =
            has_depth.then(|| Columns::likeliest(&self.names)?.third_side(&self.names));
        let line = self.line();
        let builder = &mut *self.builder;
        builder.find_columns(&self.names, third_side.flatten(), |index| {
            &members[index].key.text
        });
        let cell = |index: usize| members[index].value.value().text();
        if !builder.filter.keeps(cell, line, &mut builder.notices) {
            return Ok(());
        }
        let has_field = |field| {
            members
                .iter()
                .any(|member| member.key.own_field == Some(field))
        };
        let sides = match sides {
            Sides::Plain if (0..OWN_FIELDS.len()).all(has_field) => Sides::Placed,
            sides => sides,
        };
        let row = match self.points(members, sides)? {
            Some(points) => self.polygon(points, members, sides, name)?,
            None => self.rectangle(members, sides, name)?,
        };
        row.map_or(Ok(()), |row| self.rows.push(row))
    }

    /// The object's points, if it is a polygon. Beside a rectangle's sides, `points` may be
    /// anything.
    fn points(
        &mut self,
        members: &[Member],
        sides: Sides,
    ) -> Result<Option<Vec<Point>>, InputError> {
        let shape = polygon::find_shape(members).filter(|_| sides != Sides::Framed);
        match shape.map(|(member, tree)| polygon::points(member, tree, self.builder)) {
            Some(Err(_)) if Columns::named(&self.names).is_ok() => Ok(None),
            points => points.transpose(),
        }
    }

    fn polygon(
        &mut self,
        mut points: Vec<Point>,
        members: &[Member],
        sides: Sides,
        name: Option<&str>,
    ) -> Result<Option<Row>, InputError> {
        let columns = Columns::beside_the_sides(&self.names);
        if sides == Sides::Placed {
            polygon::unplace(&mut points, members);
        } else {
            self.report_unused(members, &columns, |index, kind| {
                columns.uses_beside_the_sides(index) || matches!(kind, Kind::Points | Kind::Shape)
            });
        }
        let field = |index: usize| (&members[index].value, members[index].line);
        self.row(
            columns,
            name,
            Some((points, polygon::angles(members)?)),
            field,
        )
    }

    fn rectangle(
        &mut self,
        members: &[Member],
        sides: Sides,
        name: Option<&str>,
    ) -> Result<Option<Row>, InputError> {
        let mut columns = Columns::named(&self.names).map_err(|unclear| {
            let keys: Vec<_> = members
                .iter()
                .map(|member| member.key.text.as_str())
                .collect();
            let cause = unclear.describe(|index| keys[index]);
            let advice = match unclear {
                Unclear::ThreeSides(_) => "; rename the one that is the thickness to `thickness`",
                _ => "",
            };
            InputError::new(format!(
                "the object with the keys {} {cause}{advice}",
                quote(&keys.join(", "))
            ))
        })?;
        self.builder
            .agree_on_units(&columns, &self.names, self.line())?;
        let value = |index: usize| members[index].value.value();
        // A glyph on a line of its own is known by its advance.
        let has_advance = || members.iter().any(|member| member.key.text == "xadvance");
        let image = match sides {
            Sides::Framed => Some(Image::Sprite),
            _ => (sides == Sides::Glyph || has_advance()).then_some(Image::Glyph),
        };
        if let Some(image) = image {
            // In an index, `rotate` says how the image lies, not how it may.
            columns.switches = [None; 4];
            let label = columns
                .label
                .map_or(name.unwrap_or_default().into(), |index| value(index).text());
            let line = members[columns.width].line;
            if image.is_blank(columns.sides().map(value), &label, line, self.builder) {
                return Ok(None);
            }
        } else if sides == Sides::Plain {
            self.report_unused(members, &columns, |index, _| columns.uses(index));
        }
        let is_turned = sides == Sides::Placed && is_rotated(members)?;
        let angles = polygon::angles(members)?;
        let field = |index: usize| (&members[index].value, members[index].line);
        Ok(self.row(columns, name, None, field)?.map(|mut row| {
            row.piece = row.piece.turned_if(is_turned);
            row.has_grain |= !angles.allow(90.0) && !angles.allow(270.0);
            row
        }))
    }

    fn report_unused(
        &mut self,
        members: &[Member],
        columns: &Columns,
        is_used: impl Fn(usize, Kind) -> bool,
    ) {
        for (index, member) in members.iter().enumerate() {
            let kind = member.key.kind;
            if !is_used(index, kind) && kind != Kind::Angles && !self.builder.filter.uses(index) {
                self.report_ignored(member, member.doubt(columns));
            }
        }
    }
}

/// What one of our placements says in `rotated`.
fn is_rotated(members: &[Member]) -> Result<bool, InputError> {
    let last_field = Some(OWN_FIELDS.len() - 1);
    match members
        .iter()
        .find(|member| member.key.own_field == last_field)
    {
        Some(Member {
            value: Scalar::Flag(flag),
            ..
        }) => Ok(*flag),
        Some(Member { value, line, .. }) => {
            let text = format!(
                "rotated is {}, not true or false",
                quote(&value.value().text())
            );
            Err(InputError::at(*line, text))
        }
        None => Ok(false),
    }
}
