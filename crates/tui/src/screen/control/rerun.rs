//! Trying a script again after it has been edited.

use crate::failure::Outcome;
use crate::screen::app::App;
use crate::screen::game::Game;
use crate::source::{PieceQueue, SourceSpec};
use boxwise_engine::Contender;
use boxwise_log::Origin;

impl App {
    /// Runs the `exec:` programs again from their files, beside what they did until now.
    pub fn rerun(&mut self) -> Outcome {
        let live = || self.session.runs.iter().filter(|run| run.is_live());
        let programs = || live().filter(|run| run.history.identity().is_program());
        let (Some(program), Some(source)) = (programs().next(), &self.session.source) else {
            self.inform("R reruns an exec: program, and none is running. The key a adds one.");
            return Ok(());
        };
        if let Some(side) = self.side() {
            let game = Game {
                side: side.until(self.position()),
                challenge: None,
            };
            return match self.reread(self.contenders()) {
                Some(rivals) => self.play(game, self.sent_pieces(self.position()), rivals),
                None => Ok(()),
            };
        }
        // An adversary would answer the new placements with other pieces.
        let source = match self.session.setup.tailors(source) && !source.is_open() {
            true => {
                let origin = format!("the pieces of {}", self.session.origin);
                let pieces = PieceQueue::closed(program.history.arrivals().collect());
                SourceSpec::Queue(Origin::Described(origin), pieces)
            }
            false => source.clone(),
        };
        let is_replay = self.session.is_replay();
        let earlier: Vec<_> = match is_replay {
            true => self
                .session
                .runs
                .iter()
                .filter(|run| !run.is_live())
                .collect(),
            false => programs().collect(),
        };
        let earlier: Vec<_> = earlier.iter().map(|run| run.history.clone()).collect();
        let contenders = live().filter_map(|run| run.contender.clone()).collect();
        let Some(contenders) = self.reread(contenders) else {
            return Ok(());
        };
        let step = self.session.step();
        // A program that failed here may get further now.
        let is_playing = self.transport.is_playing() || self.session.is_at_end();
        if let Some(plan) = self.checked(source, contenders) {
            self.restart(plan.beside(earlier, is_replay), step, is_playing)?;
        }
        Ok(())
    }

    /// The same algorithms, with what each program's script declares now.
    fn reread(&mut self, contenders: Vec<Contender>) -> Option<Vec<Contender>> {
        let reread = |contender: Contender| match contender.identity() {
            identity if identity.is_program() => self.chooser.parse(&identity.name),
            _ => Ok(contender),
        };
        let contenders = contenders.into_iter().map(reread).collect();
        self.or_warn(contenders)
    }
}
