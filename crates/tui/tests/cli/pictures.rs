//! Figures, sweeps and polygons.

use crate::support::{Folder, number};

/// The width and height of each `<rect>` with this fill.
fn sizes_filled(svg: &str, fill: &str) -> Vec<[f64; 2]> {
    let attribute = |line: &str, name: &str| -> Option<f64> {
        line.split(&format!(" {name}=\""))
            .nth(1)?
            .split('"')
            .next()?
            .parse()
            .ok()
    };
    let rects = svg
        .lines()
        .filter(|line| line.starts_with("<rect") && line.contains(&format!("fill=\"{fill}\"")));
    rects
        .map(|line| ["width", "height"].map(|name| attribute(line, name).expect("a size")))
        .collect()
}

#[test]
fn packings_stand_beside_the_offline_one_at_one_scale() {
    let folder = Folder::new();
    folder.write("in.txt", "30 20\n10 45\n25 25\n");
    for (command, panels) in [
        ("compare in.txt --algo brick-trans --algo dynbox-trans", 3),
        ("opt in.txt --algo brick-trans", 2),
        (
            "hunt --algo brick-trans --rounds 1 --max-pieces 3 --no-log",
            2,
        ),
    ] {
        folder.stdout(&format!("{command} --svg a.svg"));
        let svg = folder.text("a.svg");
        let firsts = sizes_filled(&svg, "#8ec1e8");
        assert!(
            firsts.len() == panels && firsts.iter().all(|size| *size == firsts[0]),
            "{command}: {firsts:?}"
        );
        assert!(svg.contains("offline, optimal"), "{command}");
    }
}

#[test]
fn the_sliver_that_is_the_whole_proof_shows() {
    let folder = Folder::new();
    folder.stdout("compare --adversary perimeter-trans --algo brick-trans --svg a.svg");
    let slivers = sizes_filled(&folder.text("a.svg"), "#c2185b");
    assert!(
        slivers.len() == 2 && slivers.iter().flatten().all(|&side| side >= 2.0),
        "{slivers:?}"
    );
}

#[test]
fn every_part_on_a_sheet_has_its_name_and_size_in_every_format() {
    let folder = Folder::new();
    folder.write(
        "in.csv",
        "name,w,h,qty\nSide & top,2000,600.5,3\nDowel,12,9,2\n",
    );
    folder.stdout("pack in.csv --sheet 2440x1220 --svg a.svg --tikz a.tex --gif a.gif --png a.png");
    let svg = folder.text("a.svg");
    assert_eq!(
        [">Side &amp; top<", ">2000 x 600.5<", ">sheet "].map(|text| svg.matches(text).count()),
        [3, 3, 2]
    );
    assert!(svg.contains("Dowel: 12 x 9") && svg.contains("snug-trans: 5 pieces on 2 sheets"));
    assert_eq!(
        folder
            .text("a.tex")
            .matches(r"Side \symbol{38} top")
            .count(),
        3
    );
    let mut frames = gif::DecodeOptions::new()
        .read_info(std::fs::File::open(folder.path("a.gif")).unwrap())
        .unwrap();
    assert_eq!(
        std::iter::from_fn(|| frames.read_next_frame().unwrap().map(drop)).count(),
        5
    );

    folder.stdout("pack in.csv --sheet 2440x1220 --svg a.svg --no-title");
    assert!(!folder.text("a.svg").contains("snug-trans"));
}

#[test]
fn a_sweep_has_the_figures_of_compare_for_each_cell() {
    let folder = Folder::new();
    let algorithms = "--algo brick-trans --algo shelf --seeds 2";
    let sweep = folder.json(&format!(
        "sweep {algorithms} --gen text,slivers -n 40,10 --svg a.svg"
    ));
    let rows = sweep["results"].as_array().unwrap();
    assert_eq!(rows.len(), 8);
    let compared = folder.json(&format!("compare {algorithms} --gen slivers -n 40"));
    assert_eq!(
        (&rows[6]["generator"], &rows[6]["size"]),
        (&"slivers".into(), &40.into())
    );
    for field in ["algorithm", "cost", "ratio_lower", "worst_density"] {
        assert_eq!(rows[6][field], compared["results"][0][field]);
    }
    assert_eq!(
        folder
            .text("a.svg")
            .matches(">mean proved perimeter ratio<")
            .count(),
        2
    );
    let text = folder.stdout(&format!(
        "sweep {algorithms} --gen text -n 10,40 --chart density"
    ));
    assert!(
        text.contains("text: mean density against") && text.contains("B  shelf"),
        "{text}"
    );
}

#[test]
fn polygons_are_counted_printed_recorded_and_drawn_as_shapes() {
    let folder = Folder::new();
    let diamond = r#"{"id": "d", "points": [[0, 0], [4, 3], [1, 7], [-3, 4]]}"#;
    folder.write("in.json", format!("[{diamond}]"));
    let fixed = folder.json("pack in.json --algo brick-trans");
    assert_eq!(
        ["w", "h", "angle"].map(|field| number(&fixed["placements"][0], field)),
        [7.0, 7.0, 0.0]
    );
    assert!((number(&fixed, "density") - 25.0 / 49.0).abs() < 1e-12);

    let turned = folder.json("pack in.json --algo brick-rot --log a.log --svg a.svg");
    assert_eq!(
        ["w", "h"].map(|field| number(&turned["placements"][0], field)),
        [5.0, 5.0]
    );
    assert_eq!(
        turned["placements"][0]["points"].as_array().unwrap().len(),
        4
    );
    assert_eq!(folder.json("replay a.log"), turned);
    assert_eq!(folder.json("replay a.log --algo brick-trans"), fixed);
    assert!(
        folder.stdout("replay a.log --verify").contains("verified")
            && folder.text("a.svg").contains("<polygon")
    );
    folder
        .run("pack in.json --algo brick-rot")
        .says("perimeter < 5.66");
    folder
        .run("pack in.json --algo snug-rot --box paper")
        .says("perimeter < 3.71");
}
