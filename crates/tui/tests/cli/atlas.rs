//! `tui atlas`. The library's own tests cover layouts and files; these cover the command.

use crate::support::{Folder, number};
use serde_json::{Value, json};
use tiny_skia::{Color, Pixmap};

fn draw(folder: &Folder, name: &str, width: u32, height: u32, red: u8) {
    let mut image = Pixmap::new(width, height).expect("a size");
    image.fill(Color::from_rgba8(red, 80, 160, 255));
    std::fs::create_dir_all(folder.path(name).parent().expect("a parent")).expect("a folder");
    folder.write(name, image.encode_png().expect("a PNG"));
}

fn with_art() -> Folder {
    let folder = Folder::new();
    draw(&folder, "art/hero.png", 30, 40, 1);
    draw(&folder, "art/items/coin.png", 12, 12, 2);
    draw(&folder, "art/items/key.png", 20, 8, 3);
    draw(&folder, "art/wall.png", 40, 24, 4);
    folder
}

fn index(folder: &Folder, name: &str) -> Value {
    serde_json::from_slice(&folder.read(name)).expect("JSON")
}

#[test]
fn the_second_day_says_what_changed_and_moves_nothing() {
    let folder = with_art();
    folder.write("art/notes.txt", "to do");
    let first = folder.run("atlas art --out game.json").exits(0);
    assert!(first.stdout.contains("0 kept, 4 added, 0 changed"));
    first.says("skipped, as not PNG, JPEG or WebP: art/notes.txt");
    let before = index(&folder, "game.json");

    draw(&folder, "art/items/gem.png", 9, 9, 5);
    draw(&folder, "art/hero.png", 30, 40, 6);
    std::fs::remove_file(folder.path("art/items/key.png")).unwrap();
    let stale = folder.run("atlas art --out game.json --check").exits(1);
    assert!(stale.stdout.contains("would write game.png, game.json"));
    stale.says("game.json is out of date");
    assert_eq!(index(&folder, "game.json"), before);

    let summary = folder.stdout("atlas art --out game.json");
    assert!(summary.contains("2 kept, 1 added, 1 changed, 1 removed; 0 moved"));
    assert!(summary.contains("removed  items/key.png") && summary.contains("--repack would save"));
    let after = index(&folder, "game.json");
    for name in ["hero.png", "items/coin.png", "wall.png"] {
        let frame = |index: &Value| index["frames"][name]["frame"].clone();
        assert!(frame(&after).is_object() && frame(&after) == frame(&before));
    }
    let report = folder.json("atlas art --out game.json --check");
    assert_eq!(report["up_to_date"], true);
    assert_eq!(number(&report, "frames"), 4.0);
}

#[test]
fn flags_are_remembered_until_they_are_undone() {
    let folder = with_art();
    let flags = "--max 64 --padding 1 --extrude 1 --no-trim --pot --rotate --also css";
    folder.stdout(&format!("atlas art --out game.json {flags}"));
    let report = folder.json("atlas art --out game.json --also phaser");
    let remembered = json!({"max": 64, "padding": 1, "extrude": 1, "trim": false, "pot": true,
        "rotate": true, "phaser": true, "css": true});
    assert_eq!(report["settings"], remembered);

    let refused = folder.run("atlas art --out game.json --padding 9").exits(2);
    refused
        .says("--padding 9 would have to move")
        .says("--repack");
    let undo = "--repack --max 500 --trim --no-pot --no-rotate --also none";
    let report = folder.json(&format!("atlas art --out game.json {undo}"));
    let undone = json!({"max": 500, "padding": 1, "extrude": 1, "trim": true, "pot": false,
        "rotate": false, "phaser": false, "css": false});
    assert_eq!(report["settings"], undone);
    assert!(!folder.path("game.css").exists());
}

