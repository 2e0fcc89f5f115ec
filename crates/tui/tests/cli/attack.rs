//! `attack` and `hunt`, as the author of a script uses them.

use crate::support::{Folder, has_python, number};

const SCRIPT: &str = "--algo 'exec:python3 tetris.py' --timeout 60";
const QUICK: &str = "--rounds 0 --max-pieces 6";

/// A folder with the script of `new-plugin`, in which `old` is replaced by `new`.
fn edited(old: &str, new: &str) -> Folder {
    let folder = Folder::new();
    folder.stdout("new-plugin tetris --lang python");
    let template = folder.text("tetris.py");
    assert!(template.contains(old), "{old}");
    folder.write("tetris.py", template.replacen(old, new, 1));
    folder
}

#[test]
fn the_python_template_survives_an_attack_whose_log_has_the_worst_ratio() {
    if !has_python() {
        return;
    }
    let folder = edited("restarts", "restarts name=corner");
    let report = folder.json(&format!(
        "attack {SCRIPT} {QUICK} --log w.log --svg w.svg --overlay"
    ));
    let rows = report["results"].as_array().unwrap();
    assert!(rows.is_sorted_by_key(|row| -number(row, "ratio_lower")));
    for name in ["perimeter-trans", "ever-longer", "uniform", "hunt"] {
        assert!(rows.iter().any(|row| row["attack"] == name), "{name}");
    }
    assert_eq!(report["checks"]["passed"], report["checks"]["streams"]);
    assert!(number(&folder.json("replay w.log"), "ratio_lower") >= number(&rows[0], "ratio_lower"));
    let picture = folder.text("w.svg");
    assert!(picture.contains(">corner<") && picture.contains(">taken<"));
    folder.stdout(&format!("replay w.log --verify {SCRIPT}"));

    folder
        .run("new-plugin tetris --lang python")
        .exits(2)
        .says("already exists");
    folder
        .run("attack --algo tetris.py")
        .exits(2)
        .says("exec:python3 tetris.py");
}

#[test]
fn an_attack_fails_on_a_crash_a_rounding_error_a_false_claim_or_chance() {
    if !has_python() {
        return;
    }
    let first_line = "if self.right + w <= self.top + h:";
    for (old, new, words) in [
        (first_line, "if 1 / (w < 50):", "in place"),
        ("add_up(x, w)", "x + w", "a rounding error"),
        (
            "restarts",
            "restarts guarantee=1.5",
            "breaks the claimed guarantee",
        ),
    ] {
        let folder = edited(old, new);
        folder
            .run(&format!("attack {SCRIPT} {QUICK} --log w.log"))
            .exits(1)
            .says(words);
        assert!(number(&folder.json("replay w.log"), "n") <= 6.0, "{words}");
    }
    edited(
        "self.right = 0.0",
        "self.right = __import__('random').random()",
    )
    .run(&format!(
        "attack {SCRIPT} --rounds 0 --max-pieces 1 --no-log"
    ))
    .exits(1)
    .says("different places in two runs");
}

#[test]
fn a_restart_that_does_not_forget_is_not_trusted() {
    if !has_python() {
        return;
    }
    let folder = edited("packer = Packer()\n            answer", "answer");
    folder.write("in.txt", "3 2\n");
    let output = folder.run(&format!("hunt in.txt {SCRIPT} --rounds 0 --no-log"));
    let output = output.exits(0).says("places the same pieces differently");
    output.says("proved ratio at least 1.000");
}

#[test]
fn a_hunt_shrinks_a_log_and_its_picture_gives_each_size() {
    let folder = Folder::new();
    let padded = [
        "2440 0.3\n",
        "3.2 3.2\n",
        "3.2 3.2\n",
        "0.3 2440\n",
        "7.5 3.2\n",
    ]
    .concat();
    folder.write("in.txt", padded);
    let whole = folder.json("pack in.txt --algo brick-trans --log a.log");
    let shrunk = folder.json("hunt a.log --algo brick-trans --rounds 0 --no-log --svg a.svg");
    assert!(number(&shrunk, "ratio_lower") >= number(&whole, "ratio_lower"));
    assert!(number(&shrunk, "n") <= 2.0, "{shrunk}");
    let first = &shrunk["placements"][0];
    assert!(
        folder
            .text("a.svg")
            .contains(&format!("0: {} x {}", first["w"], first["h"]))
    );
    folder
        .run("hunt a.log --log a.log --force")
        .exits(2)
        .says("in use");
}

#[test]
fn a_hunt_against_a_rival_records_both_runs() {
    let folder = Folder::new();
    let found = folder
        .json("hunt --algo brick-trans --against shelf --rounds 0 --max-pieces 4 --log a.log");
    let rival = folder.json("pack a.log --algo shelf");
    assert_eq!(found["against"]["cost"], rival["cost"]);
    let ratio = number(&found["against"], "cost_ratio");
    assert!(ratio > 1.5 && ratio == number(&found, "cost") / number(&rival, "cost"));
    assert_eq!(folder.stdout("replay a.log --verify").lines().count(), 2);
}

#[cfg(target_os = "linux")]
#[test]
fn the_result_is_printed_even_if_its_log_cannot_be_written() {
    for command in ["hunt", "attack"] {
        let flags = "--algo shelf --rounds 0 --max-pieces 2 --log /dev/full --force";
        let output = Folder::new().run(&format!("{command} {flags}"));
        assert!(!output.exits(1).says("cannot write").stdout.is_empty());
    }
}

#[test]
fn a_program_plays_the_adversary_and_its_log_never_starts_it() {
    if !has_python() {
        return;
    }
    let folder = Folder::new();
    let example = include_str!("../../../../docs/adversary.py");
    folder.write("foe.py", format!("{example}\nopen('started', 'w')\n"));
    let game =
        folder.json("pack --adversary 'exec:python3 foe.py' --timeout 60 --algo shelf --log a.log");
    assert!(number(&game, "n") == 3.0 && number(&game, "ratio_lower") > 1.33);

    std::fs::remove_file(folder.path("started")).unwrap();
    let log = std::fs::read(folder.path("a.log")).unwrap();
    folder.write("cut.log", &log[..log.len() - 30]);
    folder.write("foe.py", "open('started', 'w')");
    folder.run("pack --resume cut.log");
    folder.stdout("replay a.log --verify");
    assert!(!folder.path("started").exists());
}
