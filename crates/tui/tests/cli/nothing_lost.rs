//! No file, piece or result is lost, whatever goes wrong around a run.

use crate::support::{Folder, number};

/// Leaves the log its header and nothing more.
fn cut_after_header(folder: &Folder, log: &str) {
    let bytes = folder.read(log);
    let header =
        18 + u32::from_le_bytes(bytes[10..14].try_into().expect("a well-formed test")) as usize;
    folder.write(log, &bytes[..header]);
}

#[test]
fn no_output_replaces_an_earlier_log_or_a_script_that_the_run_reads() {
    let folder = Folder::new();
    for day in ["mon", "tue", "wed"] {
        folder.write(day, "396x140*6\n");
    }
    folder.stdout("pack mon --sheet 2440x1220 --log mon.log");
    folder.stdout("pack tue --resume mon.log --log tue.log");
    cut_after_header(&folder, "tue.log");
    let monday = folder.read("mon.log");
    for output in ["--svg mon.log", "--log mon.log", "--png tue.log"] {
        folder
            .run(&format!("pack wed --resume tue.log {output} --force"))
            .exits(2)
            .says("in use");
    }
    assert_eq!(folder.read("mon.log"), monday);

    folder.write("mine.sh", "echo 0 0");
    folder
        .run("pack wed --algo 'exec:sh mine.sh' --svg mine.sh --force")
        .exits(2)
        .says("in use");
    folder
        .run("compare mon.log --log mon.log --force")
        .exits(2)
        .says("in use");
}

#[test]
#[cfg(unix)]
fn a_closed_pipe_completes_a_short_day_and_marks_an_endless_one() {
    let folder = Folder::new();
    folder.stdout("pack --gen uniform -n 6000 --algo shelf --log a.log --format json");
    folder.shell("echo '396x140*6' | tui pack - --resume a.log --log b.log --svg b.svg | head -3");
    assert!(
        folder
            .stdout("replay b.log --verify")
            .contains("6006 pieces")
    );
    assert!(folder.path("b.svg").exists());

    folder
        .shell("yes 3x2 | tui pack - --resume a.log --log c.log | head -3")
        .says("c.log is unfinished");
    folder.run("replay c.log --verify").exits(3);
}

#[test]
fn a_bad_first_line_leaves_the_log_that_was_to_be_written() {
    let folder = Folder::new();
    folder.stdout("pack --gen uniform -n 20 --log a.log");
    folder.write("b.log", "precious");
    folder
        .pipe("foo bar\n", "pack - --resume a.log --log b.log --force")
        .exits(2);
    assert_eq!(folder.text("b.log"), "precious");
}

#[test]
fn a_piece_of_another_name_is_not_skipped_as_recorded() {
    let folder = Folder::new();
    folder.write("1.csv", "name,w,h,qty\na,10,10,2\n");
    folder.write("2.csv", "name,w,h,qty\nNEW,10,10,2\nc,4,4,1\n");
    folder.write("3.txt", "10x10*2\n4x4\n");
    folder.stdout("pack 1.csv --log 1.log");
    folder
        .run("pack 2.csv --resume 1.log --skip-recorded")
        .exits(2)
        .says("NEW");
    assert_eq!(
        folder.json("pack 3.txt --resume 1.log --skip-recorded")["n"],
        3
    );
}

#[test]
#[cfg(unix)]
fn a_cut_day_is_finished_only_from_its_own_file() {
    let folder = Folder::new();
    folder.write("A/list.csv", "name,w,h\nmine,20,11\n");
    folder.write("B/list.csv", "name,w,h\nOTHER,77,77\n");
    folder
        .shell(
            "cd A; mkdir logs; tui pack list.csv --log a.log; tui pack list.csv --log logs/a.log",
        )
        .exits(0);
    cut_after_header(&folder, "A/a.log");
    cut_after_header(&folder, "A/logs/a.log");
    let finished = folder.shell("cd B; tui pack --resume ../A/a.log").exits(0);
    assert!(finished.stdout.contains("mine,") && !finished.stdout.contains("OTHER"));
    folder
        .shell("cd B; tui pack --resume ../A/logs/a.log")
        .exits(2)
        .says("not the file");
    folder
        .shell("cd B; tui pack list.csv --resume ../A/a.log")
        .says("stopped before the end");
}

#[test]
fn no_name_splits_into_a_formula() {
    let folder = Folder::new();
    folder.write(
        "l.csv",
        "name,width,height\n\"door;+A1*2\",3,2\n\"leg\t=1+1\",1,4\n",
    );
    let rows = folder.stdout("opt l.csv --format csv");
    assert!(
        rows.contains("\n\"door;+A1*2\",") && rows.contains("\n\"leg\t=1+1\","),
        "{rows}"
    );
    let ranking = folder.run("compare l.csv --algo 'exec:missing;=1' --format csv");
    assert!(
        ranking.stdout.contains(",\"exec:missing;=1\","),
        "{}",
        ranking.stdout
    );
}

#[test]
fn bounds_do_not_depend_on_which_run_ends_first() {
    let mut folder = Folder::new();
    folder.environment = vec![("RAYON_NUM_THREADS", "1")];
    let bounds = |algorithms: &str| {
        let report = folder.json(&format!(
            "compare --gen shrinking -n 150 --largest-first {algorithms}"
        ));
        ["opt_lower", "opt_upper"].map(|field| number(&report["results"][0], field))
    };
    assert_eq!(
        bounds("--algo guillotine --algo shelf"),
        bounds("--algo shelf --algo guillotine")
    );
}

#[test]
fn sorting_keeps_a_known_optimum() {
    let folder = Folder::new();
    let job = "--gen cut-up -n 40 --seed 9 --algo maxrects --objective area --largest-first";
    let compared = folder.json(&format!("compare {job}"));
    let packed = folder.json(&format!("pack {job} --log a.log"));
    for report in [
        &compared["results"][0],
        &packed,
        &folder.json("replay a.log"),
    ] {
        assert_eq!(
            ["opt_lower", "opt_upper"].map(|field| number(report, field)),
            [40804.0; 2]
        );
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_result_is_printed_although_its_files_cannot_be_written() {
    let folder = Folder::new();
    for command in ["pack", "opt --time 0", "compare --algo shelf"] {
        let run = folder
            .run(&format!(
                "{command} --gen text -n 9 --format json --svg /dev/full"
            ))
            .exits(1);
        assert!(
            run.says("/dev/full").stdout.contains("opt_upper"),
            "{command}"
        );
    }
    for command in ["pack", "compare --algo shelf"] {
        let job = format!("{command} --gen text -n 9 --format json --log a.log");
        let run = folder
            .shell(&format!("trap '' XFSZ; ulimit -f 0; tui {job}"))
            .exits(1);
        assert!(run.says("a.log").stdout.contains("opt_upper"), "{command}");
        assert!(!folder.path("a.log").exists(), "{command}");
    }
}

#[test]
#[cfg(target_os = "linux")]
fn a_generator_that_cannot_fit_in_memory_is_refused_by_every_command() {
    let folder = Folder::new();
    for command in [
        "gen",
        "certify --gen",
        "opt --gen",
        "compare --gen",
        "sweep --gen",
    ] {
        folder
            .shell(&format!(
                "ulimit -v 1000000; tui {command} cut-up -n 100000000"
            ))
            .exits(2)
            .says("memory");
    }
    let endless = folder.shell("ulimit -v 1000000; tui gen uniform -n 100000000 | head -1");
    assert_eq!(endless.stdout.lines().count(), 1);
}
