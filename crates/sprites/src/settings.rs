//! What is asked for, and the settings that an index remembers.

use crate::{Error, Size};
use serde::{Deserialize, Serialize};
use std::path::PathBuf;

/// Which atlas to build. A setting that is `None` is the index's, or the default if there is none.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Request {
    /// Where the images are. A frame's name is its path within its folder. If there are none, the
    /// folders that the index remembers are read.
    pub folders: Vec<PathBuf>,
    /// The index, `NAME.json`. Every other file is written beside it.
    pub out: PathBuf,
    /// Whether to forget the layout and pack afresh.
    pub repack: bool,
    /// Whether to stop with [`Error::NeedsForce`] when the folders look wrong: the run would lose
    /// a whole folder, most frames, or any frame of another tool's atlas. `tui atlas` sets this
    /// unless it is given `--force`.
    pub refuse_losses: bool,
    /// Patterns of files to leave out, such as `drafts/**`. They replace those of the index.
    pub exclude: Option<Vec<String>>,
    /// See [`Settings::max`].
    pub max: Option<u32>,
    /// See [`Settings::padding`].
    pub padding: Option<u32>,
    /// See [`Settings::extrude`].
    pub extrude: Option<u32>,
    /// See [`Settings::trim`].
    pub trim: Option<bool>,
    /// See [`Settings::pot`].
    pub pot: Option<bool>,
    /// See [`Settings::rotate`].
    pub rotate: Option<bool>,
    /// See [`Settings::phaser`].
    pub phaser: Option<bool>,
    /// See [`Settings::css`].
    pub css: Option<bool>,
    /// See [`Settings::alpha`].
    pub alpha: Option<Alpha>,
    /// See [`Settings::animations`].
    pub animations: Option<bool>,
    /// See [`Settings::square`].
    pub square: Option<bool>,
}

impl Request {
    /// The atlas of `folders` at `out`, with no setting given.
    pub fn new(
        folders: impl IntoIterator<Item = impl Into<PathBuf>>,
        out: impl Into<PathBuf>,
    ) -> Self {
        Self {
            folders: folders.into_iter().map(Into::into).collect(),
            out: out.into(),
            ..Self::default()
        }
    }

    /// The settings that are given, and for the others those of `base`.
    pub(crate) fn settings_over(&self, base: Settings) -> Result<Settings, Error> {
        let settings = Settings {
            max: self.max.unwrap_or(base.max),
            padding: self.padding.unwrap_or(base.padding),
            extrude: self.extrude.unwrap_or(base.extrude),
            trim: self.trim.unwrap_or(base.trim),
            pot: self.pot.unwrap_or(base.pot),
            rotate: self.rotate.unwrap_or(base.rotate),
            phaser: self.phaser.unwrap_or(base.phaser),
            css: self.css.unwrap_or(base.css),
            alpha: self.alpha.unwrap_or(base.alpha),
            animations: self.animations.unwrap_or(base.animations),
            square: self.square.unwrap_or(base.square),
        };
        settings.validate().map_err(Error::BadRequest)?;
        Ok(settings)
    }
}

/// The colour of pixels that cannot be seen. It shows at a sprite's edges when an engine filters
/// a texture whose alpha is not premultiplied.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Alpha {
    /// Black.
    #[default]
    Clear,
    /// The colour of the nearest visible pixels.
    Bleed,
    /// The colour that they have in the image.
    Keep,
}

/// How an atlas is built. The index records these under the same names.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Settings {
    /// The greatest side of a page.
    pub max: u32,
    /// The clear pixels between sprites, beyond their extrusion. Pages have no border.
    pub padding: u32,
    /// How many times a sprite's outermost pixels are repeated around it.
    pub extrude: u32,
    /// Whether transparent margins are left out.
    pub trim: bool,
    /// Whether a page's sides are powers of two.
    pub pot: bool,
    /// Whether sprites may lie turned a quarter clockwise.
    pub rotate: bool,
    /// Whether to write `NAME.phaser.json`, which lists all pages in one file.
    pub phaser: bool,
    /// Whether to write `NAME.css`.
    pub css: bool,
    /// The colour of invisible pixels.
    #[serde(default, skip_serializing_if = "is_default")]
    pub alpha: Alpha,
    /// Whether numbered names, such as `walk_1.png` and `walk_2.png`, are listed as animations.
    #[serde(default, skip_serializing_if = "is_default")]
    pub animations: bool,
    /// Whether pages are square.
    #[serde(default, skip_serializing_if = "is_default")]
    pub square: bool,
}

/// A field that came after the first release is written only if it is used, so that an index of
/// that release stays as it is.
pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl Default for Settings {
    fn default() -> Self {
        Self {
            max: 2048,
            padding: 2,
            extrude: 0,
            trim: true,
            pot: false,
            rotate: false,
            phaser: false,
            css: false,
            alpha: Alpha::Clear,
            animations: false,
            square: false,
        }
    }
}

impl Settings {
    /// The most that [`max`](Self::max) may be. No graphics card takes a larger texture.
    pub const MOST_SIDE: u32 = 32_768;
    /// The most that padding and extrusion may each be.
    pub const MOST_MARGIN: u32 = 1024;

    pub(crate) fn validate(self) -> Result<(), String> {
        let limits = [
            ("max", self.max, 1..=Self::MOST_SIDE),
            ("padding", self.padding, 0..=Self::MOST_MARGIN),
            ("extrude", self.extrude, 0..=Self::MOST_MARGIN),
        ];
        for (name, value, range) in limits {
            if !range.contains(&value) {
                let (least, most) = range.into_inner();
                return Err(format!(
                    "{name} must be from {least} to {most}, not {value}"
                ));
            }
        }
        Ok(())
    }

    /// The greatest side that a page can really have.
    pub(crate) fn side(self) -> u32 {
        if self.pot {
            1 << self.max.ilog2()
        } else {
            self.max
        }
    }

    /// The least page that holds `used`.
    pub(crate) fn page_for(self, used: Size) -> Size {
        let side = |used: u32| match self.pot {
            true => used.next_power_of_two(),
            false => used.max(1),
        };
        let page = Size::new(side(used.width), side(used.height));
        page.union(page.turned_if(self.square))
    }

    /// The size of a frame with its extrusion.
    pub(crate) fn cell_for(self, frame: Size) -> Size {
        let both_sides = 2 * self.extrude;
        Size::new(frame.width + both_sides, frame.height + both_sides)
    }

    /// The distance between frames.
    pub(crate) fn gap(self) -> u32 {
        self.padding + 2 * self.extrude
    }

    /// The ways in which a sprite may lie: whether it is turned.
    pub(crate) fn turns(self) -> &'static [bool] {
        if self.rotate {
            &[false, true]
        } else {
            &[false]
        }
    }
}
