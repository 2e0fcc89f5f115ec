//! Walks a JSON value as it is parsed, without building a tree.

use super::collector::Collector;
use super::keys::Kind;
use super::object::{Member, Sides};
use super::polygon::find_shape;
use super::scalar::{Holding, Scalar};
use super::tree::{self, Tree};
use crate::input::columns::Columns;
use crate::input::error::{InputError, quote};
use crate::input::limits;
use boxwise_core::polygon::PolygonError;
use serde::de::{DeserializeSeed, Deserializer, IgnoredAny, MapAccess, SeqAccess, Visitor};
use std::fmt;

/// What an array or an object means where it stands.
#[derive(Clone, Copy, PartialEq)]
pub enum Context {
    /// A piece, a list, or an object with a list in it.
    Top,
    /// The value of a key such as `pieces`.
    List(Kind),
    Piece,
    /// A piece of our own output.
    Placement,
    /// An entry of a font.
    Glyph,
    /// A value that is kept whole, such as a polygon's points.
    Whole,
    /// The `frame` of a sprite.
    Frame,
    /// The `meta` of an atlas.
    Meta,
    /// Nothing: only whether it looks like a list is noted.
    Aside,
    /// The first entry of such a list: only whether it has two sides is noted.
    Sample,
}

pub struct Node<'a, 'b> {
    pub collector: &'a mut Collector<'b>,
    pub context: Context,
    /// Its key, in a list that is an object.
    pub name: Option<&'a str>,
}

pub enum Found {
    /// It has been read as pieces.
    Pieces,
    Frame(Vec<Member>),
    Other(Scalar),
}

impl Found {
    fn scalar(self) -> Scalar {
        if let Self::Other(scalar) = self {
            scalar
        } else {
            Scalar::Nested(Holding::Other)
        }
    }
}

impl<'b> Node<'_, 'b> {
    fn child(&mut self, context: Context) -> Node<'_, 'b> {
        Node {
            collector: self.collector,
            context,
            name: None,
        }
    }

    fn refuse<T, E: serde::de::Error>(&mut self, text: String) -> Result<T, E> {
        Err(self.collector.fail(InputError::new(text)))
    }

    fn expect_pieces<E: serde::de::Error>(&mut self, found: Found) -> Result<(), E> {
        let Found::Other(scalar) = found else {
            return Ok(());
        };
        let text = if matches!(scalar, Scalar::Null) {
            "null".into()
        } else {
            scalar.value().text()
        };
        self.refuse(format!(
            "{} is in a list of pieces, but it is not a piece",
            quote(&text)
        ))
    }

    fn check_fields<E: serde::de::Error>(&mut self, count: usize) -> Result<(), E> {
        if count <= limits::JSON_FIELDS {
            return Ok(());
        }
        self.refuse(format!(
            "a piece has more than the limit of {} values",
            limits::JSON_FIELDS
        ))
    }

    fn read_tree<E: serde::de::Error>(
        mut self,
        read: impl FnOnce(Tree) -> Result<serde_json::Value, E>,
    ) -> Result<Found, E> {
        let mut values_left = tree::MOST_VALUES;
        match read(Tree(&mut values_left)) {
            Err(_) if values_left == 0 => self.refuse(PolygonError::TooManyPoints.to_string()),
            tree => Ok(Found::Other(Scalar::Tree(tree?))),
        }
    }

    /// An array that is a pair, or at the top a list.
    fn read_array<'de, A: SeqAccess<'de>>(mut self, mut array: A) -> Result<Found, A::Error> {
        let inner = if self.context == Context::Top {
            Context::Piece
        } else {
            Context::Aside
        };
        let mut fields = Vec::new();
        let mut is_list = false;
        while let Some(found) = array.next_element_seed(self.child(inner))? {
            match found {
                Found::Other(scalar) => fields.push((scalar, self.collector.line())),
                _ => is_list = true,
            }
            if is_list && let Some((stray, _)) = fields.pop() {
                self.expect_pieces(Found::Other(stray))?;
            }
            self.check_fields(fields.len())?;
        }
        if self.context != Context::Top || !fields.is_empty() {
            self.collector
                .add_array(&fields, self.name)
                .map_err(|error| self.collector.fail(error))?;
        }
        Ok(Found::Pieces)
    }

    /// An atlas of several pages has a file for each, and this one's frames are not all of them.
    fn read_meta<'de, A: MapAccess<'de>>(mut self, mut object: A) -> Result<Found, A::Error> {
        while let Some(key) = object.next_key_seed(&mut *self.collector.keys)? {
            if key.text != "related_multi_packs" {
                object.next_value::<IgnoredAny>()?;
            } else if let Found::Other(Scalar::Tree(pages)) =
                object.next_value_seed(self.child(Context::Whole))?
            {
                self.collector.report_further_pages(&pages);
            }
        }
        Ok(Found::Other(Scalar::Nested(Holding::Other)))
    }

    fn read_sample<'de, A: MapAccess<'de>>(self, mut object: A) -> Result<Found, A::Error> {
        let mut names = Vec::new();
        while let Some(key) = object.next_key_seed(&mut *self.collector.keys)? {
            object.next_value::<IgnoredAny>()?;
            if key.name.role.is_some() && names.len() < limits::JSON_FIELDS {
                names.push(key.name.clone());
            }
        }
        let holding = Columns::likeliest(&names).map_or(Holding::Other, |_| Holding::Sides);
        Ok(Found::Other(Scalar::Nested(holding)))
    }

    /// An object that is a piece or a frame, or at the top holds a list.
    fn read_object<'de, A: MapAccess<'de>>(mut self, mut object: A) -> Result<Found, A::Error> {
        let mut members = Vec::with_capacity(8);
        let mut frame = None;
        let mut list = None;
        while let Some(key) = object.next_key_seed(&mut *self.collector.keys)? {
            let context = match key.kind {
                Kind::List | Kind::Placements | Kind::Sheets | Kind::Glyphs
                    if self.context == Context::Top =>
                {
                    Context::List(key.kind)
                }
                Kind::Meta if self.context == Context::Top => Context::Meta,
                Kind::Frame if self.context != Context::Frame => Context::Frame,
                Kind::Points | Kind::Shape | Kind::Angles => Context::Whole,
                _ => Context::Aside,
            };
            match object.next_value_seed(self.child(context))? {
                Found::Pieces => {
                    if let Some(first) = list.replace(key.clone()) {
                        let lists = format!("{} and {}", quote(&first.text), quote(&key.text));
                        return self
                            .refuse(format!("there are two lists of pieces, {lists}; keep one"));
                    }
                }
                Found::Frame(sides) => frame = Some(sides),
                Found::Other(value) => members.push(Member {
                    key,
                    value,
                    line: self.collector.line(),
                }),
            }
            self.check_fields(members.len())?;
        }
        if self.context == Context::Frame {
            return Ok(Found::Frame(members));
        } else if let Some(list) = list {
            self.collector.report_beside_list(list.kind, &members);
            return Ok(Found::Pieces);
        } else if self.context == Context::Top && frame.is_none() && find_shape(&members).is_none()
        {
            let checked = self.collector.refuse_unknown_lists(&members);
            checked.map_err(|error| self.collector.fail(error))?;
        }
        let mut sides = match self.context {
            Context::Placement => Sides::Placed,
            Context::Glyph => Sides::Glyph,
            _ => Sides::Plain,
        };
        if let Some(frame) = frame {
            members.extend(frame);
            sides = Sides::Framed;
        }
        self.collector
            .add_object(&members, sides, self.name)
            .map_err(|error| self.collector.fail(error))?;
        Ok(Found::Pieces)
    }
}

