//! `tui certify`: what a stream forces on every algorithm, and the search for better streams.

use super::rounds::RoundsBar;
use crate::failure::{Failure, Outcome};
use crate::output::text::{counted, floored, pieces, say, table};
use crate::output::{Format, Number, print, print_json, progress};
use crate::signals;
use crate::source::{SourceSpec, Workload};
use boxwise_core::{BoundingBox, Objective, Piece, Placement, Rotation};
use boxwise_hunt::{
    BoundSearch, Certificate, Certifier, Ending, Fraction, MOST_PIECES, Rules, Shapes,
};
use boxwise_job::{SearchLength, Timer};
use serde_json::json;
use std::sync::atomic::Ordering;
use std::time::{Duration, Instant};

/// Longer streams make rounds slow, and pay only in a search of many minutes.
const USUAL_SEARCH_PIECES: usize = 9;
/// However short the search, the check of its result may take this long.
const LEAST_TIME: Duration = Duration::from_secs(1);

pub struct Request {
    pub workload: Workload,
    pub objective: Option<Objective>,
    pub rotation: Rotation,
    pub max_pieces: Option<usize>,
    pub time: Duration,
    pub search: Option<Search>,
    pub format: Format,
}

pub struct Search {
    pub length: SearchLength,
    pub shapes: Shapes,
    pub seed: u64,
}

/// The first pieces of a source, and what else it says of the problem.
struct Stream {
    pieces: Vec<Piece>,
    total: usize,
    rules: Rules,
}

/// What is printed.
struct Verdict {
    rules: Rules,
    forced: Fraction,
    /// The pieces that were checked, of `total`.
    pieces: Vec<Piece>,
    total: usize,
    endings: Vec<Ending>,
    branches: u64,
}

pub fn certify(request: &Request) -> Outcome {
    let verdict = match &request.search {
        Some(search) => find(request, search)?,
        None => check(request)?,
    };
    match request.format {
        Format::Json => Ok(print_json(&verdict.json())?),
        _ => print(verdict.text()),
    }
}

impl Request {
    fn rules(&self) -> Rules {
        Rules::new(
            self.objective.unwrap_or(Objective::Perimeter),
            self.rotation,
        )
    }

    fn stream(&self, most_pieces: usize) -> Outcome<Stream> {
        let spec = self.workload.whole_source()?;
        if let SourceSpec::Adversary(attack) = &spec {
            let bound = attack.adversary().certified().ok_or_else(|| {
                Failure::Usage(format!(
                    "certify needs a fixed stream, and {} chooses its pieces as it goes",
                    attack.adversary().name
                ))
            })?;
            let turns = self.rotation.is_allowed() || bound.rotation.is_allowed();
            let objective = self.objective.unwrap_or(bound.objective);
            return Ok(Stream {
                pieces: bound.pieces().into_iter().take(most_pieces).collect(),
                total: bound.pieces().len(),
                rules: Rules::new(objective, Rotation::allowed_if(turns)),
            });
        }
        if spec.adapts() {
            return Err(Failure::Usage(
                "certify needs a fixed stream, and a program chooses its pieces as it goes".into(),
            ));
        }
        let (mut source, mut arrivals) = (spec.open(), Vec::new());
        while arrivals.len() < most_pieces
            && let Some(arrival) = source.next_piece(&BoundingBox::EMPTY)?
        {
            arrivals.push(arrival);
        }
        if arrivals.iter().any(|arrival| arrival.outline.is_some()) {
            say("note: the bound is for the polygons' boxes");
        }
        if self.rotation.is_allowed() && arrivals.iter().any(|arrival| arrival.has_grain) {
            say("note: the grain is ignored: the bound is for pieces that may all be turned");
        }
        Ok(Stream {
            pieces: arrivals.iter().map(|arrival| arrival.piece).collect(),
            total: spec.available(),
            rules: self.rules(),
        })
    }
}

fn check(request: &Request) -> Outcome<Verdict> {
    let stream = request.stream(request.max_pieces.unwrap_or(MOST_PIECES))?;
    let certifier = Certifier::new(&stream.pieces, stream.rules)?;
    let (start, interrupted) = (Instant::now(), signals::interrupt_flag()?);
    let bar = progress::bar(
        stream.pieces.len() as u64,
        "checking ▕{bar:12}▏ {elapsed} {wide_msg}",
    );
    let certificate = certifier.run(|so_far| {
        bar.set_position(so_far.checked as u64);
        bar.set_message(format!(
            "{} force {}; {} branches",
            pieces(so_far.checked),
            so_far.forced,
            so_far.branches
        ));
        interrupted.load(Ordering::Relaxed) || start.elapsed() >= request.time
    });
    bar.finish_and_clear();

    if certificate.checked < stream.total {
        let limit = match certificate.checked {
            MOST_PIECES => format!("{MOST_PIECES} is the most that can be"),
            checked if checked == stream.pieces.len() => "--max-pieces allows no more".into(),
            _ => "each further piece takes some 20 times as long, and --time allows more".into(),
        };
        say(format_args!(
            "note: only the first {} of {} were checked; {limit}. The whole stream forces at \
             least as much",
            certificate.checked,
            pieces(stream.total)
        ));
    }
    Ok(Verdict::new(&stream, certificate))
}

