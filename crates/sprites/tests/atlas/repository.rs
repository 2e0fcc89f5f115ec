//! A studio whose folder is a real git repository.

use crate::studio::{Studio, read_png};
use std::io::Write;
use std::process::Command;

/// Whether git can be run. If not, says that the test is skipped.
pub fn has_git() -> bool {
    let is_there = Command::new("git").arg("--version").output().is_ok();
    if !is_there {
        // Unlike `eprintln!`, this is not captured when the test passes.
        let test = std::thread::current().name().unwrap_or("a test").to_owned();
        let line = format!("skipped {test}: there is no git\n");
        std::io::stderr().write_all(line.as_bytes()).unwrap();
    }
    is_there
}

impl Studio {
    /// Runs git without the user's configuration, and says whether it succeeded.
    pub fn git(&self, arguments: &str) -> bool {
        let mut git = Command::new("git");
        git.args([
            "-c",
            "user.name=Test",
            "-c",
            "user.email=test@example.invalid",
        ])
        .args(["-c", "maintenance.auto=false"])
        .args(arguments.split(' '))
        .current_dir(self.path(""))
        .env("GIT_CONFIG_NOSYSTEM", "1")
        .env("GIT_CONFIG_GLOBAL", self.path("no such file"));
        for variable in ["GIT_DIR", "GIT_WORK_TREE", "GIT_INDEX_FILE"] {
            git.env_remove(variable);
        }
        git.output().unwrap().status.success()
    }

    pub fn commit(&self) {
        assert!(self.git("add --all") && self.git("commit --allow-empty --message=work"));
    }

    /// Commits the common ancestor, and makes the branches `ours` and `theirs` at it.
    pub fn start_branches(&self) {
        assert!(self.git("init --template="));
        self.commit();
        assert!(self.git("branch ours") && self.git("branch theirs"));
    }

    /// Runs a command that changes the art, and reads that again.
    pub fn git_then_reload(&mut self, arguments: &str) -> bool {
        let succeeded = self.git(arguments);
        let files = self.path("art").read_dir().unwrap().flatten();
        let read = |file: std::fs::DirEntry| {
            (
                file.file_name().into_string().unwrap(),
                read_png(&file.path()),
            )
        };
        self.art = files.map(read).collect();
        succeeded
    }

    /// Does the work on a branch, brings the atlas up to date, and commits.
    pub fn on_branch(&mut self, branch: &str, work: impl FnOnce(&mut Self)) {
        assert!(self.git_then_reload(&format!("checkout {branch}")));
        work(self);
        self.build();
        self.request.repack = false;
        self.commit();
    }

    /// Merges two branches that do this work, and says whether git found that clean.
    pub fn merge(&mut self, ours: impl FnOnce(&mut Self), theirs: impl FnOnce(&mut Self)) -> bool {
        self.build();
        self.start_branches();
        self.on_branch("theirs", theirs);
        self.on_branch("ours", ours);
        self.git_then_reload("merge --no-edit theirs")
    }
}
