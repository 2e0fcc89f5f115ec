//! Pictures, as SVG, PNG, TikZ or an animated GIF, and cut files as DXF.
//!
//! A [`Scene`] of packings, or some charts, is a `Drawing`: it draws itself on a `Surface`, and
//! each file format is a surface.

#[cfg(feature = "pictures")]
mod animation;
mod charts;
mod dxf;
mod files;
mod frame;
mod labels;
mod latex;
mod legend;
mod numbers;
mod ours;
mod panel;
#[cfg(feature = "pictures")]
mod png;
mod scene;
mod surface;
mod svg;
mod tikz;

pub use files::Pictures;
pub use numbers::Numbering;
pub use panel::Panel;
pub use scene::Scene;
