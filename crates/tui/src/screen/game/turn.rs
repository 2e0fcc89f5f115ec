//! The packer's turn: one piece, hanging as a ghost until it is placed.

use super::board::{Board, Direction, Obstacle, Point};
use crate::screen::mailbox::Waker;
use crate::screen::task::Task;
use boxwise_core::{Arrival, Goal, Piece, Placement, Rect, Rotation};
use boxwise_engine::{Event, Spacing};
use boxwise_opt::Effort;
use boxwise_record::{Interval, RunHistory, Score};
use std::io;

pub struct Turn {
    /// How many pieces came before.
    pub index: usize,
    pub arrival: Arrival,
    /// Where the piece hangs, in the board's units.
    pub ghost: Placement,
    pub goal: Goal,
    spacing: Spacing,
    /// The piece and the earlier ones with their places, as the board sees them.
    padded: Piece,
    placed: Vec<(Piece, Placement)>,
    board: Board,
    /// The score as if the piece were at its first place. Its OPT is the same for every place.
    score: Score,
    before: boxwise_core::Tally,
    may_turn: bool,
    bounding: Option<Task<Interval>>,
}

impl Turn {
    /// The turn after `moves`, which placed the first pieces of `history`. The ghost starts at
    /// `taken_back`, if there is such a move.
    pub fn new(
        history: &RunHistory,
        moves: &[Placement],
        arrival: Arrival,
        taken_back: Option<Placement>,
        goal: Goal,
        waker: &Waker,
    ) -> io::Result<Self> {
        let spacing = history.spacing();
        // The person's run admits each piece before it offers it.
        let pad = |piece: Piece| spacing.pad(piece).unwrap_or(piece);
        let pieces = history.pieces().iter().map(|&piece| pad(piece));
        let placed: Vec<_> = pieces.zip(moves.iter().copied()).collect();
        let padded = pad(arrival.piece);
        let may_turn = history.identity().rotation == Rotation::Allowed && !arrival.has_grain;
        let before = history.tally_at(moves.len());

        let latest = moves.last().map_or(0, |place| place.sheet);
        let starts = [latest, before.sheets() as u32].into_iter();
        let starts = starts.flat_map(|sheet| [false, may_turn].map(|turned| (sheet, turned)));
        let mut legal = starts.filter_map(|(sheet, turned)| {
            let ghost = Placement::at(0.0, 0.0).on_sheet(sheet).turned_if(turned);
            let corner = Board::new(&placed, spacing.bin(), padded, ghost).first_place()?;
            Some(moved(ghost, corner))
        });
        let ghost = taken_back.or_else(|| legal.next());
        let ghost = ghost.unwrap_or(Placement::at(0.0, 0.0));

        let mut after = history.prefix(moves.len());
        after.apply(Event::Placed {
            arrival: arrival.clone(),
            placement: spacing.settle(ghost),
        });
        let simple = Interval {
            lower: goal.lower_bound(after.tally().demand(), after.identity().rotation),
            upper: f64::INFINITY,
        };
        let problem = after.offline_problem(after.len(), goal).into_owned();
        let bounding = Task::start(waker, move |stop| {
            Interval::from(&problem.search(Effort::QUICK).cancelled_by(stop).run())
        })?;
        Ok(Self {
            index: moves.len(),
            board: Board::new(&placed, spacing.bin(), padded, ghost),
            score: Score::new(&after, after.len(), goal, simple),
            bounding: Some(bounding),
            arrival,
            ghost,
            goal,
            spacing,
            padded,
            placed,
            before,
            may_turn,
        })
    }

    /// Takes in the bounds on OPT with this piece, once they have come.
    pub fn collect(&mut self) {
        if let Some(bounds) = self.bounding.as_ref().and_then(Task::answer) {
            // Polygons could nest, so the lower bound on their boxes is none on them.
            if self.score.shapes.is_none() {
                self.score.optimum.lower = self.score.optimum.lower.max(bounds.lower);
            }
            self.score = self.score.at_most(bounds.upper);
            self.bounding = None;
        }
    }

