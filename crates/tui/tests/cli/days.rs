//! Chains of days, each stopped somewhere and taken up again, against one unbroken run.

use crate::support::Folder;
use boxwise_streams::Random;

const HEADING: &str = "name,w,h\n";

fn day(random: &mut Random, day: usize, has_labels: bool) -> Vec<String> {
    // Few sizes, so that days often start alike.
    let row = |index| {
        let label = if has_labels {
            format!("d{day}p{index}")
        } else {
            String::new()
        };
        format!(
            "{label},{},{}\n",
            [30.0, 20.5][random.below(2)],
            [10, 45][random.below(2)]
        )
    };
    let count = 1 + day % 3 * 7;
    (0..count + 2).map(row).collect()
}

#[test]
fn chains_of_stopped_days_equal_one_unbroken_run() {
    let mut random = Random::new(10);
    for chain in 0..24 {
        let rules = [
            "--algo snug-trans:width=100",
            "--algo snug-rot --sheet 100x61.5 --padding 0.5",
            "--algo brick-trans",
            "--algo maxrects --strip 100",
        ][chain % 4];
        let (folder, mut everything) = (Folder::new(), HEADING.to_string());
        let mut from = rules.to_string();
        for number in 0..4 {
            let mut rows = day(&mut random, number, chain % 3 > 0);
            let (list, log) = (format!("{number}.csv"), format!("{number}.log"));
            let sound = format!("{HEADING}{}", rows.concat());
            everything += &rows.concat();
            folder.write(&list, &sound);
            if chain % 4 == 0 && random.below(2) == 0 {
                let at = random.below(rows.len());
                rows[at] = "wide,500,5\n".into();
                folder.write(&list, format!("{HEADING}{}", rows.concat()));
                folder
                    .run(&format!("pack {list} {from} --log {log}"))
                    .exits(1);
                folder.write(&list, &sound);
            } else {
                folder.stdout(&format!("pack {list} {from} --log {log}"));
                cut(&folder, &log, &mut random);
            }
            // The day is taken up twice, and the first try is cut as well.
            for (old, new) in [
                (log.clone(), format!("a{log}")),
                (format!("a{log}"), format!("b{log}")),
            ] {
                let source = if random.below(2) == 0 { &list } else { "" };
                folder.stdout(&format!("pack {source} --resume {old} --log {new}"));
                if new.starts_with('a') {
                    cut(&folder, &new, &mut random);
                }
            }
            from = format!("--resume b{log}");
        }
        folder.write("all.csv", everything);
        let unbroken = folder.stdout(&format!("pack all.csv {rules}"));
        assert_eq!(
            folder.stdout("replay b3.log --format csv"),
            unbroken,
            "chain {chain}"
        );
    }
}

/// Cuts the log anywhere between its header and its end.
fn cut(folder: &Folder, log: &str, random: &mut Random) {
    let bytes = folder.read(log);
    let header = 18 + u32::from_le_bytes(bytes[10..14].try_into().expect("a length")) as usize;
    folder.write(log, &bytes[..random.between(header, bytes.len() - 1)]);
}

#[test]
fn a_sorted_day_goes_on_in_its_own_order_and_prints_in_the_lists() {
    let (folder, mut random) = (Folder::new(), Random::new(3));
    folder.write("a.txt", folder.stdout("gen uniform -n 12"));
    folder.write("b.txt", folder.stdout("gen uniform -n 30 --seed 2"));
    folder.stdout("pack a.txt --sheet 150x150 --largest-first --log a.log");
    let unbroken = folder.stdout("pack b.txt --resume a.log --largest-first --log b.log");
    let ids: Vec<usize> = unbroken
        .lines()
        .skip(1)
        .map(|row| row.split(',').next().unwrap().parse().unwrap())
        .collect();
    assert_eq!(ids, Vec::from_iter(0..42));
    for _ in 0..8 {
        folder.write("cut.log", folder.read("b.log"));
        cut(&folder, "cut.log", &mut random);
        assert_eq!(folder.stdout("pack --resume cut.log"), unbroken);
    }
}

fn two_days() -> Folder {
    let folder = Folder::new();
    folder.write("m.csv", format!("{HEADING}a,30,20\nb,40,20\n"));
    folder.write("t.csv", format!("{HEADING}c,10,20\nd,50,20\n"));
    folder.stdout("pack m.csv --log m.log");
    folder.stdout("pack t.csv --resume m.log --log t.log");
    folder
}

#[test]
fn earlier_days_that_cannot_be_found_again_are_a_refusal() {
    let folder = two_days();
    let bytes = folder.read("t.log");
    let first_label = bytes.windows(2).position(|pair| pair == [1, b'b']).unwrap();
    folder.write("t.log", &bytes[..first_label]);
    assert_eq!(folder.json("pack --resume t.log")["n"], 4);
    folder.stdout("pack t.csv --log m.log --force");
    let refused = folder
        .run("pack t.csv --resume t.log --log w.log")
        .exits(3)
        .says("m.log, which is gone or has changed");
    assert!(refused.stdout.is_empty() && !folder.path("w.log").exists());
}

#[test]
fn a_new_day_warns_of_repeated_labels_and_of_a_day_left_unfinished() {
    let folder = two_days();
    folder.write("w.csv", format!("{HEADING}e,5,5\nb,7,7\n"));
    folder
        .run("pack w.csv --resume t.log")
        .exits(0)
        .says("repeats labels that the log already has, and they were packed again: \"b\"");
    let bytes = folder.read("t.log");
    folder.write("t.log", &bytes[..bytes.len() - 30]);
    folder
        .run("pack w.csv --resume t.log")
        .exits(3)
        .says("stopped before the end of t.csv");
}

#[test]
fn a_new_list_under_the_old_name_is_not_taken_for_the_stopped_one() {
    let folder = Folder::new();
    folder.write("today.csv", format!("{HEADING}c,1,1\nd,20,1\n"));
    folder
        .run("pack today.csv --algo snug-trans:width=10 --log a.log")
        .exits(1);
    folder.write("today.csv", format!("{HEADING}x,1,1\ny,2,1\n"));
    folder
        .run("pack --resume a.log")
        .exits(2)
        .says("name it as SOURCE");
    let resumed = folder
        .run("pack today.csv --resume a.log")
        .exits(0)
        .says("stopped before the end");
    assert_eq!(
        resumed
            .stdout
            .lines()
            .skip(1)
            .map(|row| &row[..1])
            .collect::<String>(),
        "cxy"
    );
}

/// The released version wrote these: `t.log` resumed `m.log`, placed `c` and failed on `d`.
#[test]
fn a_second_day_stopped_under_log_format_1_goes_on_too() {
    let first = include_bytes!("stopped/m.log");
    let second = include_bytes!("stopped/t.log");
    let ids = |folder: &Folder, arguments| -> String {
        folder
            .stdout(arguments)
            .lines()
            .skip(1)
            .map(|row| &row[..1])
            .collect()
    };
    let folder = Folder::new();
    folder.write("t.csv", format!("{HEADING}c,10,20\nd,50,20\ne,5,5\n"));
    folder.write("t.log", second);
    assert_eq!(ids(&folder, "pack t.csv --resume t.log"), "abcde");
    folder.write("m.log", first);
    let header = 18 + usize::from(second[10]);
    for length in (header..=second.len()).step_by(9) {
        folder.write("t.log", &second[..length]);
        assert_eq!(
            ids(&folder, "pack --resume t.log"),
            "abcde",
            "{length} bytes"
        );
    }
}
