use crate::input::field::Value;
use serde_json::Number;

/// A JSON value that has not been read as pieces.
pub enum Scalar {
    Number(Number),
    Text(String),
    Flag(bool),
    Null,
    /// An array or an object under a key that describes a polygon.
    Tree(serde_json::Value),
    /// An array or an object, of which only this is kept.
    Nested(Holding),
}

/// What an array or an object that was passed over seems to hold.
#[derive(Clone, Copy, PartialEq)]
pub enum Holding {
    Other,
    /// It is an object with two sides.
    Sides,
    /// It is a list of such objects.
    Pieces,
    /// It is a list of other arrays or objects.
    Entries,
}

impl Scalar {
    pub fn value(&self) -> Value<'_> {
        match self {
            Self::Number(number) => Value::Number(number),
            Self::Text(text) => Value::Text(text),
            Self::Flag(flag) => Value::Text(if *flag { "true" } else { "false" }),
            Self::Null => Value::Text(""),
            Self::Tree(_) | Self::Nested(_) => Value::Text("[...]"),
        }
    }
}
