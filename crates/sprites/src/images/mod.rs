//! From folders to sprites: finding the files, decoding them and trimming them.

mod bitmap;
mod bleed;
mod decode;
mod exclude;
mod load;
mod scan;
mod sprite;

pub(crate) use bitmap::{Bitmap, Pixel, invisible};
pub(crate) use decode::{ImageFile, PAGE_KEYWORD};
pub(crate) use exclude::Exclusions;
pub(crate) use load::{check_size, load};
pub(crate) use scan::{Source, has_image_name, scan};
pub(crate) use sprite::{Hash, Sprite};