    pub fn is_idle(&self) -> bool {
        self.bounding.is_none()
    }

    pub fn may_turn(&self) -> bool {
        self.may_turn
    }

    fn corner(&self) -> Point {
        [self.ghost.x, self.ghost.y]
    }

    /// What the ghost covers, in the user's lengths.
    pub fn rect(&self) -> Rect {
        self.spacing.settle(self.ghost).rect(self.arrival.piece)
    }

    pub fn obstacle(&self) -> Option<Obstacle> {
        self.board.obstacle(self.corner())
    }

    /// The score after the move, if it is legal.
    pub fn preview(&self) -> Option<Score> {
        let mut score = self.score;
        score.tally = self.before;
        (score.tally).add(self.arrival.piece, self.spacing.settle(self.ghost));
        (self.obstacle().is_none()).then(|| score.at_most(score.cost()))
    }

    /// Returns whether there was a place to go to.
    pub fn jump(&mut self, direction: Direction) -> bool {
        self.move_to(self.board.jump(self.corner(), direction))
    }

    pub fn slide(&mut self, direction: Direction) -> bool {
        self.move_to(self.board.slide(self.corner(), direction))
    }

    fn move_to(&mut self, corner: Option<Point>) -> bool {
        self.ghost = moved(self.ghost, corner.unwrap_or(self.corner()));
        corner.is_some()
    }

    /// Changes the sheet or the turn, which makes it another board.
    fn hang(&mut self, ghost: Placement) {
        self.board = Board::new(&self.placed, self.spacing.bin(), self.padded, ghost);
        self.ghost = ghost;
    }

    /// Turns the piece, and moves it to the nearest legal place.
    pub fn rotate(&mut self) {
        self.hang(self.ghost.turned_if(!self.ghost.rotated));
        self.move_to(Some(self.board.snap(self.corner(), [f64::MAX.sqrt(); 2])));
    }

    /// Goes to an open sheet, or to the first new one.
    pub fn go_to_sheet(&mut self, sheet: usize) {
        let sheet = sheet.min(self.before.sheets()) as u32;
        if sheet != self.ghost.sheet {
            self.hang(self.ghost.on_sheet(sheet));
            self.move_to(self.board.first_place());
        }
    }

    /// Puts the lower left corner near a point in the user's lengths. `dot` is the least length
    /// that the screen tells apart along each axis, and decides how far the piece snaps.
    pub fn drag_to(&mut self, point: Point, dot: Point) {
        let origin = self.spacing.settle(Placement::at(0.0, 0.0));
        let bin = self.spacing.bin();
        let steps = bin.map_or(1.0, |bin| bin.grid.steps_in_a_unit());
        let is_whole = bin.is_some() || self.spacing.snaps();
        let corner = [0, 1].map(|axis| {
            let length = rounded(point[axis], dot[axis]) - [origin.x, origin.y][axis];
            match is_whole {
                true if self.spacing.snaps() => length.round() * steps,
                true => (length * steps).round(),
                false => length,
            }
        });
        let reach = [0, 1].map(|axis| (3.0 * dot[axis] * steps).max(self.board.size()[axis] / 4.0));
        self.move_to(Some(self.board.snap(corner, reach)));
    }
}

fn moved(mut ghost: Placement, [x, y]: Point) -> Placement {
    (ghost.x, ghost.y) = (x, y);
    ghost
}

/// The nearest multiple of a round step, such as 0.5 or 20, that is at least `dot` long.
pub fn rounded(length: f64, dot: f64) -> f64 {
    let exponent = dot.log10().floor() as i32;
    let decade = 10f64.powi(exponent);
    let mut digits = [1.0, 2.0, 5.0].into_iter();
    let digit = digits.find(|digit| digit * decade >= dot).unwrap_or(10.0);
    let whole = (length / (digit * decade)).round() * digit;
    // Dividing gives 0.3 where multiplying gives 0.30000000000000004.
    if exponent < 0 {
        whole / 10f64.powi(-exponent)
    } else {
        whole * decade
    }
}
