//! Which DXF files a packing takes, and their names.

use super::CutFile;
use crate::picture::files::destination;
use crate::picture::{Panel, ours};
use crate::text::counted;
use boxwise_core::{Container, Rect};
use boxwise_record::{RecordError, write_whole};
use std::collections::BTreeMap;
use std::path::{Path, PathBuf};

const NAMES_QUOTED: usize = 3;

/// `plan.dxf` itself, or `plan-2.dxf` for sheet 2.
pub(crate) fn name_for(path: &Path, container: Option<Container>, sheet: u32) -> PathBuf {
    if !container.is_some_and(Container::has_sheets) {
        return path.into();
    }
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{sheet}"));
    if let Some(ending) = path.extension() {
        name.push(".");
        name.push(ending);
    }
    path.with_file_name(name)
}

/// The files beside `path` that have the name of one of its sheets.
pub(crate) fn numbered(path: &Path) -> Vec<PathBuf> {
    let stem = format!(
        "{}-",
        path.file_stem().unwrap_or_default().to_string_lossy()
    );
    let number = |other: &Path| -> Option<u32> {
        let digits = other.file_stem()?.to_str()?.strip_prefix(&stem)?;
        digits
            .parse()
            .ok()
            .filter(|_| other.extension() == path.extension())
    };
    let entries = path
        .with_file_name(".")
        .read_dir()
        .into_iter()
        .flatten()
        .flatten();
    let mut found: Vec<(u32, PathBuf)> = entries
        .map(|entry| path.with_file_name(entry.file_name()))
        .filter_map(|other| Some((number(&other)?, other)))
        .collect();
    found.sort();
    found.into_iter().map(|(_, other)| other).collect()
}

/// Writes the cheapest of the packings, and returns what the user should know. Unless every file
/// may be written, none is.
pub(crate) fn save(path: &Path, panels: &[Panel], force: bool) -> Result<Vec<String>, RecordError> {
    let candidates: Vec<&Panel> = panels
        .iter()
        .filter(|panel| !panel.is_for_reference)
        .collect();
    let by_cost = |a: &&&Panel, b: &&&Panel| a.score.cost().total_cmp(&b.score.cost());
    let Some(panel) = candidates.iter().min_by(by_cost) else {
        return Ok(Vec::new());
    };
    let history = &*panel.history;
    let container = panel.score.goal.container();
    let placements = panel.presentation.placements(history);
    let mut sheets: BTreeMap<u32, Vec<usize>> = BTreeMap::new();
    for index in panel
        .presentation
        .rows(history)
        .filter(|&index| index < panel.score.count())
    {
        sheets
            .entry(placements[index].sheet)
            .or_default()
            .push(index);
    }
    let names: Vec<PathBuf> = sheets
        .keys()
        .map(|&sheet| name_for(path, container, sheet))
        .collect();
    names
        .iter()
        .try_for_each(|name| destination(name, force).check())?;
    let outline = outline(panel);
    let unit = panel.presentation.unit.as_deref();
    for (name, parts) in names.iter().zip(sheets.values()) {
        let file = CutFile {
            history,
            placements: &placements,
            parts,
            outline,
            unit,
        };
        write_whole(name, |output| file.write(output))?;
    }

    let mut notes = vec![match names.len() {
        0 => "no DXF file was written, since there is no part to cut".into(),
        count => format!("wrote {}: {}", counted(count, "DXF file"), listed(&names)),
    }];
    if candidates.len() > 1 {
        notes.push(format!(
            "a DXF file holds one packing; this is the cheapest, by {}",
            panel.name()
        ));
    }
    if history.resumed_after() > panel.presentation.first(history) {
        notes.push(
            "warning: the DXF has the parts of earlier days too; --new-only leaves them out".into(),
        );
    }
    // Somebody who cuts every file of this name must not cut an old one again.
    let mut old = numbered(path);
    old.retain(|name| !names.contains(name) && ours::may_replace(name));
    if !old.is_empty() {
        notes.push(format!(
            "warning: left over from an earlier run, and not rewritten: {}",
            listed(&old)
        ));
    }
    Ok(notes)
}

/// The sheet, the used length of the strip, or the bounding box.
fn outline(panel: &Panel) -> Rect {
    let score = &panel.score;
    if let Some(container) = score.goal.container() {
        let length = container.height().unwrap_or(score.cost());
        return Rect::new(0.0, 0.0, container.width(), length);
    }
    let bounds = score
        .tally
        .bounds()
        .rect()
        .unwrap_or(Rect::new(0.0, 0.0, 1.0, 1.0));
    if panel.presentation.at_origin {
        Rect::new(0.0, 0.0, bounds.width, bounds.height)
    } else {
        bounds
    }
}

fn listed(names: &[PathBuf]) -> String {
    let shown: Vec<_> = names
        .iter()
        .take(NAMES_QUOTED)
        .map(|name| name.to_string_lossy())
        .collect();
    match names.len() - shown.len() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}
