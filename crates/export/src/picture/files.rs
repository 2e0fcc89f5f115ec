//! Which pictures are wanted, and writing them to their files.

use super::charts::Charts;
use super::surface::Drawing;
use super::{Panel, Scene, dxf, ours, svg, tikz};
use crate::chart::Chart;
use boxwise_core::Container;
use boxwise_record::{Destination, RecordError, write_whole};
use std::io::{self, Write};
use std::path::{Path, PathBuf};

#[cfg(feature = "pictures")]
use super::{animation::write as write_gif, png::write as write_png};
#[cfg(not(feature = "pictures"))]
use {needs_feature as write_gif, needs_feature as write_png};

#[cfg(not(feature = "pictures"))]
fn needs_feature(_: &dyn Drawing, _: &mut dyn Write) -> io::Result<()> {
    Err(io::Error::other(
        "PNG and GIF need boxwise's feature `pictures`",
    ))
}

/// What the user should know of the pictures that were written.
type Notes = Vec<String>;

/// The pictures that a command was asked to write.
#[derive(Clone, Debug, Default)]
pub struct Pictures {
    pub svg: Option<PathBuf>,
    pub png: Option<PathBuf>,
    pub tikz: Option<PathBuf>,
    pub gif: Option<PathBuf>,
    /// On sheets, each file has its sheet's number added to this name.
    pub dxf: Option<PathBuf>,
    pub overlay: bool,
    pub omits_title: bool,
    /// Whether a file that is not one of our pictures may be replaced.
    pub force: bool,
}

impl Pictures {
    /// One picture, of the kind that its ending names.
    pub fn named(path: &Path) -> Option<Self> {
        let mut pictures = Self::default();
        let kind = match path.extension()?.to_ascii_lowercase().to_str()? {
            "svg" => &mut pictures.svg,
            "png" => &mut pictures.png,
            "tex" | "tikz" => &mut pictures.tikz,
            "gif" => &mut pictures.gif,
            "dxf" => &mut pictures.dxf,
            _ => return None,
        };
        *kind = Some(path.into());
        Some(pictures)
    }

    fn paths(&self) -> impl Iterator<Item = &PathBuf> {
        [&self.svg, &self.png, &self.tikz, &self.gif]
            .into_iter()
            .flatten()
    }

    pub fn any(&self) -> bool {
        self.paths().next().is_some() || self.dxf.is_some()
    }

    /// Each file, to be checked before the work starts. One of our own pictures may be replaced.
    pub fn destinations(&self) -> Vec<Destination> {
        let pictures = self.paths().map(|path| destination(path, self.force));
        // Which DXF files are replaced is known only at the end, but none may be in use.
        let cut_files = self
            .dxf
            .iter()
            .flat_map(|path| dxf::files::numbered(path).into_iter().chain([path.clone()]));
        pictures
            .chain(cut_files.map(|path| destination(&path, true)))
            .collect()
    }

    /// Checks the one DXF file that a new packing in this container is sure to need.
    pub fn check_first_cut_file(&self, container: Option<Container>) -> Result<(), RecordError> {
        self.dxf.iter().try_for_each(|path| {
            destination(&dxf::files::name_for(path, container, 0), self.force).check()
        })
    }

    /// Draws the packings side by side. They are gathered only if a picture is wanted.
    pub fn save<'a>(&self, panels: impl FnOnce() -> Vec<Panel<'a>>) -> Result<Notes, RecordError> {
        if self.any() {
            self.save_panels(panels())
        } else {
            Ok(Notes::new())
        }
    }

    fn save_panels(&self, mut panels: Vec<Panel>) -> Result<Notes, RecordError> {
        if panels.is_empty() {
            return Ok(vec![
                "no picture, since no algorithm placed every piece".into(),
            ]);
        }
        let mut notes = Notes::new();
        if let Some(path) = &self.dxf {
            notes = dxf::files::save(path, &panels, self.force)?;
        }
        if self.paths().next().is_none() {
            return Ok(notes);
        }
        if self.overlay {
            notes.extend(panels.iter_mut().filter_map(Panel::add_overlay));
        }
        let scene = Scene::of(panels, !self.omits_title);
        self.save_images(&scene)?;
        if let Some(path) = &self.gif {
            write_whole(path, |output| write_gif(&scene, output))?;
        }
        notes.extend(self.save_tikz(&scene.for_print())?);
        Ok(notes)
    }

    pub fn save_charts(&self, charts: &[Chart]) -> Result<Notes, RecordError> {
        let charts = Charts::new(charts, !self.omits_title);
        self.save_images(&charts)?;
        self.save_tikz(&charts)
    }

    fn save_images(&self, drawing: &dyn Drawing) -> Result<(), RecordError> {
        // A long run leaves time for someone else's file to appear.
        for destination in self.destinations() {
            destination.check()?;
        }
        if let Some(path) = &self.svg {
            write_whole(path, |output| svg::write(drawing, output))?;
        }
        if let Some(path) = &self.png {
            write_whole(path, |output| write_png(drawing, output))?;
        }
        Ok(())
    }

    fn save_tikz(&self, drawing: &dyn Drawing) -> Result<Notes, RecordError> {
        let mut notes = Notes::new();
        if let Some(path) = &self.tikz {
            write_whole(path, |output| {
                tikz::write(drawing, output).map(|note| notes.extend(note))
            })?;
        }
        Ok(notes)
    }
}

/// One of our own pictures may be replaced, and another file only by force.
pub(super) fn destination(path: &Path, force: bool) -> Destination {
    Destination::Exactly {
        path: path.into(),
        force: force || ours::may_replace(path),
    }
}

impl Scene<'_> {
    pub fn write_svg(&self, output: &mut dyn Write) -> io::Result<()> {
        svg::write(self, output)
    }

    pub fn save_svg(&self, path: &Path) -> Result<(), RecordError> {
        write_whole(path, |output| svg::write(self, output))
    }

    pub fn save_png(&self, path: &Path) -> Result<(), RecordError> {
        write_whole(path, |output| write_png(self, output))
    }
}
