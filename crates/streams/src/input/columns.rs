use super::error::{InputError, quote};
use std::str::FromStr;

/// The value of `--columns`: what each column holds, such as `w,h,qty` or `id,-,w,h`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Columns(Vec<String>);

impl FromStr for Columns {
    type Err = InputError;

    fn from_str(text: &str) -> Result<Self, InputError> {
        if text != "w,h" {
            return Err(InputError::new(format!("the columns {} are not supported", quote(text))));
        }
        Ok(Self(text.split(',').map(str::to_owned).collect()))
    }
}
