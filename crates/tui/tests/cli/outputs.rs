//! No command harms a file that is not its own, or misreports what a log holds.

use crate::support::{Folder, wait_until};
use std::io::Write;

#[test]
fn outputs_are_checked_against_each_other_before_any_is_written() {
    let folder = Folder::new();
    folder.write("in.txt", "3 2\n");
    folder.write("sub/keep", "");
    #[cfg(unix)]
    std::os::unix::fs::symlink("a.log", folder.path("link")).unwrap();
    for outputs in [
        "--log a.log --png ./a.log",
        "--log a.log --svg sub/../a.log --force",
        "--svg a.log --tikz ./a.log",
        "--log ./in.txt --force",
        #[cfg(unix)]
        "--log a.log --gif link --force",
    ] {
        let refused = folder
            .run(&format!("pack in.txt {outputs}"))
            .exits(2)
            .says("in use");
        assert!(
            refused.stdout.is_empty() && !folder.path("a.log").exists(),
            "{outputs}"
        );
    }
    for command in [
        "pack in.txt --log a.log",
        "opt in.txt",
        "compare in.txt",
        "sweep",
        "hunt --no-log",
    ] {
        let refused = folder
            .run(&format!("{command} --png absent/a.png"))
            .exits(1)
            .says("folder does not exist");
        assert!(
            refused.stdout.is_empty() && !folder.path("a.log").exists(),
            "{command}"
        );
    }
}

#[test]
fn only_our_own_pictures_are_replaced_without_force() {
    let folder = Folder::new();
    let draw =
        |flag: &str, name: &str| folder.run(&format!("pack --gen equal -n 2 --{flag} {name}"));
    for format in ["svg", "png", "tikz", "gif"] {
        draw(format, format).exits(0);
        draw(format, format).exits(0);
    }

    let mut sprite = tiny_skia::Pixmap::new(1264, 300).unwrap();
    sprite.fill(tiny_skia::Color::WHITE);
    let theirs = [
        sprite.encode_png().unwrap(),
        b"<svg xmlns=\"http://www.w3.org/2000/svg\">\n<g/>\n</svg>".into(),
        b"GIF89a".into(),
        // These look like ours, but carry no mark.
        include_bytes!("drawn/unmarked.png").into(),
        include_bytes!("drawn/unmarked.svg").into(),
    ];
    for contents in theirs {
        folder.write("hero", &contents);
        draw("png", "hero").exits(2).says("--force");
        assert_eq!(folder.read("hero"), contents);
    }
    draw("png", "hero --force").exits(0);
}

#[test]
fn a_log_has_one_writer_whatever_is_forced() {
    let folder = Folder::new();
    let mut first = folder.spawn("pack - --log a.log --force");
    let mut input = first.stdin.take().unwrap();
    input.write_all(b"3 2\n").unwrap();
    assert!(wait_until(|| folder
        .path("a.log")
        .metadata()
        .is_ok_and(|file| file.len() > 0)));
    for output in ["--log", "--png"] {
        folder
            .run(&format!("pack --gen text {output} a.log --force"))
            .exits(2)
            .says("another run is recording");
    }
    input.write_all(b"1 1\n").unwrap();
    drop(input);
    assert!(first.wait().unwrap().success());
    assert!(
        folder
            .stdout("replay a.log --verify")
            .contains("verified, 2 pieces")
    );
}

#[cfg(unix)]
#[test]
fn verify_accepts_only_the_recorded_fault() {
    let folder = Folder::new();
    folder
        .run("pack --gen text --algo 'exec:echo hello' --log a.log")
        .exits(1);
    assert!(
        folder
            .stdout("replay a.log --verify --algo 'exec:echo hello'")
            .contains("fails again")
    );
    folder
        .run("replay a.log --verify --algo exec:false")
        .exits(1)
        .says("ended without an answer");
}

#[test]
fn replay_prints_a_recorded_run_only_under_its_own_options_and_version() {
    let folder = Folder::new();
    let pack = |algorithm: &str| {
        folder.stdout(&format!(
            "pack --gen uniform -n 60 --algo {algorithm} --log a.log --force"
        ))
    };
    let replay =
        |algorithm: &str| folder.stdout(&format!("replay a.log --format csv --algo {algorithm}"));
    let newest = pack("snug-trans");
    let first = pack("snug-trans@1");
    let strip = pack("snug-trans:width=120");
    assert!(newest != strip && first != strip);
    assert_eq!(
        [
            replay("snug-trans"),
            replay("snug-trans@1"),
            replay("snug-trans:width=120")
        ],
        [newest, first, strip]
    );
    folder
        .run("pack --gen text --algo snug-trans@7")
        .exits(2)
        .says("no version 7 of snug-trans, only 1, 2, 3");
    assert!(!folder.stdout("list").contains('@'));
}

#[test]
fn rotate_is_never_ignored_in_silence() {
    let folder = Folder::new();
    folder.stdout("pack --gen text -n 3 --log a.log");
    for command in [
        "pack --gen text -n 3",
        "pack --gen text -n 3 --resume a.log",
        "compare --gen text -n 3 --algo shelf",
        "sweep --gen text -n 3 --algo shelf",
        "replay a.log --format csv",
        "hunt --rounds 1 --max-pieces 2 --no-log",
    ] {
        folder
            .run(&format!("{command} --rotate"))
            .exits(0)
            .says("--rotate has no effect on");
    }
}

#[test]
fn nor_is_any_other_flag_that_can_do_nothing() {
    let folder = Folder::new();
    assert!(
        !folder
            .run("pack --gen text -n 3 --log a.log --svg a.svg --overlay")
            .stderr
            .contains("no effect")
    );
    for (command, flag) in [
        ("pack --gen text -n 3", "--where a=b"),
        ("pack --gen text -n 3", "--overlay"),
        ("pack --gen polygons -n 3", "--box paper"),
        ("replay a.log --verify", "--speed 3"),
    ] {
        let name = flag.split(' ').next().unwrap();
        folder
            .run(&format!("{command} {flag}"))
            .exits(0)
            .says(&format!("{name} has no effect"));
    }
}

#[cfg(target_os = "linux")]
#[test]
fn input_that_cannot_fit_in_memory_is_refused() {
    let mut folder = Folder::for_program("sh".into());
    folder.environment.push(("TUI", env!("CARGO_BIN_EXE_tui")));
    folder.write("many.csv", "w,h,qty\n3,2,99000000\n");
    for command in [
        "pack many.csv",
        "pack many.csv --largest-first",
        "opt many.csv",
        "compare many.csv",
    ] {
        let refused = folder
            .run(&format!("-c 'ulimit -v 1000000; \"$TUI\" {command}'"))
            .exits(2)
            .says("not enough memory");
        assert_eq!(refused.stdout, "");
    }
}
