//! The flags of every command that draws.

use crate::output::picture::Pictures;
use clap::{ArgGroup, Args};
use std::path::PathBuf;

/// The flags for a picture of anything.
#[derive(Args)]
#[command(next_help_heading = "Pictures")]
#[command(group = ArgGroup::new("picture").args(["svg", "png", "tikz"]).multiple(true))]
pub struct StillArgs {
    /// Draw it as SVG
    #[arg(long, value_name = "FILE")]
    svg: Option<PathBuf>,
    /// Draw it as PNG
    #[arg(long, value_name = "FILE")]
    png: Option<PathBuf>,
    /// Draw it as TikZ, for LaTeX
    #[arg(long, value_name = "FILE")]
    tikz: Option<PathBuf>,
    /// Leave the title out of the picture
    #[arg(long, requires = "picture")]
    no_title: bool,
}

impl StillArgs {
    pub fn resolve(self, force: bool) -> Pictures {
        Pictures {
            svg: self.svg,
            png: self.png,
            tikz: self.tikz,
            omits_title: self.no_title,
            force,
            ..Pictures::default()
        }
    }
}

/// The flags for a picture of packings.
#[derive(Args)]
#[command(next_help_heading = "Pictures")]
pub struct PictureArgs {
    #[command(flatten)]
    still: StillArgs,
    /// Draw the pieces arriving, as an animated GIF
    #[arg(long, value_name = "FILE", group = "picture")]
    gif: Option<PathBuf>,
    /// Write a cut file to scale, as DXF; on sheets, NAME-0.dxf and so on
    #[arg(long, value_name = "NAME.dxf", group = "picture")]
    dxf: Option<PathBuf>,
    /// Draw the plugin's overlay too: its bricks, boxes, shelves or threshold
    #[arg(long)]
    overlay: bool,
}

impl PictureArgs {
    pub fn resolve(self, force: bool) -> Pictures {
        Pictures {
            gif: self.gif,
            dxf: self.dxf,
            overlay: self.overlay,
            ..self.still.resolve(force)
        }
    }
}
