//! The shape that the box aims for, and the options that set it.
//!
//! The old versions use this file too, so their logs freeze its behaviour.

use crate::space::OPEN;
use boxwise_core::exact::add_down;
use boxwise_core::{OptionError, OptionSpec, Options, Piece};
use std::str::FromStr;

pub(crate) const OPTIONS: &[OptionSpec] = &[
    OptionSpec::new(
        "aspect",
        "The box's width over its height, such as 2, 1.5 or 16:9 (default: a square)",
    )
    .voiding_guarantees(),
    OptionSpec::new(
        "width",
        "Pack a strip of this width, which grows only upwards (default: no limit)",
    )
    .voiding_guarantees(),
];

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum TargetShape {
    /// Width over height.
    Aspect(f64),
    /// A fixed width, with any padding added.
    Strip(f64),
}

impl TargetShape {
    pub(crate) const SQUARE: Self = Self::Aspect(1.0);

    pub(crate) fn widest(self) -> f64 {
        if let Self::Strip(width) = self {
            width
        } else {
            OPEN
        }
    }

    /// No gap is needed beyond the last piece, so the padding widens the strip.
    pub(crate) fn strip(width: f64, padding: f64) -> Self {
        Self::Strip(add_down(width, padding))
    }
}

/// The option that the user set.
#[derive(Clone, Copy, Debug)]
pub(crate) enum ShapeOption {
    Aspect(f64),
    Width(f64),
}

impl ShapeOption {
    pub(crate) fn key(self) -> &'static str {
        match self {
            Self::Aspect(_) => "aspect",
            Self::Width(_) => "width",
        }
    }

    pub(crate) fn read(options: Options<'_>) -> Result<Option<Self>, OptionError> {
        match (options.get("aspect")?, options.get("width")?) {
            (Some(_), Some(_)) => Err(options.invalid(
                "aspect",
                "width= fixes the shape already; set one of the two",
            )),
            (Some(Aspect(aspect)), None) => Ok(Some(Self::Aspect(aspect))),
            (None, Some(Width(width))) => Ok(Some(Self::Width(width))),
            (None, None) => Ok(None),
        }
    }
}

struct Aspect(f64);

impl FromStr for Aspect {
    type Err = &'static str;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let (width, height) = text.split_once(':').unwrap_or((text, "1"));
        match (width.trim().parse::<f64>(), height.trim().parse::<f64>()) {
            (Ok(width), Ok(height)) if width > 0.0 && (1e-6..=1e6).contains(&(width / height)) => {
                Ok(Self(width / height))
            }
            (Ok(_), Ok(_)) => Err("it must be positive, from 1e-6 to 1e6"),
            _ => Err("give width over height as a number or a ratio, such as 1.5 or 16:9"),
        }
    }
}

struct Width(f64);

impl FromStr for Width {
    type Err = String;

    fn from_str(text: &str) -> Result<Self, Self::Err> {
        let width = text
            .trim()
            .parse()
            .map_err(|_| "give the strip's width as a number, such as 1024")?;
        Piece::check_side(width)
            .map(Self)
            .map_err(|error| error.to_string())
    }
}
