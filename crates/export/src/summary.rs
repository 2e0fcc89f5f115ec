use super::{Number, Presentation};
use crate::text::{brief, counted, pieces, table};

use boxwise_record::{Interval, RunHistory, Score, SheetUse};

/// More sheets than this would scroll the totals out of sight.
const MOST_SHEETS_LISTED: usize = 100;

/// Such as "3 x 2".
pub fn box_size(score: &Score) -> String {
    score.size().map(brief).join(" x ")
}

/// Such as "10 (proved)" or "between 9 and 10".
pub fn describe_optimum(optimum: Interval) -> String {
    if optimum.is_exact() {
        format!("{} (proved)", brief(optimum.lower))
    } else {
        format!("between {}", optimum.ends().join(" and "))
    }
}

/// Where the pieces are: "in a box of 3 x 2", "on 2 sheets of 3 x 2" or "in a strip 3 wide and 2
/// long".
pub fn place(score: &Score) -> String {
    match score.goal.container() {
        None => format!("in a box of {}", box_size(score)),
        Some(sheet) if sheet.has_sheets() => {
            let [width, height] = score.size().map(Number);
            format!(
                "on {} of {width} x {height}",
                counted(score.tally.sheets(), "sheet")
            )
        }
        Some(strip) => format!(
            "in a strip {} wide and {} long",
            strip.width(),
            Number(score.cost())
        ),
    }
}

/// A few lines on a finished run.
pub fn summary(history: &RunHistory, score: &Score, presentation: &Presentation) -> Vec<String> {
    let (identity, padding) = (history.identity(), history.spacing().padding());
    if score.count() == 0 {
        return vec![format!("{identity}: no pieces")];
    }
    let place = place(score);
    let turning = if identity.rotation.is_allowed() {
        " with rotation"
    } else {
        ""
    };
    let mut lines = sheet_lines(history, presentation);
    lines.push(format!(
        "{identity}: {} {place}, density {:.3}",
        pieces(score.count()),
        score.density()
    ));
    lines.push(format!(
        "{} {}, OPT{turning} {}, ratio {}",
        score.goal,
        brief(score.cost()),
        describe_optimum(score.optimum),
        score.ratio().show(3)
    ));
    let new = history.resumed_after()..history.len();
    let planned = new.filter_map(|index| history.planned(index)).count();
    if planned > 0 {
        lines.push(format!(
            "--largest-first laid out {} by an offline plan, which beat every order that was tried",
            pieces(planned)
        ));
    }
    if presentation.new_only {
        let earlier = history.resumed_after();
        lines.push(format!(
            "shown: the {} of this run, without {earlier} from earlier days",
            pieces(history.len() - earlier)
        ));
    }
    let margin = history.spacing().margin();
    if margin > 0.0 {
        lines.push(format!(
            "margin {margin}: OPT keeps it too, and the density counts it as waste"
        ));
    }
    if padding > 0.0 {
        let counting = match score.goal.container() {
            Some(_) => "OPT keeps the same gaps, and the density counts them as waste",
            None => {
                "the box, density, OPT and ratio count the unpadded sizes, so the gaps count as waste"
            }
        };
        lines.push(format!("padding {padding}: {counting}"));
    }
    if let Some(shapes) = score.shapes {
        lines.push(format!(
            "{}: the density and OPT count the shapes, and OPT's lower bound allows any angle",
            counted(shapes.polygons(), "polygon")
        ));
    }
    let outside = history
        .placements()
        .iter()
        .filter(|at| at.x < 0.0 || at.y < 0.0)
        .count();
    if outside > 0 && !presentation.at_origin {
        lines.push(format!(
            "the packing leaves the positive quadrant: {} placed at a negative position; --origin moves the box to (0, 0)",
            pieces(outside)
        ));
    }
    lines
}

/// The number and the use of each sheet that is shown.
pub(crate) fn shown_sheets(
    history: &RunHistory,
    presentation: &Presentation,
) -> Vec<(usize, SheetUse)> {
    let mut sheets = Vec::from_iter(
        SheetUse::of(history, history.placements())
            .into_iter()
            .enumerate(),
    );
    if presentation.new_only {
        let shown = presentation.sheets(history);
        sheets.retain(|(sheet, _)| shown.contains(sheet));
    }
    sheets
}

/// Each sheet's use and largest offcut, and the largest of all. Nothing if there are no sheets.
fn sheet_lines(history: &RunHistory, presentation: &Presentation) -> Vec<String> {
    let sheets = shown_sheets(history, presentation);
    let offcut = |used: &SheetUse| {
        used.offcut.map_or("none".into(), |rect| {
            let [x, y, width, height] = [rect.x, rect.y, rect.width, rect.height].map(Number);
            format!("{width} x {height} at ({x}, {y})")
        })
    };
    let area = |used: &SheetUse| used.offcut.map_or(0.0, |rect| rect.width * rect.height);
    let Some((roomiest, its_use)) = sheets
        .iter()
        .max_by(|a, b| area(&a.1).total_cmp(&area(&b.1)))
    else {
        return Vec::new();
    };
    let row = |(sheet, used): &(usize, SheetUse)| {
        vec![
            sheet.to_string(),
            used.pieces.to_string(),
            format!("{:.1} %", 100.0 * used.density),
            offcut(used),
        ]
    };
    let unlisted = sheets.len().saturating_sub(MOST_SHEETS_LISTED);
    let rows = sheets.iter().skip(unlisted).map(row);
    let mut lines: Vec<String> = table(&[">sheet", ">pieces", ">used", "largest offcut"], rows)
        .lines()
        .map(String::from)
        .collect();
    if unlisted > 0 {
        lines.push(format!(
            "these are the last {MOST_SHEETS_LISTED} sheets; --format json has the use of each"
        ));
    }
    if sheets.len() > 1 && area(its_use) > 0.0 {
        lines.push(format!(
            "the largest offcut is on sheet {roomiest}: {}",
            offcut(its_use)
        ));
    }
    lines
}

/// A few lines on the best packing that a search found.
pub fn offline_summary(best: &RunHistory, score: &Score) -> Vec<String> {
    let turning = if best.identity().rotation.is_allowed() {
        "with"
    } else {
        "without"
    };
    let optimum = score.optimum;
    let place = place(score);
    let excess = ((optimum.upper / optimum.lower - 1.0) * 1e4).ceil() / 100.0;
    let mut lines = sheet_lines(best, &Presentation::default());
    lines.extend([
        format!(
            "least {} of {}, {turning} rotation",
            score.goal,
            pieces(best.len())
        ),
        format!("opt_lower {}", Number(optimum.lower)),
        format!("opt_upper {}, {place}", Number(optimum.upper)),
        match optimum.is_exact() {
            true => "optimal: the bounds meet".into(),
            false => format!("open: this packing is at most {excess:.2} % above OPT"),
        },
    ]);
    lines
}
