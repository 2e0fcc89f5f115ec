//! `compare`, `opt`, `hunt`, `reproduce`, `list` and the manual.

use crate::support::{Folder, algorithms, assert_apart, number, rects};
use serde_json::Value;

fn rows<'a>(report: &'a Value, field: &str) -> &'a [Value] {
    report[field].as_array().expect("rows")
}

#[test]
fn compare_ranks_every_algorithm_by_the_cost_that_pack_reports() {
    let folder = Folder::new();
    let report = folder.json("compare --gen text -n 80 --objective area");
    assert_eq!(rows(&report, "results").len(), algorithms().len());
    // Those that turn pieces are ranked among themselves.
    let groups = rows(&report, "results").chunk_by(|a, b| number(a, "rank") <= number(b, "rank"));
    let is_sorted = |group: &[Value]| group.is_sorted_by_key(|row| number(row, "cost"));
    assert_eq!(Vec::from_iter(groups.map(is_sorted)), [true, true]);
    for row in rows(&report, "results") {
        let alone = folder.json(&format!(
            "pack --gen text -n 80 --objective area --algo {}",
            row["algorithm"]
        ));
        assert_eq!(
            (&row["cost"], &row["opt_lower"]),
            (&alone["cost"], &alone["opt_lower"])
        );
        assert!(
            number(row, "ns_per_piece") > 0.0
                && number(row, "ratio_lower") >= number(&alone, "ratio_lower")
        );
    }
}

#[test]
fn compare_gives_the_mean_and_worst_over_seeds() {
    let folder = Folder::new();
    let density = |seed| {
        number(
            &folder.json(&format!(
                "pack --gen uniform -n 30 --algo shelf --seed {seed}"
            )),
            "density",
        )
    };
    let row =
        &folder.json("compare --gen uniform -n 30 --algo shelf --seed 4 --seeds 2")["results"][0];
    assert_eq!(number(row, "density"), (density(4) + density(5)) / 2.0);
    assert_eq!(number(row, "worst_density"), density(4).min(density(5)));
}

#[test]
fn compare_goes_on_past_a_failure_and_gives_each_its_own_adversary() {
    let folder = Folder::new();
    let csv = folder
        .run("compare --gen text -n 9 --algo exec:true --algo shelf --format csv")
        .exits(1)
        .says("exec:true")
        .stdout;
    assert!(
        csv.starts_with("rank,algorithm,")
            && csv.contains("\n1,shelf,")
            && csv.contains("\n,exec:true,")
    );
    let report =
        folder.json("compare --adversary square --algo brick-modified --algo dynbox-trans");
    let counts: Vec<_> = rows(&report, "results")
        .iter()
        .map(|row| number(row, "n"))
        .collect();
    assert_eq!(counts, [5.0, 4.0]);
}

#[test]
fn opt_proves_small_streams_and_says_optimal_only_then() {
    let folder = Folder::new();
    folder.write("squares.txt", "1 1\n2 2\n3 3\n4 4\n5 5\n6 6\n");
    for (objective, optimum) in [("area", 99), ("square", 121)] {
        let report = folder.json(&format!(
            "opt squares.txt --objective {objective} --time 60"
        ));
        assert_eq!(
            (&report["opt_lower"], &report["opt_upper"]),
            (&optimum.into(), &optimum.into())
        );
        assert_apart(&rects(&report), 0.0);
    }
    folder.write("cross.txt", "9 1\n1 9\n");
    assert_eq!(
        folder.json("opt cross.txt --objective area --rotate")["opt_upper"],
        18
    );
    assert!(
        folder
            .stdout("opt cross.txt --objective area")
            .contains("opt_lower 90\n")
    );
    assert!(
        folder
            .stdout("opt --adversary area --size 3")
            .contains("optimal")
    );
    assert!(
        !folder
            .stdout("opt --gen uniform -n 200 --objective area --time 0.1")
            .contains("optimal")
    );
}

#[test]
fn a_hunt_is_repeatable_and_its_log_proves_its_ratio() {
    let folder = Folder::new();
    let found =
        folder.json("hunt --algo brick-trans --rounds 1 --seed 3 --max-pieces 6 --log worst.log");
    assert!(
        (2.4..4.0).contains(&number(&found, "ratio_lower")),
        "{found}"
    );
    assert_eq!(folder.json("replay worst.log"), found);
    assert_eq!(
        folder.json("hunt --algo brick-trans --rounds 1 --seed 3 --max-pieces 6 --no-log"),
        found
    );
    assert!(!folder.path("logs").exists());
}

#[test]
fn every_claim_of_the_paper_holds() {
    let report = Folder::new().json("reproduce");
    assert_eq!(rows(&report, "rows").len(), 20);
    assert!(rows(&report, "rows").iter().all(|row| row["holds"] == true));
    assert!(rows(&report, "ours").len() >= 6);
    assert!(rows(&report, "ours").iter().all(|row| row["holds"] == true));
}

#[test]
fn the_list_and_the_manual_come_from_the_registry_and_the_flags() {
    let folder = Folder::new();
    let listed = folder.json("list");
    assert_eq!(
        (
            rows(&listed, "generators").len(),
            rows(&listed, "adversaries").len()
        ),
        (10, 12)
    );
    let (text, script) = (folder.stdout("list"), folder.stdout("completions bash"));
    assert!(
        algorithms()
            .iter()
            .all(|name| text.contains(name) && script.contains(name))
    );
    assert!(folder.stdout("man").contains("skip\\-recorded"));
    folder.stdout("man --into pages");
    assert!(folder.text("pages/tui-hunt.1").contains("rounds"));
}
