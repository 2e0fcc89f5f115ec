//! The indexes of fonts and sprite atlases. Each glyph or sprite is a piece, as it stands upright.

pub mod bmfont;
pub mod libgdx;
pub mod xml;

pub use bmfont::Font;

use super::builder::RowBuilder;
use super::columns::Columns;
use super::error::{InputError, quote};
use super::field::Value;
use super::rows::Row;

/// `w,h,id`
const IMAGE: Columns = Columns {
    label: Some(2),
    count: 3,
    ..Columns::PAIR
};

/// What an index lists.
#[derive(Clone, Copy, PartialEq)]
pub enum Image {
    Glyph,
    Sprite,
}

impl Image {
    /// The row for a width, a height and a name; `None` if the image is blank.
    fn row(
        self,
        fields: [&str; 3],
        line: u64,
        builder: &mut RowBuilder,
    ) -> Result<Option<Row>, InputError> {
        let [width, height, name] = fields.map(Value::Text);
        if self.is_blank([width, height], &name.text(), line, builder) {
            return Ok(None);
        }
        builder.row(&IMAGE, |index| (Value::Text(fields[index]), line))
    }

    /// Whether a side is 0, as that of a space is. The user is told.
    pub fn is_blank(
        self,
        sides: [Value; 2],
        name: &str,
        line: u64,
        builder: &mut RowBuilder,
    ) -> bool {
        let (noun, kind) = match self {
            Self::Glyph => ("glyph", "glyphs of size 0"),
            Self::Sprite => ("sprite", "sprites of size 0"),
        };
        let is_blank = sides.into_iter().any(Value::is_zero);
        if is_blank {
            let text = || format!("skipped the {noun} {}, which has size 0", quote(name));
            builder.notices.add_repeating(kind, line, text);
        }
        is_blank
    }
}
