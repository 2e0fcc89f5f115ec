//! Logs as sources, `diff`, and the figures of `compare`, `replay` and `sweep`.

use crate::support::{Folder, number};
use serde_json::Value;

fn column<'a>(report: &'a Value, field: &str) -> Vec<&'a Value> {
    let rows = report["results"].as_array().expect("rows");
    rows.iter().map(|row| &row[field]).collect()
}

#[test]
fn a_log_is_a_source_wherever_a_file_is() {
    let folder = Folder::new();
    folder.write("in.csv", "name,w,h,qty\nSide,7.2,5.6,2\nTop,3.2,9,2\n");
    folder.stdout("pack in.csv --algo shelf --log a.log");
    for command in ["pack", "opt --format csv", "certify"] {
        assert_eq!(
            folder.stdout(&format!("{command} a.log")),
            folder.stdout(&format!("{command} in.csv"))
        );
    }
    folder.stdout("pack --gen cut-up -n 30 --log known.log");
    assert_eq!(folder.json("pack known.log --algo skyline")["proved"], true);

    let bytes = folder.read("known.log");
    folder.write("cut.log", &bytes[..bytes.len() - 1]);
    folder
        .run("compare cut.log --algo shelf")
        .exits(3)
        .says("intact part");
}

#[test]
fn diff_names_the_first_step_with_both_places_and_reasons() {
    let folder = Folder::new();
    folder.write("in.txt", "4 2\n1.5 1\n3 3\n1 1\n");
    folder.stdout("compare in.txt --algo shelf --algo brick-trans --log both.log");
    let shelf = folder.json("pack in.txt --algo shelf --log shelf.log");
    let brick = folder.json("pack in.txt --algo brick-trans --log brick.log");
    folder.stdout("replay both.log --verify");

    let differing: Vec<usize> = (0..4)
        .filter(|&at| shelf["placements"][at] != brick["placements"][at])
        .collect();
    for logs in ["shelf.log brick.log", "both.log"] {
        let run = folder.run(&format!("diff {logs} --format json")).exits(1);
        let report: Value = serde_json::from_str(&run.stdout).unwrap();
        assert_eq!(report["first_step"], differing[0] + 1);
        assert_eq!(report["differing"], differing.len());
        for (side, packed) in [&shelf, &brick].into_iter().enumerate() {
            let side = &report["runs"][side];
            assert_eq!(side["cost"], packed["cost"]);
            assert_eq!(
                side["placement"]["y"],
                packed["placements"][differing[0]]["y"]
            );
            assert!(side["placement"]["reason"].is_string(), "{side}");
        }
    }
    assert!(folder.json("diff both.log brick.log --algo brick-trans")["first_step"].is_null());
    folder
        .run("diff both.log brick.log")
        .exits(2)
        .says("--algo");
    folder.run("diff shelf.log").exits(2).says("only one run");

    folder
        .pipe("1 1\n", "pack - --resume shelf.log --log longer.log")
        .exits(0);
    assert!(
        folder
            .run("diff shelf.log longer.log")
            .exits(1)
            .stdout
            .contains("part at step 5")
    );
}

#[test]
fn the_steps_of_a_series_share_their_canvas_and_scale() {
    let folder = Folder::new();
    let algorithms = "--algo shelf --algo brick-trans";
    folder.stdout(&format!(
        "compare --gen uniform -n 30 {algorithms} --log a.log"
    ));
    for command in [
        format!("compare a.log {algorithms}"),
        "replay a.log".into(),
        "replay a.log --algo shelf".into(),
    ] {
        let drawn = |step: usize| {
            folder.stdout(&format!("{command} --step {step} --svg a.svg"));
            let picture = folder.text("a.svg");
            assert_eq!(picture.contains("offline"), !command.ends_with("shelf"));
            let first_piece = picture.lines().find(|line| line.contains("#8ec1e8"));
            [picture.lines().next(), first_piece].map(|line| line.expect("a line").to_string())
        };
        assert_eq!([drawn(1), drawn(12)], [drawn(30), drawn(30)], "{command}");
    }
    assert_eq!(
        column(
            &folder.json(&format!("compare a.log {algorithms} --step 7")),
            "n"
        ),
        [7, 7]
    );
}

