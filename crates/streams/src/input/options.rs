use super::columns::Columns;
use super::error::{InputError, quote};
use super::filter::Filter;
use super::number::Decimal;
use std::str::FromStr;

/// What the user says about an input. Whatever is `None` is found from the input itself.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// `--input-format`.
    pub format: Option<Format>,
    /// `--columns`.
    pub columns: Option<Columns>,
    /// `--decimal`.
    pub decimal: Option<Decimal>,
    /// `--encoding`: a label such as `windows-1250` or `shift_jis`. A byte-order mark overrides it.
    pub encoding: Option<String>,
    /// `--snap`: refuse a side that is not a whole number.
    pub whole_only: bool,
    /// `--where`, each time that it is given.
    pub filters: Vec<Filter>,
    /// `--worksheet`: the name of a workbook's sheet.
    pub worksheet: Option<String>,
}

/// A value of `--input-format`. In the layouts, `/` separates lines and `W H` is a container.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// One piece a line, such as `3 2` or `3x2`. No line is a count or a container.
    Lines,
    /// A table with commas, semicolons or tabs. It is read as [`Format::Lines`] is: either may have
    /// a header.
    Csv,
    /// A JSON document, TexturePacker's and our own included.
    Json,
    /// One JSON pair or object a line.
    JsonLines,
    /// BMFont text or XML.
    BmFont,
    /// `n / w h ...`
    Counted,
    /// `n / W H / w h ...`
    HopperTurton,
    /// `n / W H / i w h ...`
    Burke,
    /// `W H / n / w h ...`
    PintoOliveira,
    /// `n / W / i w h ...`
    Zdf,
    /// `types / W H / i w h demand max profit ...`
    TwoDPackLib,
    /// `W H / w h demand ...`
    Ganging,
    /// The XML atlas of Sparrow and Starling.
    Sparrow,
    /// The `.atlas` of libGDX and Spine.
    LibGdx,
}

impl Format {
    /// Every format.
    pub const ALL: &[Self] = &[
        Self::Lines,
        Self::Csv,
        Self::Json,
        Self::JsonLines,
        Self::BmFont,
        Self::Counted,
        Self::HopperTurton,
        Self::Burke,
        Self::PintoOliveira,
        Self::Zdf,
        Self::TwoDPackLib,
        Self::Ganging,
        Self::Sparrow,
        Self::LibGdx,
    ];

    /// Its name on the command line.
    pub fn name(self) -> &'static str {
        match self {
            Self::Lines => "lines",
            Self::Csv => "csv",
            Self::Json => "json",
            Self::JsonLines => "jsonl",
            Self::BmFont => "bmfont",
            Self::Counted => "counted",
            Self::HopperTurton => "hopper-turton",
            Self::Burke => "burke",
            Self::PintoOliveira => "pinto-oliveira",
            Self::Zdf => "zdf",
            Self::TwoDPackLib => "2dpacklib",
            Self::Ganging => "ganging",
            Self::Sparrow => "sparrow",
            Self::LibGdx => "libgdx",
        }
    }
}

impl FromStr for Format {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        let lowercase = text.trim().to_ascii_lowercase();
        let name = match lowercase.as_str() {
            "tsv" => "csv",
            "texturepacker" | "jagua" => "json",
            "starling" => "sparrow",
            "spine" | "atlas" => "libgdx",
            "ndjson" => "jsonl",
            name => name,
        };
        Self::ALL
            .iter()
            .copied()
            .find(|format| format.name() == name)
            .ok_or_else(|| {
                let names: Vec<_> = Self::ALL.iter().map(|format| format.name()).collect();
                InputError::new(format!(
                    "{} is not an input format; choose from {}",
                    quote(text),
                    names.join(", ")
                ))
            })
    }
}
