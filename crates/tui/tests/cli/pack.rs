//! `tui pack`: output, input, spacing and pictures.

use crate::support::{Folder, algorithms, assert_apart, number, rects};
use std::io::{BufRead, BufReader, Write};

const HOSTILE_LABELS: &str =
    r#"[{"id":"=1+1","w":90,"h":9},{"id":"<b>&\u001b[2J\u009b","w":90,"h":9}]"#;

#[test]
fn a_long_list_gets_the_same_bounds_from_a_file_as_from_a_pipe() {
    let folder = Folder::new();
    let pieces = folder.stdout("gen text -n 20000");
    folder.write("in.txt", &pieces);
    let from_file = folder.run("pack in.txt --algo brick-rot").exits(0);
    let from_pipe = folder.pipe(&pieces, "pack - --algo brick-rot").exits(0);
    assert_eq!(
        (from_file.stderr, from_file.stdout),
        (from_pipe.stderr, from_pipe.stdout)
    );

    let (before, after) = pieces.split_at(pieces[..30_000].rfind('\n').unwrap() + 1);
    folder.write("in.txt", format!("{before}500 1\n{after}"));
    let failed = folder
        .run("pack in.txt --algo snug-trans:width=400")
        .exits(1);
    assert_eq!(
        failed.says("(500x1)").stdout.lines().count(),
        1 + before.lines().count()
    );
}

#[test]
fn two_unit_squares_give_the_documented_report() {
    let folder = Folder::new();
    folder.write("two.txt", "1 1\n1 1\n");
    let report = folder.json("pack two.txt --algo brick-trans");
    let expected = [
        ("n", 2.0),
        ("width", 2.0),
        ("height", 2.414),
        ("cost", 8.828),
        ("density", 0.414),
    ];
    let bounds = [
        ("opt_lower", 6.0),
        ("opt_upper", 6.0),
        ("ratio_lower", 1.471),
        ("ratio_upper", 1.471),
    ];
    for (field, value) in expected.into_iter().chain(bounds) {
        assert!((number(&report, field) - value).abs() < 1e-3, "{field}");
    }
    assert_eq!(
        report["placements"][0].to_string(),
        r#"{"h":1,"id":"0","rotated":false,"w":1,"x":1,"y":0}"#
    );
    assert_eq!(
        (&report["objective"], &report["proved"]),
        (&"perimeter".into(), &true.into())
    );
}

#[test]
fn defaults_come_from_the_adversary_and_then_the_algorithm() {
    let folder = Folder::new();
    assert_eq!(
        folder.json("pack --gen text -n 3")["algorithm"],
        "snug-trans"
    );
    assert_eq!(
        folder.json("pack --gen text -n 3 --algo dynbox-rot")["objective"],
        "area"
    );
    assert_eq!(
        folder.json("pack --adversary square --algo dynbox-rot")["objective"],
        "square"
    );
    assert_eq!(
        folder.json("pack --adversary square --objective perimeter")["objective"],
        "perimeter"
    );
}

#[test]
fn each_line_is_answered_and_logged_before_the_next_is_read() {
    let folder = Folder::new();
    let mut child = folder.spawn("pack - --algo dynbox-rot --log killed.log");
    let mut input = child.stdin.take().unwrap();
    let mut answers = BufReader::new(child.stdout.take().unwrap()).lines();
    let mut printed = answers.next().unwrap().unwrap() + "\n";
    for (line, answer) in [("3 2\n", "0,2,0,2,3,true"), ("1x1\n", "1,2,4,1,1,false")] {
        input.write_all(line.as_bytes()).unwrap();
        assert_eq!(answers.next().unwrap().unwrap(), answer);
        printed += &format!("{answer}\n");
    }
    child.kill().unwrap();
    child.wait().unwrap();
    assert_eq!(
        folder
            .run("replay killed.log --format csv")
            .exits(3)
            .says("unfinished")
            .stdout,
        printed
    );
}

#[test]
fn a_bad_side_is_refused_with_its_line_and_leaves_no_log() {
    let folder = Folder::new();
    for side in ["0", "-1", "NaN", "inf", "1e13", "1e-10", "wide"] {
        folder.write("bad.txt", format!("1 1\n2 2\n3 {side}\n"));
        assert_eq!(
            folder
                .run("pack bad.txt --log bad.log")
                .exits(2)
                .says("bad.txt")
                .says("line 3")
                .stdout,
            ""
        );
        assert!(!folder.path("bad.log").exists());
    }
}

#[test]
fn bad_usage_names_its_cure() {
    let folder = Folder::new();
    for (arguments, words) in [
        (
            "pack --gen uniform --algo brik-trans",
            "did you mean brick-trans?",
        ),
        ("pack --gen unifrom", "did you mean uniform?"),
        (
            "pack --gen uniform --algo brick-trans:width=3",
            "no option \"width\"",
        ),
        (
            "pack --adversary modified-brick-trap --size 8",
            "in steps of 2",
        ),
        ("pack --gen slivers --snap", "whole-number"),
        ("pack --gen uniform --padding -1", "padding"),
        ("pack missing.txt", "missing.txt"),
        ("pack", "name a source"),
        ("run --gen uniform", "tui pack"),
        ("", "--verify"),
    ] {
        folder.run(arguments).exits(2).says(words);
    }
}

