//! The JSON of an index: TexturePacker's hash and array forms, and Phaser's list of textures.

use super::fields::{top_without_repeats, without_repeats};
use super::{Extra, Naming};
use crate::{Alpha, Settings, Size};
use serde::de::{Error as _, MapAccess, SeqAccess, Visitor};
use serde::{Deserialize, Deserializer, Serialize};
use std::fmt;

/// The latest version of what we record. An index of a later one is refused.
pub(super) const LATEST_FORMAT: u32 = 2;

/// What the first page's `meta.boxwise` records for later runs.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(crate) struct State {
    pub(crate) format: u32,
    #[serde(flatten)]
    pub(crate) settings: Settings,
    #[serde(default, skip_serializing_if = "Naming::is_plain")]
    pub(crate) names: Naming,
    /// Another tool's pages that lie among the images, and must not be taken for sprites.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) former_pages: Vec<String>,
    /// The folders of images, as paths from the index's own folder.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) folders: Vec<String>,
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) exclude: Vec<String>,
    /// The distance that all frames kept when the index was written. Frames that are closer have
    /// been brought together by a merge.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub(crate) gap: Option<u32>,
    /// The checksums of the lists that `--animations` wrote. Any other list is hand-written.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub(crate) generated: Vec<String>,
}

impl State {
    /// Whether the index is as the first release wrote it. It stays so, byte for byte, until
    /// something else in it has to change.
    pub(crate) fn is_of_first_release(&self) -> bool {
        self.gap.is_none()
    }

    /// The first release would ignore the settings of format 2 and undo their work, so it must
    /// refuse an index that uses one. It can go on with any other.
    pub(crate) fn least_format(&self) -> u32 {
        let settings = self.settings;
        let is_later = settings.alpha != Alpha::Clear || settings.animations || settings.square;
        match is_later || !self.exclude.is_empty() {
            true => LATEST_FORMAT,
            false => 1,
        }
    }
}

/// A page's file, without reading its frames.
#[derive(Deserialize)]
#[serde(expecting = "an object with \"frames\"")]
pub(super) struct Head {
    #[serde(default)]
    pub(super) meta: Meta,
}

#[derive(Deserialize)]
#[serde(expecting = "an object with \"frames\"")]
pub(super) struct Document {
    pub(super) frames: Option<Frames>,
    pub(super) textures: Option<Vec<Texture>>,
    #[serde(default)]
    pub(super) meta: Meta,
    #[serde(flatten, deserialize_with = "top_without_repeats")]
    pub(super) extra: Extra,
}

#[derive(Deserialize)]
#[serde(expecting = "a texture with \"frames\"")]
pub(super) struct Texture {
    pub(super) frames: Frames,
    #[serde(flatten)]
    pub(super) meta: Meta,
}

#[derive(Default, Deserialize)]
#[serde(expecting = "an object")]
pub(super) struct Meta {
    pub(super) app: Option<String>,
    pub(super) image: Option<String>,
    pub(super) size: Option<Sides>,
    #[serde(default)]
    pub(super) related_multi_packs: Vec<String>,
    pub(super) boxwise: Option<serde_json::Value>,
    #[serde(flatten, deserialize_with = "without_repeats")]
    pub(super) extra: Extra,
}

#[derive(Deserialize)]
#[serde(rename_all = "camelCase", expecting = "an object with \"frame\"")]
pub(super) struct Frame {
    filename: Option<String>,
    pub(super) frame: Area,
    #[serde(default)]
    pub(super) rotated: bool,
    pub(super) sprite_source_size: Option<Area>,
    pub(super) source_size: Option<Sides>,
    #[serde(flatten, deserialize_with = "without_repeats")]
    pub(super) extra: Extra,
}

#[derive(Clone, Copy, Deserialize)]
#[serde(expecting = "an object with x, y, w and h")]
pub(super) struct Area {
    pub(super) x: Pixels,
    pub(super) y: Pixels,
    w: Pixels,
    h: Pixels,
}

impl Area {
    pub(super) fn size(self) -> Size {
        Size::new(self.w.0, self.h.0)
    }
}

#[derive(Clone, Copy, Deserialize)]
#[serde(expecting = "an object with w and h")]
pub(super) struct Sides {
    w: Pixels,
    h: Pixels,
}

impl Sides {
    pub(super) fn size(self) -> Size {
        Size::new(self.w.0, self.h.0)
    }
}

/// A whole number, which some tools write as `12.0`. It is small enough to add safely.
#[derive(Clone, Copy)]
pub(super) struct Pixels(pub(super) u32);

impl<'de> Deserialize<'de> for Pixels {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        let value = serde_json::Value::deserialize(deserializer)?;
        match value.as_f64() {
            Some(number) if number.fract() == 0.0 && (0.0..=1e6).contains(&number) => {
                Ok(Self(number as u32))
            }
            _ => Err(D::Error::custom(format!(
                "{value} is not a whole number from 0 to 1000000"
            ))),
        }
    }
}

/// Named frames, from an object or an array. A map would hide a name that is there twice.
pub(super) struct Frames(pub(super) Vec<(String, Frame)>);

impl<'de> Deserialize<'de> for Frames {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_any(Self(Vec::new()))
    }
}

impl<'de> Visitor<'de> for Frames {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object or an array of frames")
    }

    fn visit_map<A: MapAccess<'de>>(mut self, mut map: A) -> Result<Self, A::Error> {
        while let Some(named) = map.next_entry()? {
            self.0.push(named);
        }
        Ok(self)
    }

    fn visit_seq<A: SeqAccess<'de>>(mut self, mut frames: A) -> Result<Self, A::Error> {
        while let Some(mut frame) = frames.next_element::<Frame>()? {
            let name = frame.filename.take();
            let name = name.ok_or_else(|| A::Error::missing_field("filename"))?;
            self.0.push((name, frame));
        }
        Ok(self)
    }
}