fn find(request: &Request, options: &Search) -> Outcome<Verdict> {
    let given = request
        .workload
        .source
        .as_ref()
        .map(|_| request.stream(request.max_pieces.unwrap_or(MOST_PIECES)));
    let (start, rules) = match given.transpose()? {
        Some(stream) => (stream.pieces, stream.rules),
        None => (Vec::new(), request.rules()),
    };
    let most_pieces = request
        .max_pieces
        .unwrap_or(USUAL_SEARCH_PIECES.max(start.len()));
    let mut search =
        BoundSearch::new(rules, options.shapes, most_pieces, options.seed).starting_from(&start)?;
    let timer = Timer::start(options.length, signals::interrupt_flag()?);
    let bar = RoundsBar::new("searching");
    while timer.allows_more_than(search.rounds()) {
        let rounds = search.rounds();
        let must_stop = || {
            bar.advance(timer.share_done(rounds));
            timer.must_stop()
        };
        if !search.play_round(&must_stop) {
            break;
        }
        let (forced, count) = (search.best().forced(), search.best().pieces().len());
        let finding = format!("{} force {}", pieces(count), floored(forced.value(), 4));
        bar.show(search.rounds(), forced.value(), &finding);
    }
    let (best, was_interrupted) = (search.best(), timer.is_cancelled());
    let stream = Stream {
        pieces: best.pieces(),
        total: best.pieces().len(),
        rules,
    };
    let since = Instant::now();
    let certificate = Certifier::new(&stream.pieces, rules)?.run(|_| {
        let has_had_time = since.elapsed() >= LEAST_TIME;
        has_had_time && (timer.is_cancelled() || timer.is_over(LEAST_TIME))
    });
    bar.clear();
    if search.rounds() == 0 && !was_interrupted {
        say(format_args!(
            "note: the search needs longer; try {}",
            timer.longer()
        ));
    }
    let mut verdict = Verdict::new(&stream, certificate);
    // The search has proved its own figure, so a check that ran out of time loses only the endings.
    if verdict.forced < best.forced() {
        (verdict.forced, verdict.endings) = (best.forced(), Vec::new());
    }
    verdict.pieces = stream.pieces;
    Ok(verdict)
}

impl Verdict {
    fn new(stream: &Stream, certificate: Certificate) -> Self {
        Self {
            rules: stream.rules,
            forced: certificate.forced,
            pieces: stream.pieces[..certificate.checked].to_vec(),
            total: stream.total,
            endings: certificate.endings,
            branches: certificate.branches,
        }
    }

    fn json(&self) -> serde_json::Value {
        let place =
            |at: &Placement| json!({"x": Number(at.x), "y": Number(at.y), "rotated": at.rotated});
        let ending = |ending: &Ending| {
            json!({
                "after": ending.placements.len(),
                "width": Number(ending.width),
                "height": Number(ending.height),
                "placements": Vec::from_iter(ending.placements.iter().map(place)),
            })
        };
        let sides = |piece: &Piece| [piece.width(), piece.height()].map(Number);
        json!({
            "forced": self.forced.value(),
            "fraction": self.forced.to_string(),
            "objective": self.rules.objective.name(),
            "rotate": self.rules.rotation.is_allowed(),
            "n": self.total,
            "complete": self.pieces.len() == self.total,
            "branches": self.branches,
            "pieces": Vec::from_iter(self.pieces.iter().map(sides)),
            "endings": Vec::from_iter(self.endings.iter().map(ending)),
        })
    }

    fn text(&self) -> String {
        let size = |width, height| format!("{}x{}", Number(width), Number(height));
        let row = |(index, piece): (usize, &Piece)| {
            let here = self
                .endings
                .iter()
                .filter(|each| each.placements.len() == index + 1);
            let boxes: Vec<_> = here.map(|each| size(each.width, each.height)).collect();
            vec![
                (index + 1).to_string(),
                size(piece.width(), piece.height()),
                boxes.join(" "),
            ]
        };
        let headings = [
            ">piece",
            ">size",
            "the adversary may stop, and show the box",
        ];
        let turning = if self.rules.rotation.is_allowed() {
            "with"
        } else {
            "without"
        };
        format!(
            "{}\n\nforced {} = {}: no deterministic algorithm does better for {}, {turning} \
             rotation\n{} checked, by {}",
            table(&headings, self.pieces.iter().enumerate().map(row)),
            self.forced,
            floored(self.forced.value(), 4),
            self.rules.objective,
            pieces(self.pieces.len()),
            counted(self.branches as usize, "arrangement"),
        )
    }
}
