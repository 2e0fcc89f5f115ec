//! The moves of both games.

use crate::failure::Outcome;
use crate::screen::app::App;
use crate::screen::game::{Game, Obstacle, Sent, Side, Turn, Verdict};
use crate::screen::session::Plan;
use crate::screen::view::{Drag, Ghost, GhostKind, Pane};
use crate::source::{PieceQueue, Setup, SourceSpec};
use boxwise_core::{Arrival, BoundingBox, Piece, Source};
use boxwise_engine::Contender;

impl App {
    /// How many pieces the person's moves have placed or sent, less those taken back.
    pub fn position(&self) -> usize {
        let target = self.transport.target();
        target.min(self.side().map_or(target, Side::pieces))
    }

    /// In a game only moves advance the playhead. Once a packer has made the last one, the
    /// algorithms play to the end, which an adversary may put further off for them.
    pub fn hold_playhead_to_game(&mut self) {
        let Some(side) = self.side() else { return };
        let is_done = self.position() == side.pieces() && self.session.runs[0].history.has_ended();
        let step = match self.is_packer() && is_done {
            true => self.session.total(),
            false => self.position(),
        };
        self.transport.pause_at(step);
    }

    pub fn update_game(&mut self) -> Outcome {
        self.view.has_sketch_pad = self.is_adversary() && self.view.goal.container().is_none();
        if self.is_adversary() {
            (self.scores).update(&self.session, self.view.goal, &self.waker)?;
        }
        self.update_turn()?;
        if !matches!(self.drag, Some(Drag::Sketch { .. })) {
            self.view.ghost = self.ghost();
        }
        if let Some(
            game @ Game {
                challenge: Some(challenge),
                ..
            },
        ) = &self.game
            && !self.won.contains(&challenge.title)
        {
            let verdict = Verdict::of(game, &self.session, &self.session.standings(self.view.goal));
            if verdict.is_some_and(|verdict| verdict.is_won == Some(true)) {
                self.won.push(challenge.title);
            }
        }
        Ok(())
    }

    fn update_turn(&mut self) -> Outcome {
        let index = self.position();
        let goal = self.view.goal;
        let stale = self
            .turn
            .take_if(|turn| (turn.index, turn.goal) != (index, goal));
        if let Some(turn) = &mut self.turn {
            turn.collect();
            return Ok(());
        }
        let Some(Side::Packer(_, moves)) = self.game.as_ref().map(|game| &game.side) else {
            return Ok(());
        };
        let run = &mut self.session.runs[0];
        let arrival = match index < run.history.len() {
            true => Some(run.history.arrival(index)),
            false => run.person().and_then(|person| person.offer().cloned()),
        };
        if let Some(arrival) = arrival {
            let hung = stale
                .filter(|turn| turn.index == index)
                .map(|turn| turn.ghost);
            let start = hung.or(moves.get(index).copied());
            let moves = &moves[..index];
            self.turn = Some(Turn::new(
                &run.history,
                moves,
                arrival,
                start,
                goal,
                &self.waker,
            )?);
            self.view.focus = Pane::default();
        }
        Ok(())
    }

    /// The turn, once the panes show all the pieces before it.
    pub fn shown_turn(&self) -> Option<&Turn> {
        (self.turn.as_ref()).filter(|turn| turn.index == self.session.step())
    }

    fn ghost(&self) -> Option<Ghost> {
        let turn = self.shown_turn()?;
        let is_dragged = matches!(self.drag, Some(Drag::Ghost { .. }));
        let held = self.view.ghost.filter(|_| is_dragged);
        Some(Ghost {
            run: 0,
            rect: turn.rect(),
            sheet: turn.ghost.sheet,
            kind: turn
                .obstacle()
                .map_or(GhostKind::Legal, |_| GhostKind::Foul),
            in_sight: held.map_or(turn.rect(), |ghost| ghost.in_sight),
        })
    }

    /// Moves the ghost. `change` returns false if there was no place to go to.
    pub fn move_ghost(&mut self, change: impl FnOnce(&mut Turn) -> bool) {
        self.view.select(None);
        self.view.focus = Pane::default();
        if self.turn.as_mut().is_some_and(|turn| !change(turn)) {
            self.inform("There is no other place in that direction.");
        }
    }

    pub fn turn_ghost(&mut self) {
        match &mut self.turn {
            Some(turn) if turn.may_turn() => turn.rotate(),
            Some(turn) if turn.arrival.has_grain => self.inform("This piece must not be turned."),
            Some(_) => self.inform("Pieces cannot be turned in this game."),
            None => {}
        }
    }

