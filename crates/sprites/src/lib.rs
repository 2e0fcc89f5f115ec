#![doc = include_str!("../README.md")]
//!
//! A run reads the old `index` and the `images`, decides the `layout`, and only then writes the
//! `output`. So every error in the input leaves the old atlas as it was.

mod error;
mod geometry;
mod images;
mod index;
mod layout;
mod output;
mod report;
mod run;
mod settings;

pub use boxwise_atlas::Rect;
pub use error::Error;
pub use geometry::Size;
pub use report::{Note, Page, Placed, Progress, Report};
pub use run::{build, check};
pub use settings::{Request, Settings};
