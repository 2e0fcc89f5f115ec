//! The readers and the generators, through their public interface.

mod faults;
mod formats;
mod generators;
mod json;
mod layouts;
mod lists;
mod measures;
mod online;
mod polygons;
mod properties;
mod saved;
mod sprites;
mod stock;
mod support;
#[cfg(feature = "workbooks")]
mod workbooks;