#[test]
fn the_ratio_over_time_is_that_of_each_step() {
    let folder = Folder::new();
    folder.stdout("pack --gen uniform -n 6 --algo shelf --log a.log");
    let report = folder.json("replay a.log --chart ratio --svg a.svg");
    assert!(folder.text("a.svg").contains("perimeter ratio"));
    assert_eq!(
        report,
        folder.json("compare a.log --algo shelf --chart ratio")
    );
    for step in 1..=6 {
        let alone = folder.json(&format!("replay a.log --step {step}"));
        assert_eq!(
            report["steps"][step - 1]["ratio_lower"],
            alone["ratio_lower"]
        );
    }
}

#[test]
fn rotation_is_ranked_apart_and_an_adversary_meets_whom_it_is_for() {
    let folder = Folder::new();
    let job = "compare --gen uniform -n 20 --algo brick-rot --algo shelf --algo maxrects";
    let report = folder.json(job);
    assert_eq!(column(&report, "rank"), [1, 2, 1]);
    assert_eq!(column(&report, "algorithm")[2], "brick-rot");
    let table = folder.stdout(job);
    assert!(table.contains("Without rotation") && table.contains("With rotation"));

    let attacked = folder.json("compare --adversary certified-rot");
    assert!(
        column(&attacked, "ratio_lower")
            .iter()
            .all(|ratio| ratio.as_f64() > Some(1.28))
    );
    folder
        .run("compare --adversary certified-rot --algo shelf")
        .exits(0)
        .says("shelf may stay below");
}

#[test]
fn each_seed_has_its_own_row() {
    let folder = Folder::new();
    let report =
        folder.json("compare --gen text -n 20 --algo shelf --seed 4 --seeds 2 --each-seed");
    assert_eq!(column(&report, "seed"), [4, 5]);
    let alone = folder.json("pack --gen text -n 20 --algo shelf --seed 5");
    assert_eq!(column(&report, "cost")[1], &alone["cost"]);
    let swept = folder.json("sweep --gen text -n 20 --algo shelf --seed 4 --seeds 2 --each-seed");
    assert_eq!(column(&swept, "cost"), column(&report, "cost"));
}

#[test]
fn a_sweep_over_an_adversary_shows_the_ratio_growing() {
    let report = Folder::new().json("sweep --adversary area --size 16,4 --algo dynbox-trans");
    assert_eq!(column(&report, "size"), [4, 16]);
    for (row, size) in [(0, 4.0), (1, 16.0)] {
        assert!(number(&report["results"][row], "ratio_lower") >= size / 2.0);
    }
}

#[test]
fn tikz_has_the_pieces_own_coordinates_and_names_what_needs_lualatex() {
    let folder = Folder::new();
    folder.write("in.csv", "name,w,h\nПолка,1164,300.5\n5⅜″,720,560\n");
    let run = folder.run("pack in.csv --sheet 2440x1220 --algo shelf --tikz a.tex --format json");
    let report: Value = serde_json::from_str(&run.exits(0).says("LuaLaTeX").stdout).unwrap();
    let picture = folder.text("a.tex");
    for (index, rect) in crate::support::rects(&report).iter().enumerate() {
        let path = format!(
            r"\path[piece{}] ({},{}) rectangle ({},{});",
            index + 1,
            rect.x,
            rect.y,
            rect.right(),
            rect.top()
        );
        assert!(picture.contains(&path), "{path} is not in {picture}");
    }
    assert!(picture.contains("% Some names need LuaLaTeX") && !picture.contains('⅜'));
}

#[test]
#[cfg(unix)]
fn a_recorded_program_is_not_passed_off_as_a_new_run() {
    let folder = Folder::new();
    folder.write("mine.sh", "while read line; do echo 0 0; done");
    let packed = folder.stdout("pack --gen equal -n 1 --algo 'exec:sh mine.sh' --log a.log");
    let replayed = folder
        .run("replay a.log --algo 'exec:sh mine.sh' --format csv")
        .exits(0);
    assert_eq!(
        replayed
            .says("tui pack a.log --algo 'exec:sh mine.sh'")
            .stdout,
        packed
    );
}

#[test]
fn the_flags_for_reading_files_come_last_and_only_in_the_long_help() {
    let folder = Folder::new();
    for command in ["run", "compare", "certify", "pack"] {
        assert!(
            !folder
                .stdout(&format!("{command} -h"))
                .contains("--encoding")
        );
        let help = folder.stdout(&format!("{command} --help"));
        let (_, last) = help.split_once("Reading a file").expect("the heading");
        let flags = last
            .split("Examples:")
            .next()
            .unwrap()
            .lines()
            .filter(|line| line.trim().starts_with("--"));
        assert_eq!(flags.count(), 7, "{help}");
    }
}