fn entry_context(list: Kind) -> Context {
    match list {
        Kind::Placements => Context::Placement,
        Kind::Sheets => Context::Top,
        Kind::Glyphs => Context::Glyph,
        _ => Context::Piece,
    }
}

impl<'de> DeserializeSeed<'de> for Node<'_, '_> {
    type Value = Found;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Found, D::Error> {
        deserializer.deserialize_any(self)
    }
}

impl<'de> Visitor<'de> for Node<'_, '_> {
    type Value = Found;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a JSON value")
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut array: A) -> Result<Found, A::Error> {
        match self.context {
            Context::Top | Context::Piece | Context::Placement | Context::Glyph => {
                self.read_array(array)
            }
            Context::Whole => self.read_tree(|tree| tree.visit_seq(array)),
            Context::List(kind) => {
                while let Some(found) = array.next_element_seed(self.child(entry_context(kind)))? {
                    self.expect_pieces(found)?;
                }
                Ok(Found::Pieces)
            }
            Context::Frame | Context::Meta | Context::Aside | Context::Sample => {
                let first = array
                    .next_element_seed(self.child(Context::Sample))?
                    .map(Found::scalar);
                while array.next_element::<IgnoredAny>()?.is_some() {}
                Ok(Found::Other(Scalar::Nested(match first {
                    Some(Scalar::Nested(Holding::Sides)) => Holding::Pieces,
                    Some(Scalar::Nested(_)) => Holding::Entries,
                    _ => Holding::Other,
                })))
            }
        }
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut object: A) -> Result<Found, A::Error> {
        match self.context {
            Context::Top
            | Context::Piece
            | Context::Placement
            | Context::Glyph
            | Context::Frame => self.read_object(object),
            Context::Whole => self.read_tree(|tree| tree.visit_map(object)),
            Context::List(kind) => {
                while let Some(name) = object.next_key::<String>()? {
                    let found = object.next_value_seed(Node {
                        name: Some(&name),
                        ..self.child(entry_context(kind))
                    })?;
                    self.expect_pieces(found)?;
                }
                Ok(Found::Pieces)
            }
            Context::Meta => self.read_meta(object),
            Context::Sample => self.read_sample(object),
            Context::Aside => {
                while object.next_entry::<IgnoredAny, IgnoredAny>()?.is_some() {}
                Ok(Found::Other(Scalar::Nested(Holding::Other)))
            }
        }
    }

    fn visit_u64<E>(self, number: u64) -> Result<Found, E> {
        Ok(Found::Other(Scalar::Number(number.into())))
    }

    fn visit_i64<E>(self, number: i64) -> Result<Found, E> {
        Ok(Found::Other(Scalar::Number(number.into())))
    }

    fn visit_f64<E>(self, number: f64) -> Result<Found, E> {
        Ok(Found::Other(
            serde_json::Number::from_f64(number).map_or(Scalar::Null, Scalar::Number),
        ))
    }

    fn visit_str<E>(self, text: &str) -> Result<Found, E> {
        // An object may have many members. What is kept is still too long for a label, and is no
        // number.
        Ok(Found::Other(Scalar::Text(
            match text.char_indices().nth(limits::LABEL_BYTES) {
                Some((end, _)) => format!("{}...", &text[..end]),
                None => text.to_owned(),
            },
        )))
    }

    fn visit_bool<E>(self, flag: bool) -> Result<Found, E> {
        Ok(Found::Other(Scalar::Flag(flag)))
    }

    fn visit_unit<E>(self) -> Result<Found, E> {
        Ok(Found::Other(Scalar::Null))
    }
}
