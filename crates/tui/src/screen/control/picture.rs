//! Saves the focused pane in the working directory.

use crate::failure::Outcome;
use crate::output::picture::{Panel, Scene};
use crate::screen::app::App;
use boxwise_record::Score;
use std::path::PathBuf;

const LONGEST_NAME: usize = 40;

/// The name, or the name with a number, that no picture has yet.
fn free_stem(name: &str, count: usize) -> PathBuf {
    let plain = |each: char| {
        if each.is_ascii_alphanumeric() {
            each
        } else {
            '-'
        }
    };
    let name: String = name.chars().take(LONGEST_NAME).map(plain).collect();
    let first = format!("{name}-step-{count}");
    let numbered = (2..).map(|number| format!("{first}-{number}"));
    let is_free = |stem: &PathBuf| {
        ["svg", "png"]
            .iter()
            .all(|end| !stem.with_extension(end).exists())
    };
    [first.clone()]
        .into_iter()
        .chain(numbered)
        .map(PathBuf::from)
        .find(is_free)
        .unwrap_or_default()
}

impl App {
    /// Returns the files' name without its ending.
    pub fn save_picture(&self) -> Outcome<PathBuf> {
        let (pane, goal) = (self.view.focus, self.view.goal);
        let run = &self.session.runs[pane.run];
        let score = self.session.standings(goal)[pane.run].score;
        let count = score.count();
        let save = |name: &str, scene: Scene| {
            let stem = free_stem(name, count);
            scene.save_svg(&stem.with_extension("svg"))?;
            scene.save_png(&stem.with_extension("png"))?;
            Ok(stem)
        };
        if pane.is_offline {
            let placements: Vec<_> = self.with_packing(|packing| packing.placements().collect());
            let history = run.history.prefix(count).placed_at(&placements);
            let score = Score::new(&history, count, goal, score.optimum);
            return save(
                "offline",
                Scene::of(vec![Panel::offline(&history, &score)], true),
            );
        }
        let overlay = if self.view.overlay {
            run.overlay.shapes(count)
        } else {
            &[]
        };
        save(
            &run.history.identity().name,
            Scene::new(&run.history, &score, overlay),
        )
    }
}
