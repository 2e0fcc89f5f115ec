//! `tui play`: a person takes one side of the game.

use super::run::{live_source, prepare_screen, sample_source, worth_comparing};
use super::tour::CHAPTERS;
use crate::algorithms::Chooser;
use crate::failure::Outcome;
use crate::screen::{
    self, Game, LADDER, Lobby, Notice, Opening, PIECES_FOR_A_PERSON, Plan, Playing, Side,
};
use crate::source::{PieceQueue, Setup, SourceSpec, Workload, drain};
use boxwise_core::Rotation;
use boxwise_engine::Contender;
use boxwise_log::Origin;
use boxwise_record::Destination;

/// How many algorithms a packer meets, if none is named.
const RIVALS: usize = 2;

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Packer,
    Adversary,
}

pub struct Request {
    pub role: Option<Role>,
    pub algorithms: Vec<String>,
    pub chooser: Chooser,
    pub workload: Workload,
    pub log: Destination,
    pub playing: Playing,
}

impl Request {
    /// Whether the user has asked for no game in particular.
    fn is_bare(&self) -> Outcome<bool> {
        let Workload { source, cost, .. } = &self.workload;
        let has_rules = cost.is_some() || self.chooser.rotation().is_allowed();
        let has_players = self.role.is_some() || source.is_some() || !self.algorithms.is_empty();
        Ok(!has_rules && !has_players && self.workload.spacing()?.is_plain())
    }
}

pub fn play(request: Request) -> Outcome {
    let named =
        (request.chooser.silent()).several(&request.algorithms, 1, request.workload.spacing()?)?;
    prepare_screen(&request.workload, &request.log)?;
    let mut opening = match request.role {
        _ if request.is_bare()? => {
            let mut opening = Opening::new(LADDER[0].plan()?, request.log.clone(), request.playing);
            opening.lobby = Some(Lobby::Challenges);
            opening
        }
        Some(Role::Adversary) => as_adversary(&request, named)?,
        Some(Role::Packer) | None => as_packer(&request, named)?,
    };
    opening.chapters = CHAPTERS;
    opening.chooser = request.chooser;
    screen::show(opening)
}

fn open_game(
    request: &Request,
    source: SourceSpec,
    rivals: Vec<Contender>,
    setup: Setup,
    side: Side,
) -> Opening {
    let notice = Notice::of_reader(&source);
    let game = Game {
        side,
        challenge: None,
    };
    let plan = Plan::live(source, rivals, setup).played(game);
    let mut opening = Opening::new(plan, request.log.clone(), request.playing);
    opening.notice = notice;
    opening
}

fn as_packer(request: &Request, mut rivals: Vec<Contender>) -> Outcome<Opening> {
    let (source, pipe) = match live_source(&request.workload)? {
        Some(found) => found,
        None => (sample_source(PIECES_FOR_A_PERSON)?, None),
    };
    let setup = request
        .workload
        .setup(Some(&source), rivals[0].objective())?;
    // The person may do whatever any rival may.
    let rotates = |rival: &Contender| rival.identity().rotation.is_allowed();
    let rotation = request.chooser.rotation().is_allowed() || rivals.iter().any(rotates);
    let rotation = Rotation::allowed_if(rotation);
    if request.algorithms.is_empty() {
        rivals = worth_comparing(&source, &setup, rotation)?;
        rivals.truncate(RIVALS);
    }
    setup.check(&source, &rivals)?;
    let mut opening = open_game(
        request,
        source,
        rivals,
        setup,
        Side::Packer(rotation, Vec::new()),
    );
    opening.pipe = pipe;
    Ok(opening)
}

fn as_adversary(request: &Request, rivals: Vec<Contender>) -> Outcome<Opening> {
    let given = request.workload.source.is_some();
    let given = given.then(|| request.workload.whole_source()).transpose()?;
    let setup = request
        .workload
        .setup(given.as_ref(), rivals[0].objective())?;
    let (origin, sent) = match &given {
        Some(source) => {
            setup.check(source, &rivals)?;
            // An adversary's pieces exist only once somebody has played against it.
            let sent = match source.adapts() {
                true => setup.play(source, &rivals[0])?.arrivals().collect(),
                false => drain(source.open().as_mut())?,
            };
            (format!("{}, then your pieces", source.origin()), sent)
        }
        None => ("your pieces".into(), Vec::new()),
    };
    let side = Side::having_sent(&Vec::from_iter(sent.iter().map(|arrival| arrival.piece)));
    let source = SourceSpec::Queue(Origin::Described(origin), PieceQueue::open(sent));
    Ok(open_game(request, source, rivals, setup, side))
}
