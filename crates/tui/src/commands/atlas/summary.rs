//! What `tui atlas` says when it is done.

use super::AtlasCommand;
use crate::output::text::{counted, printable};
use boxwise_sprites::{Merge, Note, Report};
use serde_json::{Value, json};
use std::collections::HashSet;

/// A longer list ends in "and N more". JSON has them all.
const MOST_SHOWN: usize = 4;

pub fn text(report: &Report, command: &AtlasCommand) -> String {
    let sizes: Vec<String> = report.pages.iter().map(|p| p.size.to_string()).collect();
    let identical = match report.frames() - report.sprites.len() {
        0 => String::new(),
        count => format!(" ({count} merged)"),
    };
    let mut lines = vec![format!(
        "{}: {}{identical} on {} of {}, {:.1} % full",
        command.request.out.display(),
        counted(report.frames(), "image"),
        counted(sizes.len(), "page"),
        some_of(&sizes),
        100.0 * report.density()
    )];
    lines.extend(frame_lines(report));
    if let Some(merge) = &report.merge {
        lines.extend(merge_lines(merge, command.only_checks));
    }
    if !report.animations.is_empty() {
        let count = counted(report.animations.len(), "animation");
        lines.push(format!("{count}: {}", some_of(&report.animations)));
    }
    lines.push(match 100.0 * report.repack_saving() {
        0.0 => "--repack would save nothing".into(),
        ..0.05 => "--repack would save under 0.1 % of the pixels".into(),
        percent => format!("--repack would save {percent:.1} % of the pixels"),
    });
    let verbs = match command.only_checks {
        true => ["would write", "would delete"],
        false => ["wrote", "deleted"],
    };
    for (verb, files) in verbs.into_iter().zip([&report.written, &report.deleted]) {
        if !files.is_empty() {
            lines.push(format!("{verb} {}", some_of(files)));
        }
    }
    if report.is_up_to_date() {
        lines.push("up to date; no file was touched".into());
    }
    for note in &report.notes {
        if let Note::MultiatlasMoved { file, .. } = note {
            lines.push(format!("Phaser's load.multiatlas must now load {file}"));
        }
    }
    let lines: Vec<_> = lines.iter().map(|line| printable(line)).collect();
    lines.join("\n")
}

/// What became of the images. The report goes by names, so it has a renamed image as one that was
/// removed and one that was added. Here it counts once.
fn frame_lines(report: &Report) -> Vec<String> {
    let old_names: HashSet<&String> = report.renamed.iter().map(|it| &it.from).collect();
    let new_names: HashSet<&String> = report.renamed.iter().map(|it| &it.to).collect();
    let without = |names: &[String], others: &HashSet<&String>| -> Vec<String> {
        let rest = names.iter().filter(|name| !others.contains(name));
        rest.cloned().collect()
    };
    // An image that takes the old name of a renamed one is new.
    let changed = without(&report.changed, &new_names).into_iter();
    let (mut added, changed): (Vec<_>, Vec<_>) = changed.partition(|it| old_names.contains(it));
    added.extend(without(&report.added, &new_names));
    let removed = without(&report.removed, &old_names);
    let moved = without(&report.moved, &new_names);
    let renamed = report.renamed.iter();
    let renamed: Vec<String> = renamed
        .map(|it| format!("{} to {}", it.from, it.to))
        .collect();

    let renamed_count = match renamed.len() {
        0 => String::new(),
        count => format!(", {count} renamed"),
    };
    let mut lines = vec![format!(
        "{} kept, {} added, {} changed, {} removed{renamed_count}; {} moved",
        without(&report.kept, &new_names).len(),
        added.len(),
        changed.len(),
        removed.len(),
        moved.len()
    )];
    // On a first build every image is added, which needs no list.
    if added.len() == report.frames() + removed.len() {
        added.clear();
    }
    let headings = ["added", "changed", "removed", "renamed", "moved"];
    for (heading, names) in headings
        .into_iter()
        .zip([added, changed, removed, renamed, moved])
    {
        if !names.is_empty() {
            lines.push(format!("  {heading:<8} {}", some_of(&names)));
        }
    }
    lines
}

fn merge_lines(merge: &Merge, only_checks: bool) -> Vec<String> {
    let verb = if only_checks { "would mend" } else { "mended" };
    let mut lines = vec![format!("{verb} a merge:")];
    if !merge.conflicts.is_empty() {
        lines.push(format!(
            "  both sides of the conflicts in {} are kept",
            some_of(&merge.conflicts)
        ));
    }
    lines.push(match merge.displaced.len() {
        0 => "  no frame had to make way".into(),
        count => format!(
            "  {} made way for the other branch: {}",
            counted(count, "frame"),
            some_of(&merge.displaced)
        ),
    });
    if !merge.knows_ancestor && !merge.conflicts.is_empty() {
        lines
            .push("  git gave no common ancestor, so a field that one side deleted is back".into());
    }
    if !only_checks {
        lines.push("  git add the atlas's files, and commit".into());
    }
    lines
}

fn some_of(items: &[String]) -> String {
    let (shown, more) = items.split_at(items.len().min(MOST_SHOWN));
    match more.len() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

pub fn json(report: &Report) -> Value {
    let pages = report.pages.iter().map(|page| {
        let size = page.size;
        json!({"image": page.file, "width": size.width, "height": size.height})
    });
    let renamed = report
        .renamed
        .iter()
        .map(|it| json!({"from": it.from, "to": it.to}));
    let merge = report.merge.as_ref().map(|merge| {
        json!({"conflicts": merge.conflicts, "displaced": merge.displaced, "knows_ancestor": merge.knows_ancestor})
    });
    let warnings = report.notes.iter().filter(|note| note.is_warning());
    json!({
        "up_to_date": report.is_up_to_date(),
        "frames": report.frames(),
        "sprites": report.sprites.len(),
        "pages": pages.collect::<Vec<_>>(),
        "density": report.density(),
        "repack_saving": report.repack_saving(),
        "settings": report.settings,
        "kept": report.kept,
        "added": report.added,
        "changed": report.changed,
        "removed": report.removed,
        "moved": report.moved,
        "renamed": renamed.collect::<Vec<_>>(),
        "merge": merge,
        "animations": report.animations,
        "exclude": report.exclude,
        "warnings": warnings.map(Note::to_string).collect::<Vec<_>>(),
        "written": report.written,
        "deleted": report.deleted,
    })
}
