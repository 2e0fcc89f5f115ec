//! The arguments of `tui atlas`.

use super::values::format;
use crate::commands::atlas::{AtlasCommand, atlas};
use crate::failure::{Failure, Outcome};
use crate::output::Format;
use boxwise_record::Destination;
use boxwise_sprites::{Alpha, Request, Settings};
use clap::value_parser;
use std::path::PathBuf;

pub const EXAMPLES: &str = "\
Run it again after the art changes, or after `git merge`. Sprites that did not change stay where
they are. The index remembers the folders and the settings, so later runs need only --out.

Examples:
  tui atlas art/ --out game.json                  writes game.json and game.png
  tui atlas --out game.json                       updates them, or mends them after a merge
  tui atlas --out game.json --check               fails if they are out of date
  tui atlas --out game.json --repack --padding 4  packs everything again
  tui atlas art/ ui/ --out public/game.json --animations --alpha bleed --exclude 'drafts/**'";

#[derive(Clone, Copy, clap::ValueEnum)]
enum AlphaArg {
    Clear,
    Bleed,
    Keep,
}

#[derive(Clone, Copy, PartialEq, clap::ValueEnum)]
enum Also {
    Phaser,
    Css,
    None,
}

#[derive(clap::Args)]
pub struct Args {
    /// Folders of PNG, JPEG and WebP images. A frame's name is the image's path within its folder
    /// [default: the folders that the index remembers]
    #[arg(value_name = "FOLDER")]
    folders: Vec<PathBuf>,
    /// The index to write or update. The pages go beside it: NAME.png, then NAME-1.json and
    /// NAME-1.png, and so on
    #[arg(long, short, value_name = "NAME.json")]
    out: PathBuf,
    /// Pack everything again. This can save space, but it may move every sprite
    #[arg(long)]
    repack: bool,
    /// Write nothing, and exit with 1 if the atlas is out of date
    #[arg(long)]
    check: bool,
    /// How the summary is printed
    #[arg(long, default_value = "text", value_parser = format(&["text", "json"]))]
    format: Format,
    /// Record the layout to this file, for `tui replay`
    #[arg(long, value_name = "FILE", conflicts_with = "check")]
    log: Option<PathBuf>,
    /// Go on even if a whole folder or most frames would be lost, and let --log overwrite a file
    #[arg(long)]
    force: bool,
    #[command(flatten)]
    settings: SettingArgs,
}

#[derive(clap::Args)]
#[command(next_help_heading = "Settings, which the index remembers")]
struct SettingArgs {
    /// The greatest width and height of a page, in pixels [default: 2048]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    #[arg(value_parser = value_parser!(u32).range(1..=i64::from(Settings::MOST_SIDE)))]
    max: Option<u32>,
    /// Transparent pixels between sprites [default: 2]
    #[arg(long, value_name = "P", allow_negative_numbers = true)]
    #[arg(value_parser = value_parser!(u32).range(0..=i64::from(Settings::MOST_MARGIN)))]
    padding: Option<u32>,
    /// Repeat each sprite's edge pixels N times around it, so that no seams show between tiles
    /// [default: 0]
    #[arg(long, value_name = "N", allow_negative_numbers = true)]
    #[arg(value_parser = value_parser!(u32).range(0..=i64::from(Settings::MOST_MARGIN)))]
    extrude: Option<u32>,
    /// Keep each image's transparent margins, which are otherwise left out
    #[arg(long, overrides_with = "trim")]
    no_trim: bool,
    /// Make the width and height of each page powers of two
    #[arg(long, overrides_with = "no_pot")]
    pot: bool,
    /// Make each page square
    #[arg(long, overrides_with = "no_square")]
    square: bool,
    /// Allow 90° turns. PixiJS draws turned sprites correctly, but Phaser does not
    #[arg(long, overrides_with = "no_rotate")]
    rotate: bool,
    /// The colour of invisible pixels: black (clear), that of the nearest visible pixel (bleed), or
    /// the image's own (keep). Use bleed if sprites have dark edges [default: clear]
    #[arg(long, value_name = "MODE")]
    alpha: Option<AlphaArg>,
    /// List numbered images as animations: walk_1.png and walk_2.png become "walk"
    #[arg(long, overrides_with = "no_animations")]
    animations: bool,
    /// Leave out files that match, such as 'drafts/**' or '*.old.png'. Repeat it for more
    /// patterns. They replace the ones that the index remembers
    #[arg(long, value_name = "GLOB", conflicts_with = "no_exclude")]
    exclude: Vec<String>,
    /// Also write NAME.phaser.json, for Phaser's load.multiatlas, or NAME.css. With none, delete
    /// them
    #[arg(long, value_name = "LIST", value_delimiter = ',')]
    also: Vec<Also>,
    /// Undo --no-trim
    #[arg(long)]
    trim: bool,
    /// Undo --pot
    #[arg(long)]
    no_pot: bool,
    /// Undo --rotate
    #[arg(long)]
    no_rotate: bool,
    /// Undo --square
    #[arg(long)]
    no_square: bool,
    /// Undo --animations
    #[arg(long)]
    no_animations: bool,
    /// Undo --exclude
    #[arg(long)]
    no_exclude: bool,
}

impl SettingArgs {
    fn apply(self, request: &mut Request) -> Outcome {
        let wants = |format| self.also.contains(&format);
        if wants(Also::None) && self.also.len() > 1 {
            return Err(Failure::Usage("--also none must stand alone".into()));
        }
        let switch = |on: bool, off: bool| (on || off).then_some(on);
        request.max = self.max;
        request.padding = self.padding;
        request.extrude = self.extrude;
        request.trim = switch(self.trim, self.no_trim);
        request.pot = switch(self.pot, self.no_pot);
        request.rotate = switch(self.rotate, self.no_rotate);
        request.square = switch(self.square, self.no_square);
        request.animations = switch(self.animations, self.no_animations);
        request.alpha = self.alpha.map(|alpha| match alpha {
            AlphaArg::Clear => Alpha::Clear,
            AlphaArg::Bleed => Alpha::Bleed,
            AlphaArg::Keep => Alpha::Keep,
        });
        request.exclude =
            (self.no_exclude || !self.exclude.is_empty()).then(|| self.exclude.clone());
        // Asking for one format does not delete the other's file.
        request.phaser = switch(wants(Also::Phaser), wants(Also::None));
        request.css = switch(wants(Also::Css), wants(Also::None));
        Ok(())
    }
}

impl Args {
    pub fn execute(self) -> Outcome {
        let mut request = Request::new(self.folders, self.out);
        request.repack = self.repack;
        request.refuse_losses = !self.force;
        self.settings.apply(&mut request)?;
        let force = self.force;
        let to_file = |path| Destination::Exactly { path, force };
        atlas(&AtlasCommand {
            request,
            only_checks: self.check,
            format: self.format,
            log: self.log.map_or(Destination::Nowhere, to_file),
        })
    }
}
