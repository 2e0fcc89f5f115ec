//! Asks git for the files of a merge's common ancestor.
//!
//! Conflict markers give the two sides, but not which of them changed a line. Only commands that
//! read are run, and only when the index shows signs of a merge. If there is no git or no
//! repository, there is just no answer.

use std::path::Path;
use std::process::{Command, Stdio};

/// The common ancestor of the merge or rebase that is under way, or else of the last one.
pub(super) struct Ancestor<'a> {
    folder: &'a Path,
    commit: String,
    /// The names of the atlas's files that git has not merged yet.
    unmerged: Vec<String>,
}

impl<'a> Ancestor<'a> {
    /// `names` are the files of the index, which lie in `folder`.
    pub(super) fn find(folder: &'a Path, names: &[String]) -> Option<Self> {
        let about_index = |command: &[&str]| {
            let names = names.iter().map(String::as_str);
            git(folder, command.iter().copied().chain(["--"]).chain(names))
        };
        // Each line is "MODE OBJECT STAGE", a tab and the path.
        let stages = about_index(&["ls-files", "--unmerged", "-z"])?;
        let paths = stages.split('\0').filter_map(|line| line.split_once('\t'));
        let unmerged: Vec<String> = paths.map(|(_, path)| path.into()).collect();

        let commit = |name: &str| git(folder, ["rev-parse", "--quiet", "--verify", name]);
        let common = |a: &str, b: &str| git(folder, ["merge-base", a, b]);
        let squashed = || {
            let message = git(folder, ["rev-parse", "--git-path", "SQUASH_MSG"])?;
            let message = std::fs::read_to_string(folder.join(message.trim_end())).ok()?;
            let tip = message
                .lines()
                .find_map(|line| line.strip_prefix("commit "))?;
            common(
                "HEAD",
                tip.split(' ')
                    .find(|id| id.chars().all(|c| c.is_ascii_hexdigit()))?,
            )
        };
        let stopped = || {
            let bases = ["CHERRY_PICK_HEAD^", "REVERT_HEAD", "REBASE_HEAD^", "HEAD"];
            bases
                .into_iter()
                .filter(|_| !unmerged.is_empty())
                .find_map(commit)
        };
        // After a rebase, ORIG_HEAD is the branch as it was, and HEAD no longer contains it.
        let rebased =
            || common("HEAD", "ORIG_HEAD").filter(|it| Some(it) != commit("ORIG_HEAD").as_ref());
        let last_merge = || {
            let merge = about_index(&["rev-list", "--max-count=1", "--merges", "HEAD"])?;
            let merge = Some(merge.trim()).filter(|merge| !merge.is_empty())?;
            common(&format!("{merge}^1"), &format!("{merge}^2"))
        };
        let under_way = common("HEAD", "MERGE_HEAD")
            .or_else(squashed)
            .or_else(stopped);
        Some(Self {
            folder,
            commit: under_way
                .or_else(rebased)
                .or_else(last_merge)?
                .trim()
                .into(),
            unmerged,
        })
    }

    pub(super) fn is_unmerged(&self, name: &str) -> bool {
        self.unmerged.iter().any(|unmerged| unmerged == name)
    }

    /// The ancestor's version of a file, if it has one.
    pub(super) fn text(&self, name: &str) -> Option<String> {
        // Git keeps the ancestor of an unmerged file as its stage 1, whatever command merged it.
        let version = if self.is_unmerged(name) {
            ":1"
        } else {
            &self.commit
        };
        let text = git(
            self.folder,
            ["cat-file", "blob", &format!("{version}:./{name}")],
        )?;
        Some(text.trim_start_matches('\u{feff}').into())
    }
}

/// What git prints, if it succeeds.
fn git<'a>(folder: &Path, arguments: impl IntoIterator<Item = &'a str>) -> Option<String> {
    let output = Command::new("git")
        .arg("--literal-pathspecs")
        .args(arguments)
        .current_dir(folder)
        // Git sets these for its hooks, and they are wrong in any other folder.
        .env_remove("GIT_DIR")
        .env_remove("GIT_WORK_TREE")
        .stdin(Stdio::null())
        .output()
        .ok()?;
    String::from_utf8(output.stdout)
        .ok()
        .filter(|_| output.status.success())
}
