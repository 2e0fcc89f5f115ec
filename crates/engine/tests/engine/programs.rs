//! `exec:` programs: their declarations, reasons, overlays and restarts, and as adversaries.

use boxwise_core::{Arrival, Listed, Objective, Piece, Placement, Rect, Rotation, Source};
use boxwise_engine::{Contender, Event, Identity, ProgramAdversary, ProgramSettings, Run, Spacing};
use std::fs;
use tempfile::TempDir;

/// A row of whole pieces that knows the whole protocol. It counts its starts in a file.
const ROW: &str = r#"
echo >> "$0.starts"; x=0
while read w h; do
    case $w in
        restart) x=0; echo ready ;;
        overlay) echo "0 0 $x 2.5 # the row; nonsense; $x 0 0 9" ;;
        *) echo "$x 0 # after $x"; x=$((x + w)) ;;
    esac
done"#;

struct Script(TempDir);

impl Script {
    fn new(text: &str) -> Self {
        let folder = TempDir::new().expect("a folder");
        fs::write(folder.path().join("row.sh"), text).expect("a script");
        Self(folder)
    }

    fn command(&self) -> String {
        format!("exec:sh '{}/row.sh'", self.0.path().display())
    }

    fn contender(&self) -> Contender {
        Contender::parse(&self.command(), ProgramSettings::default()).expect("a program")
    }

    fn starts(&self) -> usize {
        fs::read(self.0.path().join("row.sh.starts")).map_or(0, |bytes| bytes.len())
    }
}

fn start(contender: &Contender) -> Run {
    Run::start(contender, Spacing::default()).expect("a run")
}

fn play(contender: &Contender, mut source: impl Source) -> Result<Vec<Event>, String> {
    let mut run = start(contender);
    let events = std::iter::from_fn(|| run.advance(&mut source).transpose());
    events
        .collect::<Result<_, _>>()
        .map_err(|error| error.to_string())
}

fn two_pieces() -> impl Source {
    Listed::new([Piece::clamped(3.0, 2.0); 2])
}

fn arrival(event: &Event) -> &Arrival {
    match event {
        Event::Placed { arrival, .. } | Event::Failed { arrival, .. } => arrival,
        other => panic!("{other:?} has no piece"),
    }
}

#[test]
fn declarations_are_read_without_starting_the_program() {
    let script = Script::new(&format!(
        "# @boxwise name='long row' objective=area\n## @boxwise rotates guarantee=7/2 shapes=squares{ROW}"
    ));
    let contender = script.contender();
    let identity = contender.identity();
    assert_eq!(identity.label(), "long row");
    assert_eq!(identity.rotation, Rotation::Allowed);
    assert_eq!(contender.objective(), Objective::Area);
    assert_eq!(
        identity.claim().unwrap().to_string(),
        "area < 3.5 on squares"
    );
    assert!(contender.guarantees().is_empty(), "a claim is no proof");
    assert_eq!(script.starts(), 0);

    let parse = |text: &str| Contender::parse(text, ProgramSettings::default());
    let compiled = parse("exec:./packer -k 2 # @boxwise name=fast").unwrap();
    assert_eq!(compiled.identity().label(), "fast -k 2");
    let misspelt = Script::new("\n# @boxwise rotate");
    let error = parse(&misspelt.command()).unwrap_err().to_string();
    assert!(
        error.contains("row.sh, line 2: \"rotate\" is not"),
        "{error}"
    );
}

#[test]
fn a_program_is_called_by_its_script_and_arguments() {
    let identities = [
        "exec:/usr/bin/python3.12 -u ideas/greedy.py -k 2",
        "exec:uv run old/rows.py",
        "exec:python3 new/rows.py",
        "exec:./packer settings.json",
        "exec:python3 -m packers",
    ]
    .map(|text| Identity::new(text.into(), String::new(), Vec::new(), Rotation::Forbidden));
    assert_eq!(
        Identity::labels(&identities),
        [
            "greedy.py -k 2",
            "old/rows.py",
            "new/rows.py",
            "packer settings.json",
            "packers"
        ]
    );
}

#[test]
fn events_carry_reasons_the_refused_place_and_the_whole_traceback() {
    let remarks = |script: &str| {
        let events = play(&Script::new(script).contender(), two_pieces()).unwrap();
        arrival(&events[1]).remarks.clone().unwrap()
    };
    assert_eq!(remarks(ROW).explanation.as_ref().unwrap().text, "after 3");
    let overlap = remarks("read a; echo 0 0; read a; echo 1.5 1");
    assert_eq!(overlap.refused, Some(Placement::at(1.5, 1.0)));
    let crash = remarks("read a; echo 0 0; read a; seq 1000 >&2; exit 1");
    assert_eq!(crash.error_output.as_ref().unwrap().lines().count(), 1000);
}

#[test]
fn only_a_program_that_declares_an_overlay_is_asked_for_it() {
    for (declaration, count) in [("# @boxwise overlay", 2), ("", 0)] {
        let script = Script::new(&format!("{declaration}{ROW}"));
        let mut run = start(&script.contender());
        run.place(Piece::clamped(3.0, 2.0)).unwrap();
        let shapes = run.overlay();
        assert_eq!(shapes.len(), count);
        if let Some(row) = shapes.first() {
            assert_eq!(row.rect, Rect::new(0.0, 0.0, 3.0, 2.5));
            assert_eq!(row.meaning, "the row");
        }
        assert_eq!(
            run.place(Piece::clamped(1.0, 1.0)),
            Ok(Placement::at(3.0, 0.0))
        );
    }
}

#[test]
fn a_program_that_restarts_serves_many_runs_in_one_process() {
    assert!(Script::new(ROW).contender().reusing_processes().is_none());
    let script = Script::new(&format!("# @boxwise restarts{ROW}"));
    let reused = script.contender().reusing_processes().unwrap();
    let first = play(&reused, two_pieces());
    for _ in 0..3 {
        assert_eq!(play(&reused, two_pieces()), first);
    }
    let pieces = [Piece::clamped(2.0, 1.0); 150];
    let mut ahead = Run::start_expecting(&reused, &pieces).unwrap();
    let last = pieces.map(|piece| ahead.place(piece).unwrap())[149];
    assert_eq!((last, script.starts()), (Placement::at(298.0, 0.0), 1));
    drop(ahead);

    // A run that is given up leaves answers unread, so its process must not serve again.
    let mut given_up = Run::start_expecting(&reused, &pieces).unwrap();
    given_up.place(pieces[0]).unwrap();
    drop(given_up);
    assert_eq!(play(&reused, two_pieces()), first);
}

#[test]
fn an_adversary_is_told_each_placement() {
    let packer = Script::new(ROW);
    let game = |text: &str| {
        let script = Script::new(text);
        let adversary =
            ProgramAdversary::parse(&script.command(), Some(4), ProgramSettings::default());
        play(&packer.contender(), adversary.unwrap().game())
    };
    let events =
        game("echo $1 1; read x y; echo 2 1; read x y; echo 1 $x '# as tall as x'").unwrap();
    assert_eq!(arrival(&events[2]).piece, Piece::clamped(1.0, 4.0));
    assert_eq!(arrival(&events[2]).reason.as_deref(), Some("as tall as x"));
    assert_eq!(events[3], Event::Finished { offline: None });

    for (script, words) in [
        (
            "echo 1 1; read a; echo oops >&2; exit 3",
            "on piece 1: the program ended",
        ),
        ("echo wide", "expected \"w h\""),
        ("echo 0 1", "on piece 0"),
    ] {
        let error = game(script).unwrap_err();
        assert!(error.contains(words), "{error}");
    }
}