    pub fn place_ghost(&mut self) -> Outcome {
        let Some((turn, Game { side, .. })) = self.turn.as_ref().zip(self.game.as_mut()) else {
            return Ok(());
        };
        if let Some(obstacle) = turn.obstacle() {
            self.warn(match obstacle {
                Obstacle::Piece(_) => {
                    "It cannot go here: it overlaps. An arrow finds a free place."
                }
                Obstacle::Wall => "It cannot go here: it sticks out. An arrow finds a free place.",
            });
            return Ok(());
        }
        let (index, place) = (turn.index, turn.ghost);
        let Side::Packer(rotation, moves) = side else {
            return Ok(());
        };
        match moves.get(index) {
            Some(&taken_back) if taken_back == place => {}
            Some(_) => {
                let side = Side::Packer(*rotation, [&moves[..index], &[place]].concat());
                return self.begin_attempt(side, Vec::new());
            }
            None => {
                moves.push(place);
                if let Some(person) = self.session.runs[0].person() {
                    person.place(place);
                }
            }
        }
        self.view.select(None);
        self.seek(index + 1);
        Ok(())
    }

    /// The adversary's move. The piece has been checked.
    pub fn send(&mut self, piece: Piece, copies: usize, text: &str) -> Outcome {
        let start = self.position();
        let sent = Sent {
            piece,
            text: Some(text.into()),
            indexes: start..start + copies,
        };
        let arrivals = std::iter::repeat_n(Arrival::from(piece), copies);
        let (Some(game), Some(queue)) = (&mut self.game, self.session.open_queue()) else {
            return Ok(());
        };
        let mut side = game.side.until(start);
        if let Side::Adversary(moves) = &mut side {
            moves.push(sent);
        }
        if start < game.side.pieces() {
            let kept = self.sent_pieces(start);
            return self.begin_attempt(side, kept.into_iter().chain(arrivals).collect());
        }
        game.side = side;
        queue.extend(arrivals);
        self.seek(start + copies);
        Ok(())
    }

    /// The first pieces that the adversary has sent. A run that failed has not seen them all.
    pub fn sent_pieces(&self, count: usize) -> Vec<Arrival> {
        let Some(queue) = self.session.open_queue().filter(|_| self.is_adversary()) else {
            return Vec::new();
        };
        let mut reader = queue.reader();
        let next = |_| reader.next_piece(&BoundingBox::EMPTY).ok().flatten();
        (0..count.min(queue.len())).filter_map(next).collect()
    }

    pub fn take_back(&mut self) {
        match self.side().map(|side| side.step_before(self.position())) {
            Some(Some(step)) => {
                self.seek(step);
                self.has_taken_back = true;
            }
            Some(None) => self.inform("There is no move to take back."),
            None => {}
        }
    }

    /// Starts the same game again from these moves. `sent` has an adversary's pieces.
    pub fn begin_attempt(&mut self, side: Side, sent: Vec<Arrival>) -> Outcome {
        let challenge = self.game.as_ref().and_then(|game| game.challenge);
        self.play(Game { side, challenge }, sent, self.session.contenders())
    }

    pub fn play(&mut self, game: Game, sent: Vec<Arrival>, rivals: Vec<Contender>) -> Outcome {
        let source = match (&game.side, &self.session.source) {
            (Side::Packer(..), Some(source)) => source.clone(),
            _ => SourceSpec::Queue(self.session.origin.clone(), PieceQueue::open(sent)),
        };
        let setup = Setup {
            goal: self.view.goal,
            ..self.session.setup.clone()
        };
        let step = game.side.pieces();
        self.restart(Plan::live(source, rivals, setup).played(game), step, false)
    }

    /// A sitting that ends on a move taken back ends with an attempt that lacks the move.
    pub fn record_taking_back(&mut self) -> Outcome {
        if !self.has_taken_back || self.position() == 0 {
            return Ok(());
        }
        let runs = &self.session.runs;
        let ended = runs.iter().map(|run| run.history.clone()).collect();
        self.logbook.begin_attempt(self.session.header(), ended)?;
        let count = self.position();
        for (index, run) in runs.iter().enumerate() {
            for event in run.history.placed().take(count) {
                self.logbook.record(index, &event)?;
            }
        }
        Ok(())
    }
}
