//! Reads the images, with the settings that the request and the old index give together.

use crate::geometry::Edges;
use crate::images::{self, Exclusions, Source, Sprite};
use crate::index::{Index, Naming, State};
use crate::output::Files;
use crate::report::Listener;
use crate::{Error, Note, Request, Settings, folders};
use std::path::{Path, PathBuf};

pub(super) struct Input {
    pub(super) folders: Vec<PathBuf>,
    /// In name order.
    pub(super) sprites: Vec<Sprite>,
    /// The settings that the old layout obeys.
    pub(super) old_settings: Settings,
    /// The old index's state, with the settings of this run.
    pub(super) state: State,
}

impl Input {
    /// If `old` is another tool's index, this also works out its settings and its frames' hashes.
    pub(super) fn read(
        request: &Request,
        files: &Files,
        old: Option<&mut Index>,
        notes: &mut Vec<Note>,
        listener: Listener,
    ) -> Result<Self, Error> {
        let index = old.as_deref();
        let folders = folders::to_read(request, files, index)?;
        let mut state = index.and_then(|old| old.state.clone()).unwrap_or_default();
        state.exclude = request.exclude.clone().unwrap_or(state.exclude);
        let exclusions = Exclusions::new(&state.exclude)?;
        let mut sources =
            images::scan(&folders, &exclusions, |path| files.could_name(path), notes)?;
        if request.exclude.is_some() {
            notes.extend(exclusions.unused().map(Note::NothingExcluded));
        }
        drop_pages(&mut sources, files, index, &mut state.former_pages);
        if let Some(foreign) = index.filter(|old| old.state.is_none()) {
            state.names = Naming::of(foreign, &sources);
            state.settings.max = foreign.greatest_side();
        }
        let sources = state.names.apply(sources, index)?;
        let settings = request.settings_over(state.settings)?;
        let sprites = images::load(&sources, settings, notes, listener)?;
        if sprites.is_empty() {
            let folders = folders.iter().map(|path| path.to_string_lossy());
            let folders = folders.collect::<Vec<_>>().join(", ");
            return Err(Error::NoImages { folders });
        }

        if let Some(foreign) = old.filter(|old| old.state.is_none()) {
            check_related(foreign, &sprites, request)?;
            state.settings = foreign.take_over(&sprites);
            notes.push(Note::TakenOver(state.settings));
        }
        let old_settings = state.settings;
        state.settings = request.settings_over(old_settings)?;
        state.format = state.least_format();
        for sprite in &sprites {
            let frame = sprite.window(state.settings.trim).size();
            images::check_size(&sprite.source, frame, state.settings)?;
        }
        Ok(Self {
            folders,
            sprites,
            old_settings,
            state,
        })
    }
}

/// Takes the atlas's own pages out of the sources, for when it lies among its images. Pages that
/// another tool named otherwise stay where they are, so `former` remembers them.
fn drop_pages(
    sources: &mut Vec<Source>,
    files: &Files,
    old: Option<&Index>,
    former: &mut Vec<String>,
) {
    let mut pages = old.map_or(Vec::new(), |old| files.of_index(old));
    pages.extend(former.drain(..).map(|name| files.path(&name)));
    let real = |path: &Path| path.canonicalize().ok();
    for page in pages {
        let count = sources.len();
        let is_page =
            |path: &Path| path.file_name() == page.file_name() && real(path) == real(&page);
        sources.retain(|source| !is_page(&source.path));
        if sources.len() < count && !files.could_name(&page) {
            let name = page.strip_prefix(files.path("")).unwrap_or(&page);
            former.push(name.to_string_lossy().into());
        }
    }
}

/// Another tool's index that has none of the images is more likely a mistyped `--out` than an
/// atlas to take over.
fn check_related(foreign: &Index, sprites: &[Sprite], request: &Request) -> Result<(), Error> {
    match foreign.entries.first() {
        Some(entry) if !foreign.names_any_of(sprites) => Err(Error::NotOurs {
            path: request.out.clone(),
            cause: format!(
                "another tool wrote it, and none of its frames, such as {:?}, is named like one \
                 of the images, such as {:?}",
                entry.name,
                sprites[0].name()
            ),
        }),
        _ => Ok(()),
    }
}
