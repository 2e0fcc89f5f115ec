//! One run, from the request to the report.

mod describe;
mod input;

use crate::animations::{self, Animation};
use crate::index::{Index, PageFields, State};
use crate::layout::{self, Art, Layout};
use crate::lineage::Lineage;
use crate::output::{Changes, Contents, Files, Stage};
use crate::report::Listener;
use crate::{Error, Merge, Note, Progress, Report, Request, Settings, folders, merge};
use input::Input;

/// Brings the atlas up to date with its images, and says what that took.
///
/// It waits for any other run that writes to the same folder, and makes that folder if need be.
/// If the index shows signs of a merge, it runs `git` to read the common ancestor.
pub fn build(request: &Request, listener: &(dyn Fn(Progress) + Sync)) -> Result<Report, Error> {
    run(request, true, listener)
}

/// Says what [`build`] would do, and writes nothing. An atlas that has its index but not one of its
/// pages counts as up to date, since the pages need not be kept in git.
pub fn check(request: &Request, listener: &(dyn Fn(Progress) + Sync)) -> Result<Report, Error> {
    run(request, false, listener)
}

fn run(request: &Request, writes: bool, listener: Listener) -> Result<Report, Error> {
    let files = Files::new(&request.out)?;
    request.settings_over(Settings::default())?;
    for folder in &request.folders {
        folder.metadata().map_err(Error::reading(folder))?;
    }
    if writes && !request.folders.is_empty() {
        std::fs::create_dir_all(files.folder()).map_err(Error::writing(files.folder()))?;
    }
    let _lock = files.lock(listener);

    let mut notes = Vec::new();
    let mut old = merge::read_index(&files, request.repack)?;
    let input = Input::read(request, &files, old.as_mut(), &mut notes, listener)?;
    let (old, sprites) = (old.as_ref(), &input.sprites[..]);
    let mut lineage = Lineage::new(old, sprites, &mut notes);
    if let Some(old) = old.filter(|_| request.refuse_losses)
        && let Some(loss) = folders::suspicious_loss(old, &lineage, sprites, &input.folders, &files)
    {
        if writes {
            let path = request.out.clone();
            return Err(Error::NeedsForce { path, loss });
        }
        notes.push(Note::NeedsForce(loss));
    }
    let mut state = input.state.clone();
    let mut lists: Vec<Animation> = match old {
        Some(old) => animations::hand_written(old, &lineage, sprites, &mut notes)?,
        None => Vec::new(),
    };
    state.generated = match state.settings.animations {
        true => animations::generate(&mut lists, sprites, &files.stem),
        false => Vec::new(),
    };

    listener(Progress::Packing);
    let art = Art {
        sprites,
        groups: &animations::groups(&lists),
        settings: state.settings,
    };
    let (updated, displaced) = match old.filter(|_| !request.repack) {
        Some(old) => Some(update(art, old, &mut lineage, input.old_settings)?),
        None => None,
    }
    .unzip();
    let fresh = Layout::fresh(art);
    let layout = updated.as_ref().unwrap_or(&fresh);

    let gap = layout.gap(state.settings);
    let folders = folders::to_remember(&input.folders, sprites, &files);
    let as_it_was = State {
        gap: state.gap.map(|_| gap),
        ..state.clone()
    };
    (state.folders, state.gap) = (folders, Some(gap));
    let mut contents = Contents {
        files: &files,
        state: &as_it_was,
        sprites,
        layout,
        old,
        frame_fields: &lineage.fields,
        page_fields: &page_fields(old, layout, &files, &mut notes),
        animations: &lists,
    };
    // The folders alone are no reason to touch an index: it may be the first release's, which
    // records none, or the art may lie elsewhere on this machine.
    if as_it_was != state && !(old.is_some() && contents.is_in_index()) {
        contents.state = &state;
    }

    let changes = Changes::find(contents)?;
    let mut report = describe::layout(contents);
    if !writes && changes.lacks_only_products() {
        notes.push(Note::PagesAbsent);
    } else {
        notes.extend(changes.notes());
        report.written = changes.written();
        report.deleted = changes.obsolete.clone();
    }
    notes.extend(describe::notes(contents, &lineage));
    if writes {
        let is_alike = |old: &Index| {
            let recorded = old.state.as_ref().map(|old| (old.settings, &old.names));
            recorded == Some((state.settings, &state.names))
                && files.names_pages_of(old, Stage::Final)
        };
        changes.write(!request.repack && old.is_some_and(is_alike), listener)?;
    }
    Ok(Report {
        folders: input.folders.clone(),
        renamed: lineage.renamed.clone(),
        merge: old.and_then(|old| mended_merge(old, displaced.unwrap_or_default())),
        gap,
        repacked_area: fresh.area(),
        notes,
        ..report
    })
}

/// The old layout with the changes, and the names of the frames that a merge has displaced.
fn update(
    art: Art,
    old: &Index,
    lineage: &mut Lineage,
    old_settings: Settings,
) -> Result<(Layout, Vec<String>), Error> {
    let old_frames = &mut lineage.old_frames;
    let displaced = match old.state {
        Some(_) => layout::untangle(old, art.sprites, old_frames, old_settings)?,
        None => layout::check_foreign(old, old_settings).map(|()| Vec::new())?,
    };
    layout::check_settings(old, art.sprites, old_frames, old_settings, art.settings)?;
    let name = |sprite: usize| art.sprites[sprite].name().into();
    let displaced = displaced.into_iter().map(name).collect();
    Ok((Layout::update(art, old, old_frames), displaced))
}

fn mended_merge(old: &Index, displaced: Vec<String>) -> Option<Merge> {
    (!old.conflicts.is_empty() || !displaced.is_empty()).then(|| Merge {
        conflicts: old.conflicts.clone(),
        displaced,
        knows_ancestor: old.ancestor_names.is_some(),
    })
}

/// The hand-written fields of each page. Those of a page that is dropped go to the first.
fn page_fields(
    old: Option<&Index>,
    layout: &Layout,
    files: &Files,
    notes: &mut Vec<Note>,
) -> Vec<PageFields> {
    let mut all = vec![PageFields::default(); layout.pages.len()];
    for (number, page) in old.iter().flat_map(|old| &old.pages).enumerate() {
        match all.get_mut(number) {
            Some(fields) => *fields = page.fields.clone(),
            None => notes.extend(all[0].absorb(&page.fields, &files.json(number, Stage::Final))),
        }
    }
    all
}
