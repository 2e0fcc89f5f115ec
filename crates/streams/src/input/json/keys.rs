//! What the keys of JSON objects mean. A document repeats a few keys many times, so they are
//! remembered.

use crate::input::heading::{Heading, OWN_FIELDS};
use serde::de::{DeserializeSeed, Deserializer, Visitor};
use std::fmt;
use std::sync::Arc;

const REMEMBERED: usize = 64;
const LISTS: [&str; 10] = [
    "pieces",
    "items",
    "rects",
    "rectangles",
    "boxes",
    "parts",
    "sprites",
    "images",
    "frames",
    "polygons",
];

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    List,
    /// Our own list, whose sides are as placed.
    Placements,
    /// TexturePacker's list of atlases, each with its own frames.
    Sheets,
    /// TexturePacker's facts about an atlas.
    Meta,
    /// A sprite's size in TexturePacker's atlas, after trimming and before any rotation.
    Frame,
    /// A font's list, which has blank entries.
    Glyphs,
    Points,
    /// The outline of an item of jagua-rs.
    Shape,
    /// The angles by which a piece may be turned.
    Angles,
    /// The angle by which we turned a polygon.
    Angle,
    /// The fixed side of the strip of jagua-rs.
    StripHeight,
    Other,
}

pub struct Key {
    pub text: String,
    pub kind: Kind,
    pub name: Heading,
    /// Its place among the fields of our own placements.
    pub own_field: Option<usize>,
}

#[derive(Default)]
pub struct Keys {
    remembered: Vec<Arc<Key>>,
    reported: Vec<String>,
    /// An unknown key whose list has just been seen to hold the pieces.
    pub found_list: Option<String>,
    /// The unknown key that is taken as the list.
    list: Option<String>,
}

impl Keys {
    pub fn take_as_list(&mut self, key: String) {
        self.list = Some(key);
        self.remembered.clear();
    }

    /// True the first time that it is asked about a key.
    pub fn is_unreported(&mut self, key: &Key) -> bool {
        let is_new = self.reported.len() < REMEMBERED && !self.reported.contains(&key.text);
        if is_new {
            self.reported.push(key.text.clone());
        }
        is_new
    }
}

impl<'de> DeserializeSeed<'de> for &mut Keys {
    type Value = Arc<Key>;

    fn deserialize<D: Deserializer<'de>>(self, deserializer: D) -> Result<Arc<Key>, D::Error> {
        deserializer.deserialize_str(self)
    }
}

impl Visitor<'_> for &mut Keys {
    type Value = Arc<Key>;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("a key")
    }

    fn visit_str<E>(self, text: &str) -> Result<Arc<Key>, E> {
        if let Some(key) = self.remembered.iter().rfind(|key| key.text == text) {
            return Ok(key.clone());
        }
        let lowercase = text.to_ascii_lowercase();
        let kind = match lowercase.replace('_', "").as_str() {
            "placements" => Kind::Placements,
            "textures" => Kind::Sheets,
            "meta" => Kind::Meta,
            "frame" => Kind::Frame,
            "chars" | "glyphs" => Kind::Glyphs,
            "points" => Kind::Points,
            "shape" => Kind::Shape,
            "angles" | "allowedangles" | "allowedorientations" | "allowedrotations" => Kind::Angles,
            "angle" => Kind::Angle,
            "stripheight" => Kind::StripHeight,
            other if LISTS.contains(&other) => Kind::List,
            _ if self.list.as_deref() == Some(text) => Kind::List,
            _ => Kind::Other,
        };
        let own_field = OWN_FIELDS.iter().position(|field| *field == lowercase);
        // No longer key has a meaning, and a message would shorten it anyway.
        let key = Arc::new(Key {
            text: text.chars().take(200).collect(),
            kind,
            name: Heading::of(text),
            own_field,
        });
        if self.remembered.len() < REMEMBERED {
            self.remembered.push(key.clone());
        }
        Ok(key)
    }
}
