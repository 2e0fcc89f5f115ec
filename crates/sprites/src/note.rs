//! What a run says beside its summary.

use crate::Settings;
use std::fmt;
use std::path::PathBuf;

/// Something that is no error, but may be a surprise.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each variant says what its fields are")]
pub enum Note {
    /// These files are not PNG, JPEG or WebP by their names.
    OtherFiles(Vec<PathBuf>),
    /// This link was not followed, since it leads back to where it is.
    Loop(PathBuf),
    /// This image is a page of an atlas, so it was not taken as a sprite.
    PageAmongImages(PathBuf),
    /// Another tool wrote the index, and these settings were read from its layout.
    TakenOver(Settings),
    /// The old index used this file, which has another name than the atlas's own. It is left alone.
    NoLongerUsed(PathBuf),
    /// This page was missing or differed from its images, although its frames are the same.
    PageMended(String),
    /// None of the old frames has an image now, which is what a mistyped folder looks like.
    AllReplaced,
    /// This pattern of `--exclude` matches no file.
    NothingExcluded(String),
    /// A check found no page at all. That is as expected where the pages are not kept in git.
    PagesAbsent,
    /// A check found that a build would stop with [`Error::NeedsForce`](crate::Error::NeedsForce)
    /// for this loss.
    NeedsForce(String),
    /// These hand-written fields, given as JSON, went with the frame or page that owned them.
    FieldsDropped { owner: String, fields: String },
    /// These frames were taken out of a hand-written animation, since their images are gone.
    FramesUnlisted {
        animation: String,
        frames: Vec<String>,
    },
    /// A hand-written animation lists these names, which are no frames.
    UnknownFrames {
        animation: String,
        frames: Vec<String>,
    },
    /// These frames are not on the page whose file lists their animation.
    AnimationSplit {
        animation: String,
        file: String,
        frames: Vec<String>,
    },
    /// A hand-written animation is now listed in this file, since its frames are on that page.
    AnimationMoved { animation: String, file: String },
    /// Phaser's file was edited by hand, but it is made from the index, so these edits are lost.
    /// The list is empty if it is not known what the edits were.
    PhaserFileEdited {
        file: String,
        index: String,
        edits: Vec<String>,
    },
    /// The index was a Phaser multiatlas, and from now on this file is.
    MultiatlasMoved { index: String, file: String },
    /// This page has changed, and its normal map has not.
    NormalMapStale(String),
    /// The index's name asks for this scale, but the first release recorded 1, which is kept.
    ScaleKept(String),
}

impl Note {
    /// Whether something that a person wrote is lost, or the game may not work as it is.
    pub fn is_warning(&self) -> bool {
        matches!(
            self,
            Self::NeedsForce(_)
                | Self::FieldsDropped { .. }
                | Self::FramesUnlisted { .. }
                | Self::UnknownFrames { .. }
                | Self::AnimationSplit { .. }
                | Self::PhaserFileEdited { .. }
                | Self::NormalMapStale(_)
        )
    }
}

/// The first few of a list, for a message.
pub(crate) fn some_of(items: impl IntoIterator<Item = impl fmt::Display>) -> String {
    let mut items = items.into_iter();
    let shown: Vec<String> = items.by_ref().take(3).map(|it| it.to_string()).collect();
    match items.count() {
        0 => shown.join(", "),
        more => format!("{} and {more} more", shown.join(", ")),
    }
}

impl fmt::Display for Note {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::OtherFiles(paths) => {
                let paths = some_of(paths.iter().map(|path| path.display()));
                write!(f, "skipped, as not PNG, JPEG or WebP: {paths}")
            }
            Self::Loop(path) => write!(f, "skipped {}, a link that loops", path.display()),
            Self::PageAmongImages(path) => {
                write!(f, "skipped {}, a page of an atlas", path.display())
            }
            Self::TakenOver(settings) => {
                let Settings { max, padding, .. } = settings;
                write!(f, "the index is another tool's, and reads as ")?;
                write!(f, "--max {max} --padding {padding}")?;
                if settings.extrude > 0 {
                    write!(f, " --extrude {}", settings.extrude)?;
                }
                let switches = [
                    (!settings.trim, " --no-trim"),
                    (settings.pot, " --pot"),
                    (settings.rotate, " --rotate"),
                    (settings.phaser, " --also phaser"),
                ];
                let mut given = switches.iter().filter(|(is_on, _)| *is_on);
                given.try_for_each(|(_, flag)| f.write_str(flag))
            }
            Self::NoLongerUsed(path) => {
                write!(f, "the new index does not use {}", path.display())
            }
            Self::AllReplaced => f.write_str(
                "no image is named like a frame of the old index: is this the right folder?",
            ),
            Self::PageMended(file) => {
                write!(f, "{file} was missing or differed from its images")
            }
            Self::NothingExcluded(pattern) => write!(f, "--exclude {pattern:?} matches no file"),
            Self::PagesAbsent => {
                f.write_str("there are no pages here, so only the index was checked")
            }
            Self::NeedsForce(loss) => {
                write!(f, "the update needs --force, as it would lose {loss}")
            }
            Self::FieldsDropped { owner, fields } => {
                write!(f, "these fields of {owner} are dropped: {fields}")
            }
            Self::FramesUnlisted { animation, frames } => write!(
                f,
                "the animation {animation:?} no longer lists images that are gone: {}",
                some_of(frames)
            ),
            Self::UnknownFrames { animation, frames } => write!(
                f,
                "the animation {animation:?} lists frames that do not exist: {}. Correct the list \
                 in the index",
                some_of(frames)
            ),
            Self::AnimationSplit {
                animation,
                file,
                frames,
            } => write!(
                f,
                "the animation {animation:?} is listed in {file}, so PixiJS will not find its \
                 frames on other pages: {}. Try --repack, with a larger --max if need be",
                some_of(frames)
            ),
            Self::AnimationMoved { animation, file } => {
                write!(
                    f,
                    "the animation {animation:?} is now listed in {file}, with its frames"
                )
            }
            Self::PhaserFileEdited { file, index, edits } => {
                write!(
                    f,
                    "{file} is made from {index}, so edits to it are overwritten"
                )?;
                if !edits.is_empty() {
                    write!(f, " ({})", some_of(edits))?;
                }
                write!(f, ". Edit {index} instead, or the file of the frame's page")
            }
            Self::MultiatlasMoved { index, file } => write!(
                f,
                "{index} no longer lists textures: give {file} to Phaser's load.multiatlas"
            ),
            Self::NormalMapStale(page) => {
                write!(
                    f,
                    "{page} has changed, but its normalMap has not: make that again"
                )
            }
            Self::ScaleKept(scale) => write!(
                f,
                "meta.scale stays \"1\", although the index is named @{scale}x. Edit it if the \
                 images have the scale {scale}"
            ),
        }
    }
}