#[test]
fn the_later_flags_and_the_folders_are_remembered_until_they_are_undone() {
    let folder = with_art();
    draw(&folder, "art/walk_10.png", 5, 5, 5);
    draw(&folder, "art/walk_9.png", 5, 5, 6);
    folder.stdout(
        "atlas art --out out/game.json --alpha bleed --animations --square --exclude items",
    );
    let report = folder.json("atlas --out out/game.json --check");
    assert_eq!(report["settings"]["alpha"], "bleed");
    assert_eq!(report["pages"][0]["width"], report["pages"][0]["height"]);
    assert_eq!(report["frames"], 4);
    let walk = json!({"walk": ["walk_9.png", "walk_10.png"]});
    assert_eq!(index(&folder, "out/game.json")["animations"], walk);

    let undo = "--alpha clear --no-animations --no-square --no-exclude --repack";
    folder.stdout(&format!("atlas --out out/game.json {undo}"));
    folder.stdout("atlas art --out plain/game.json");
    assert!(folder.read("out/game.json") == folder.read("plain/game.json"));
}

#[test]
fn the_summary_tells_of_renames_and_merges_and_a_loss_needs_force() {
    let folder = with_art();
    folder.stdout("atlas art --out game.json");
    std::fs::rename(folder.path("art/hero.png"), folder.path("art/knight.png")).unwrap();
    let summary = folder.stdout("atlas art --out game.json");
    assert!(summary.contains("3 kept, 0 added, 0 changed, 0 removed, 1 renamed; 0 moved"));
    assert!(summary.contains("renamed  hero.png to knight.png"));

    let text = String::from_utf8(folder.read("game.json")).unwrap();
    let listed = text.replace("\"meta\"", r#""animations": {"a": ["ghost.png"]}, "meta""#);
    folder.write(
        "game.json",
        format!("<<<<<<< a\n{text}=======\n{listed}>>>>>>> b\n"),
    );
    let mended = folder.run("atlas art --out game.json").exits(0);
    assert!(mended.stdout.contains("mended a merge"));
    mended.says("warning: the animation \"a\" lists frames that do not exist: ghost.png");
    folder.run("atlas art --out game.json --check").exits(1);

    draw(&folder, "other/tree.png", 5, 5, 5);
    folder
        .run("atlas other --out game.json")
        .exits(2)
        .says("the folder art")
        .says("--force");
    folder.stdout("atlas other --out game.json --force");
}

#[test]
fn bad_input_exits_with_2_and_names_the_file() {
    let folder = with_art();
    let refused = |arguments: &str| folder.run(arguments).exits(2);
    refused("atlas nowhere --out game.json").says("nowhere");
    refused("atlas art --out game.png").says("NAME.json");
    refused("atlas art --out game.json --max 32").says("hero.png");
    refused("atlas art --out game.json --log game.png --force").says(".log");
    folder.write("art/cut.png", &folder.read("art/hero.png")[..60]);
    refused("atlas art --out game.json").says("cut.png");
    assert!(!folder.path("game.json").exists() && !folder.path("game.png").exists());
}

#[test]
fn the_log_holds_the_pages_as_sheets_with_y_upwards() {
    let folder = with_art();
    let report = folder.json("atlas art --out out/game.json --max 44 --rotate --log out/game.log");
    let pages = report["pages"].as_array().unwrap();
    assert!(pages.len() > 1);
    let heights = pages.iter().map(|page| number(page, "height"));
    let height = heights.fold(0.0, f64::max);
    let replay = folder.json("replay out/game.log");
    let placements = replay["placements"].as_array().unwrap();
    assert_eq!(placements.len(), 4);
    for placed in placements {
        let file = match placed["sheet"].as_u64().unwrap() {
            0 => "out/game.json".into(),
            page => format!("out/game-{page}.json"),
        };
        let entry = &index(&folder, &file)["frames"][placed["id"].as_str().unwrap()];
        let top = height - number(placed, "y") - number(placed, "h");
        let corner = ["x", "y"].map(|axis| number(&entry["frame"], axis));
        assert_eq!(corner, [number(placed, "x"), top]);
        assert_eq!(entry["rotated"], placed["rotated"]);
    }
    let verified = folder.run("replay out/game.log --verify").exits(1);
    verified.says("a layout by tui atlas, with no packer to run again");
}

#[test]
fn runs_at_once_take_turns() {
    let folder = with_art();
    let runs = [(); 4].map(|()| folder.spawn("atlas art --out game.json --format json"));
    let reports = runs.map(|run| {
        let output = run.wait_with_output().unwrap();
        serde_json::from_slice::<Value>(&output.stdout).unwrap()
    });
    let writers = reports.iter().filter(|run| run["up_to_date"] == false);
    assert_eq!(writers.count(), 1);
    folder.stdout("atlas art --out game.json --check");
}
