//! Says how the new atlas differs from the old one.

use crate::index::Index;
use crate::lineage::{Lineage, number_of};
use crate::names::split_scale;
use crate::output::{Contents, Stage};
use crate::{Note, Page, Placed, Report, animations};

/// The part of the report that is about frames and pages.
pub(super) fn layout(contents: Contents) -> Report {
    let Contents {
        sprites,
        layout,
        old,
        ..
    } = contents;
    let mut report = Report {
        settings: contents.state.settings,
        exclude: contents.state.exclude.clone(),
        ..Report::default()
    };
    for (sprite, frame) in sprites.iter().zip(&layout.frames) {
        let entry = old.and_then(|old| old.entry_of(sprite));
        let list = match entry {
            None => &mut report.added,
            Some(entry) if entry.shows(sprite) => &mut report.kept,
            Some(_) => &mut report.changed,
        };
        list.push(sprite.name().into());
        if entry.is_some_and(|entry| entry.place != frame.place) {
            report.moved.push(sprite.name().into());
        }
    }
    let is_gone = |name: &&String| number_of(name, sprites).is_none();
    let old_names = old.iter().flat_map(|old| &old.entries).map(|e| &e.name);
    report.removed = old_names.filter(is_gone).cloned().collect();
    report.removed.dedup();

    let page = |(number, &size)| Page {
        file: contents.files.png(number, Stage::Final),
        size,
    };
    report.pages = layout.pages.iter().enumerate().map(page).collect();
    let placed = |number: usize| {
        let frame = &layout.frames[number];
        Placed {
            name: sprites[number].name().into(),
            page: frame.place.page,
            rect: frame.rect(),
            rotated: frame.place.rotated,
        }
    };
    report.sprites = layout.distinct().into_iter().map(placed).collect();
    report.animations = contents
        .animations
        .iter()
        .map(|it| it.name.clone())
        .collect();
    report.animations.sort();
    report.animations.dedup();
    report
}

/// What may surprise the user about the new atlas.
pub(super) fn notes(contents: Contents, lineage: &Lineage) -> Vec<Note> {
    let mut notes = animations::page_notes(contents);
    let files = contents.files;
    let Some(old) = contents.old else {
        return notes;
    };
    let unused = old
        .files()
        .filter(|path| !files.could_name(path) && path.exists());
    notes.extend(unused.cloned().map(Note::NoLongerUsed));
    if !lineage.lost.is_empty()
        && lineage.successors.is_empty()
        && !old.names_any_of(contents.sprites)
    {
        notes.push(Note::AllReplaced);
    }
    if old.is_multiatlas && contents.state.settings.phaser {
        notes.push(Note::MultiatlasMoved {
            index: files.json(0, Stage::Final),
            file: files.phaser(),
        });
    }
    if let Some((_, scale)) = split_scale(&files.stem)
        && scale != "1"
        && has_scale_of_first_release(old)
    {
        notes.push(Note::ScaleKept(scale.into()));
    }
    notes
}

/// That release wrote the scale 1 whatever the name. A game may rely on it by now.
fn has_scale_of_first_release(index: &Index) -> bool {
    let scale = index.pages[0].fields.meta.get("scale");
    let is_old = index
        .state
        .as_ref()
        .is_some_and(|state| state.is_of_first_release());
    is_old && scale.is_some_and(|scale| scale == "1")
}
