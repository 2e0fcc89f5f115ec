//! `pack --resume`: the result equals one unbroken run.

use crate::logs::forged;
use crate::support::{Folder, algorithms};

#[test]
fn a_finished_log_takes_more_pieces_and_is_left_as_it_was() {
    let folder = Folder::new();
    let first = folder.stdout("gen log-uniform -n 40");
    let second = folder.stdout("gen text -n 40");
    folder.write("first.txt", &first);
    folder.write("both.txt", first + &second);
    for name in algorithms() {
        let unbroken = folder.stdout(&format!("pack both.txt --algo {name} --padding 1"));
        folder.stdout(&format!(
            "pack first.txt --algo {name} --padding 1 --log old.log --force"
        ));
        let old = folder.read("old.log");
        assert_eq!(
            folder
                .pipe(&second, "pack - --resume old.log --log new.log --force")
                .exits(0)
                .stdout,
            unbroken
        );
        assert_eq!(folder.stdout("replay new.log --format csv"), unbroken);
        assert_eq!(folder.read("old.log"), old);
    }
    assert_eq!(
        folder.json("pack both.txt --resume old.log --skip-recorded")["n"],
        80
    );
}

#[test]
fn a_log_cut_short_finishes_its_own_source() {
    let folder = Folder::new();
    folder.write("in.txt", folder.stdout("gen uniform -n 90"));
    for source in ["in.txt", "--gen cut-up -n 90", "--adversary area --size 9"] {
        let unbroken = folder.json(&format!(
            "pack {source} --algo dynbox-min --log whole.log --force"
        ));
        folder.write("cut.log", &folder.read("whole.log")[..900]);
        assert_eq!(
            folder.json("pack --resume cut.log --log new.log --force"),
            unbroken,
            "{source}"
        );
        assert_eq!(folder.read("new.log"), folder.read("whole.log"), "{source}");
        assert_eq!(
            folder.json(&format!("pack {source} --resume cut.log")),
            unbroken,
            "{source}"
        );
    }
}

#[test]
fn anything_that_would_move_a_piece_or_harm_the_log_is_refused() {
    let folder = Folder::new();
    folder.stdout("pack --gen text -n 5 --algo brick-trans --log a.log");
    folder
        .run("pack --gen text --resume a.log --log a.log --force")
        .exits(2)
        .says("in use");
    folder
        .run("pack --gen text --resume a.log --algo shelf")
        .exits(2)
        .says("brick-trans");
    folder
        .run("pack --gen text --resume a.log --padding 1")
        .exits(2)
        .says("padding 0");
    folder
        .run("pack --gen uniform --resume a.log --skip-recorded")
        .exits(2)
        .says("does not start with");
    folder.write("b.log", forged("brick-trans", "0", &[5.0]));
    assert_eq!(
        folder
            .run("pack --gen text --resume b.log --log c.log")
            .exits(1)
            .says("recorded at (5, 0)")
            .stdout,
        ""
    );
    assert!(!folder.path("c.log").exists());
}

#[test]
fn the_recorded_pieces_are_never_repeated_or_lost_in_silence() {
    let folder = Folder::new();
    folder.write("in.txt", "3 4\n5 5\n50 5\n1 1\n");
    folder.stdout("pack in.txt --log whole.log");
    let whole = folder.read("whole.log");
    for lost in [1, 9, 40] {
        folder.write("cut.log", &whole[..whole.len() - lost]);
        assert_eq!(
            folder.json("pack ./in.txt --resume cut.log")["n"],
            4,
            "{lost} bytes lost"
        );
    }
    assert_eq!(
        folder
            .run("pack in.txt --resume whole.log")
            .exits(0)
            .says("--skip-recorded")
            .stdout
            .lines()
            .count(),
        1 + 8
    );

    folder
        .run("pack in.txt --algo snug-trans:width=10 --log failed.log")
        .exits(1);
    folder.write("in.txt", "3 4\n5 5\n5 50\n1 1\n");
    assert_eq!(
        folder.json("pack in.txt --resume failed.log"),
        folder.json("pack in.txt --algo snug-trans:width=10")
    );

    std::fs::remove_file(folder.path("in.txt")).unwrap();
    folder
        .run("pack --resume cut.log")
        .exits(3)
        .says("cannot open in.txt again");
}
