#![doc = include_str!("../README.md")]
//!
//! A run reads the old `index`, which `merge` puts together again if git left it in conflict, and
//! the `images`. `lineage` tells which old frame each image comes from, and `layout` decides the
//! places. Only then is the `output` written, so every error in the input leaves the old atlas as
//! it was.

mod animations;
mod error;
mod folders;
mod geometry;
mod images;
mod index;
mod layout;
mod lineage;
mod merge;
mod names;
mod note;
mod output;
mod report;
mod run;
mod settings;

pub use boxwise_atlas::Rect;
pub use error::Error;
pub use geometry::Size;
pub use note::Note;
pub use report::{Merge, Page, Placed, Progress, Renamed, Report};
pub use run::{build, check};
pub use settings::{Alpha, Request, Settings};
