//! How the person did.

use super::ladder::Aim;
use super::{Game, Side};
use crate::output::text::{brief, pieces};
use crate::screen::session::{Session, Standing};
use crate::screen::wording::{certain, listed};
use boxwise_record::Score;
use std::cmp::Ordering;

pub struct Verdict {
    /// Whether the challenge is won, if there is one and that is known.
    pub is_won: Option<bool>,
    pub text: String,
}

impl Verdict {
    /// There is none while the game goes on.
    pub fn of(game: &Game, session: &Session, standings: &[Standing]) -> Option<Self> {
        let aim = game.challenge.map(|challenge| challenge.aim);
        match (&game.side, aim) {
            (Side::Packer(..), _) => session
                .is_at_end()
                .then(|| of_packer(aim, session, standings)),
            (_, Some(Aim::Force { ratio, most_pieces })) => {
                of_adversary(ratio, most_pieces, session, &standings[0].score)
            }
            _ => None,
        }
    }
}

/// Figures that read the same are a tie. Ratios that are known only as overlapping intervals cannot
/// be compared.
fn compare(mine: &Score, theirs: &Score, by_ratio: bool) -> Option<Ordering> {
    if !by_ratio {
        let is_tie = brief(mine.cost()) == brief(theirs.cost());
        return Some(if is_tie {
            Ordering::Equal
        } else {
            mine.cost().total_cmp(&theirs.cost())
        });
    }
    match [mine, theirs].map(Score::ratio) {
        [mine, theirs] if mine.is_exact() && mine.show(3) == theirs.show(3) => {
            Some(Ordering::Equal)
        }
        [mine, theirs] if mine.upper < theirs.lower => Some(Ordering::Less),
        [mine, theirs] => (mine.lower > theirs.upper).then_some(Ordering::Greater),
    }
}

/// The person's run is the first.
fn of_packer(aim: Option<Aim>, session: &Session, standings: &[Standing]) -> Verdict {
    let mine = &standings[0].score;
    let [lower, upper] = mine.optimum.ends();
    let ratio = mine.ratio().show(3);
    let cost = format!("Your {} is {}", cost_name(mine), brief(mine.cost()));
    let mut text = match mine.optimum.is_exact() {
        true if mine.ratio().upper == 1.0 => format!("{cost}, which is OPT: nobody can do better."),
        true => format!(
            "{cost} and OPT is {}, a ratio of {ratio}.",
            brief(mine.optimum.lower)
        ),
        false => format!("{cost} and OPT is {lower} to {upper}, a ratio of {ratio}."),
    };

    // An adversary gives everybody other pieces, so only the ratios can be compared.
    let by_ratio = session.has_adversary();
    let outcome = |run: usize| match session.runs[run].history.failure() {
        Some(_) => Some(Ordering::Less),
        None => compare(mine, &standings[run].score, by_ratio),
    };
    let describe = |run: usize| {
        let theirs = &standings[run].score;
        let figure = match session.runs[run].history.failure() {
            Some(_) => "failed".into(),
            None if by_ratio => format!("ratio {}", theirs.ratio().show(3)),
            None => brief(theirs.cost()),
        };
        format!("{} ({figure})", session.name(run))
    };
    let rivals = 1..standings.len();
    for (result, verb) in [
        (Some(Ordering::Less), "beat"),
        (Some(Ordering::Equal), "tied with"),
        (Some(Ordering::Greater), "lost to"),
        (None, "came close to"),
    ] {
        let runs = rivals.clone().filter(|&run| outcome(run) == result);
        let names: Vec<_> = runs.map(describe).collect();
        if !names.is_empty() {
            text += &format!(" You {verb} {}.", listed(&names));
        }
    }
    let is_won = aim.and_then(|aim| match aim {
        Aim::HoldTo(limit) if mine.ratio().upper <= limit => Some(true),
        Aim::HoldTo(limit) => (mine.ratio().lower > limit).then_some(false),
        _ => Some(
            rivals
                .clone()
                .all(|run| outcome(run) == Some(Ordering::Less)),
        ),
    });
    Verdict { is_won, text }
}

fn cost_name(score: &Score) -> &'static str {
    match score.goal.name() {
        "sheets" => "number of sheets",
        "square" => "bounding square",
        name => name,
    }
}

fn of_adversary(aim: f64, most_pieces: usize, session: &Session, now: &Score) -> Option<Verdict> {
    let proved = session.runs[0].curves.proved(now.goal);
    let mut ratios = proved[..proved.len().min(most_pieces).min(now.count())].to_vec();
    // The step on the screen has had a longer search.
    let shown = now
        .count()
        .checked_sub(1)
        .and_then(|index| ratios.get_mut(index));
    if let Some(ratio) = shown.filter(|ratio| ratio.lower < now.ratio().lower) {
        *ratio = now.ratio();
    }
    let name = session.name(0);
    if let Some(index) = ratios.iter().position(|ratio| ratio.lower >= aim) {
        let (count, ratio) = (pieces(index + 1), certain(ratios[index]));
        return Some(Verdict {
            is_won: Some(true),
            text: format!("With {count} you drove {name} to {ratio} times OPT."),
        });
    }
    (ratios.len() == most_pieces).then(|| Verdict {
        is_won: Some(false),
        text: format!("Your {} do not drive {name} to {aim}.", pieces(most_pieces)),
    })
}
