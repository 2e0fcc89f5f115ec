//! A tour: a few sentences at a time, each over a live run.

use super::session::Plan;
use crate::failure::Outcome;
use crate::source::{SourceName, Workload};
use boxwise_core::Objective;
use boxwise_engine::Contender;

/// What to say, what to run, and what to show of it.
pub struct Chapter {
    pub title: &'static str,
    /// At most five lines of 78 characters.
    pub text: &'static str,
    /// As `--algo` takes them.
    pub algorithms: &'static [&'static str],
    pub pieces: Pieces,
    pub objective: Objective,
    pub shows_overlay: bool,
    pub shows_offline: bool,
}

#[derive(Clone, Copy)]
pub enum Pieces {
    /// A generator's name, and how many.
    Generated(&'static str, usize),
    /// An adversary's name, and its size.
    Adversary(&'static str, Option<usize>),
}

impl Chapter {
    /// The command line that makes the same run.
    pub fn command(&self) -> String {
        let source = match self.pieces {
            Pieces::Generated(name, count) => format!("--gen {name} -n {count}"),
            Pieces::Adversary(name, Some(size)) => format!("--adversary {name} --size {size}"),
            Pieces::Adversary(name, None) => format!("--adversary {name}"),
        };
        let algorithms = self.algorithms.join(" --algo ");
        format!(
            "tui run {source} --objective {} --algo {algorithms}",
            self.objective
        )
    }

    pub fn plan(&self) -> Outcome<Plan> {
        let source = match self.pieces {
            Pieces::Generated(name, count) => SourceName::Generator {
                name: name.into(),
                count,
                seed: 1,
            },
            Pieces::Adversary(name, size) => SourceName::Adversary {
                name: name.into(),
                size,
            },
        };
        let workload = Workload {
            source: Some(source),
            ..Workload::default()
        };
        let spec = workload.whole_source()?;
        let mut setup = workload.setup(Some(&spec), self.objective)?;
        setup.goal = self.objective.into();
        let contenders = self.algorithms.iter().map(|name| Contender::plugin(name));
        Ok(Plan::live(
            spec,
            contenders.collect::<Result<_, _>>()?,
            setup,
        ))
    }
}

/// Chapters, and the one that is open.
#[derive(Clone, Copy)]
pub struct Tour {
    chapters: &'static [Chapter],
    current: usize,
    /// Whether the user has changed the run, so that the text no longer speaks of it.
    pub has_strayed: bool,
}

impl Tour {
    /// Open at this index, if there is such a chapter.
    pub fn new(chapters: &'static [Chapter], current: usize) -> Option<Self> {
        (current < chapters.len()).then_some(Self {
            chapters,
            current,
            has_strayed: false,
        })
    }

    pub fn chapter(self) -> &'static Chapter {
        &self.chapters[self.current]
    }

    /// So many chapters further on.
    pub fn moved(self, by: isize) -> Option<Self> {
        Self::new(self.chapters, self.current.checked_add_signed(by)?)
    }

    pub fn heading(self) -> String {
        let (number, count, title) = (self.current + 1, self.chapters.len(), self.chapter().title);
        let remark = if self.has_strayed {
            " (changed; r restores it)"
        } else {
            ""
        };
        format!("{number}/{count} {title}{remark}")
    }
}
