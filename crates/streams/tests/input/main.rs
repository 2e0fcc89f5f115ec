//! The readers and the generators, through their public interface.

#[cfg(feature = "workbooks")]
mod cases;
mod faults;
mod formats;
mod generators;
mod headings;
mod json;
mod layouts;
mod lists;
mod measures;
mod mutations;
mod online;
mod polygons;
mod properties;
mod remarks;
mod saved;
mod sprites;
mod stock;
mod support;
#[cfg(feature = "workbooks")]
mod workbooks;