#[test]
fn a_closed_pipe_is_success_and_the_log_is_still_whole() {
    let folder = Folder::new();
    for arguments in [
        "gen uniform -n 50000",
        "pack --gen text -n 20000 --algo brick-trans --log whole.log",
    ] {
        let mut child = folder.spawn(arguments);
        drop(child.stdout.take());
        assert_eq!(child.wait().unwrap().code(), Some(0));
    }
    assert!(
        folder
            .stdout("replay whole.log --verify")
            .contains("20000 pieces")
    );
}

#[test]
fn padding_snap_and_origin_hold_for_every_algorithm() {
    let folder = Folder::new();
    for name in algorithms() {
        let report = folder.json(&format!(
            "pack --gen text -n 150 --algo {name} --padding 2 --snap --origin"
        ));
        let rects = rects(&report);
        assert_apart(&rects, 2.0);
        assert!(
            rects
                .iter()
                .all(|rect| rect.x.fract() == 0.0 && rect.y.fract() == 0.0),
            "{name}"
        );
        let corner = rects.iter().fold((f64::MAX, f64::MAX), |(x, y), rect| {
            (x.min(rect.x), y.min(rect.y))
        });
        assert_eq!(corner, (0.0, 0.0), "{name}");
        assert_eq!(
            number(&report, "width"),
            rects.iter().map(|rect| rect.right()).fold(0.0, f64::max)
        );
    }
    folder
        .run("pack --gen text -n 5 --padding 0.5")
        .exits(0)
        .says("unpadded sizes");
}

#[test]
fn what_f64_cannot_hold_is_said_and_never_overlapped() {
    let input = format!("1e12 1e12\n{}", "1e-9 1e-9\n".repeat(9));
    let output = Folder::new()
        .pipe(&input, "pack - --algo brick-modified --format json")
        .exits(1)
        .says("f64 cannot hold");
    assert_apart(&rects(&serde_json::from_str(&output.stdout).unwrap()), 0.0);
}

#[test]
fn our_own_output_reads_back_as_the_same_pieces() {
    let folder = Folder::new();
    folder.write("in.csv", "name,w,h\n=sum,3,0.1\n\"a,b\",2,5\n-3,1e-9,4\n");
    let expected = folder.stdout("pack in.csv --algo brick-trans");
    for format in ["csv", "json"] {
        folder.write(
            "out",
            folder.stdout(&format!("pack in.csv --algo brick-rot --format {format}")),
        );
        assert_eq!(
            folder.stdout("pack out --algo brick-trans"),
            expected,
            "{format}"
        );
    }
}

#[test]
fn labels_stay_text_in_every_output() {
    let folder = Folder::new();
    folder.write("in.json", HOSTILE_LABELS);
    let csv = folder.stdout("pack in.json --svg out.svg --png out.png");
    assert!(csv.contains("\n'=1+1,"));
    assert!(folder.text("out.svg").contains(">&lt;b&gt;&amp;"));
    assert_eq!(
        folder.json("pack in.json")["placements"][1]["id"],
        "<b>&\u{1b}[2J\u{9b}"
    );
    for text in [
        csv,
        folder.text("out.svg"),
        folder.stdout("pack in.json --format json"),
    ] {
        assert!(!text.contains(['\u{1b}', '\u{9b}']));
    }
}

#[test]
fn pictures_hold_the_pieces_and_the_overlay_whether_packed_or_replayed() {
    let folder = Folder::new();
    folder.stdout(
        "pack --gen text -n 40 --algo dynbox-trans --log a.log --svg plain.svg --png plain.png",
    );
    folder.stdout(
        "pack --gen text -n 40 --algo dynbox-trans --svg packed.svg --png packed.png --overlay",
    );
    folder.stdout("replay a.log --svg replayed.svg --png replayed.png --overlay");
    // The background, the box's fill and its outline are the other three.
    assert_eq!(folder.text("plain.svg").matches("<rect").count(), 40 + 3);
    assert!(folder.text("packed.svg").contains("stroke-dasharray"));
    assert_eq!(folder.text("packed.svg"), folder.text("replayed.svg"));
    assert!(
        folder.read("packed.png") == folder.read("replayed.png")
            && folder.read("packed.png") != folder.read("plain.png")
    );
    let picture = tiny_skia::Pixmap::decode_png(&folder.read("plain.png")).unwrap();
    let coloured = picture
        .pixels()
        .iter()
        .filter(|pixel| pixel.red().abs_diff(pixel.blue()) > 20)
        .count();
    assert!(coloured > picture.pixels().len() / 50);
}

#[test]
fn padding_is_not_charged_at_the_edge_of_a_strip() {
    let command = "pack - --algo snug-trans:width=10 --padding 1";
    let output = Folder::new()
        .pipe("10 5\n4 2\n5 2\n11 1\n", command)
        .exits(1)
        .says("11x1 is too wide for width=10");
    assert_eq!(
        output
            .stdout
            .lines()
            .skip(1)
            .filter(|row| row.split(',').nth(2) == Some("6"))
            .count(),
        2,
        "{}",
        output.stdout
    );
}
