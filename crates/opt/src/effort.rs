use std::time::Duration;

/// How hard to work on the bounds.
///
/// Effort is counted in steps of work, so the same problem and effort give the same bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Effort(pub(crate) Level);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Level {
    Glance,
    Quick,
    Time(Duration),
}

impl Effort {
    /// A few greedy packings and no search for a proof: microseconds on a short stream.
    pub const GLANCE: Self = Self(Level::Glance);

    /// About 20 ms, or one pass over the pieces if that is longer. It proves OPT on tiny streams.
    pub const QUICK: Self = Self(Level::Quick);

    /// The work that an idle desktop core does in about two thirds of `limit`.
    ///
    /// On a slower or busier machine the clock ends the search at `limit`, and only then can two
    /// runs differ. A search with no starting packing always finishes its first one.
    pub const fn time(limit: Duration) -> Self {
        Self(Level::Time(limit))
    }
}
