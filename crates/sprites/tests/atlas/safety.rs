//! Killed runs, damaged indexes, and files that are not ours.

use crate::studio::{Studio, cut_out, picture, read_json};
use boxwise_sprites::{Progress, build};
use std::fs;
use std::sync::Mutex;

#[test]
fn a_run_may_be_killed_after_any_rename() {
    for repack in [false, true] {
        let mut studio = Studio::with(14);
        (studio.request.max, studio.request.css) = (Some(36), Some(true));
        studio.build();
        studio.erase("3.png");
        studio.draw("0.png", picture(30, 30, 0, 100));
        studio.draw("new.png", picture(17, 19, 0, 101));
        studio.request.repack = repack;
        let moments = Mutex::new(Vec::new());
        let remember = |progress| {
            if progress == Progress::Committed {
                moments.lock().unwrap().push(studio.files());
            }
        };
        let report = build(&studio.request, &remember).unwrap();
        let moments = moments.into_inner().unwrap();
        assert!(moments.len() > 4 && report.moved.len() > 5 * usize::from(repack));
        for (files, repacks_again) in moments.iter().flat_map(|m| [(m, false), (m, true)]) {
            fs::remove_dir_all(studio.path("out")).unwrap();
            fs::create_dir(studio.path("out")).unwrap();
            for (name, bytes) in files {
                fs::write(studio.path("out").join(name), bytes).unwrap();
            }
            let cuts = cut_out(&studio.request.out);
            let is_right = |name: &String| cuts[name].picture == studio.art[name];
            assert!(report.kept.iter().all(is_right));
            studio.request.repack = repacks_again;
            let mended = studio.build();
            assert!(repacks_again || mended.moved.iter().all(|name| name == "0.png"));
            assert_eq!(studio.files().len(), 2 * mended.pages.len() + 1);
        }
    }
}

#[test]
fn files_that_are_not_ours_are_neither_replaced_nor_deleted() {
    for name in [
        "game.png",
        "game-1.png",
        "game-1.json",
        "game.css",
        "game.phaser.json",
    ] {
        let mut studio = Studio::with(14);
        fs::create_dir(studio.path("out")).unwrap();
        fs::copy(studio.path("art/1.png"), studio.path("out").join(name)).unwrap();
        let (plain, request) = (studio.request.clone(), &mut studio.request);
        (request.max, request.css, request.phaser) = (Some(32), Some(true), Some(true));
        studio.refuses(&[name, "in the way"]);
        if name != "game.png" {
            studio.request = plain;
            studio.build();
            assert!(studio.files().contains_key(name));
        }
    }
}

#[test]
fn pages_know_their_atlas() {
    let mut studio = Studio::with(14);
    studio.request.max = Some(32);
    studio.build();
    let files = studio.files();
    fs::remove_file(&studio.request.out).unwrap();
    studio.build();
    assert!(studio.files() == files);
    studio.request.out = studio.path("out/game-1.json");
    studio.refuses(&["part of the atlas game.json"]);
    fs::remove_file(&studio.request.out).unwrap();
    studio.refuses(&["game-1.png", "in the way"]);
    studio.request.out = studio.path("out/game.json");
    studio.refuses(&["game-1.json is missing", "--repack"]);
}

#[test]
fn a_damaged_index_is_named_and_kept() {
    let mut studio = Studio::with(4);
    studio.build();
    let good = fs::read_to_string(&studio.request.out).unwrap();
    let damages = [
        (good[..good.len() / 2].into(), "line"),
        (String::new(), "empty"),
        (r#"{"name": "my-game"}"#.into(), "no \"frames\""),
        (
            good.replace("    \"2.png", "<<<<<<< HEAD\n\"2.png"),
            "line 5 starts a merge conflict",
        ),
        (good.replacen("\"x\": ", "\"x\": -1", 1), "whole number"),
        (
            good.replacen("\"y\": ", "\"y\": 9000", 1),
            "outside its page",
        ),
        (good.replace("\"max\":2048", "\"max\":0"), "max must be"),
    ];
    for (text, words) in damages {
        fs::write(&studio.request.out, text).unwrap();
        studio.refuses(&["game.json", words]);
    }
    fs::write(&studio.request.out, good).unwrap();
    studio.edit_index(|index| {
        for axis in ["x", "y"] {
            let other = index["frames"]["1.png"]["frame"][axis].clone();
            index["frames"]["0.png"]["frame"][axis] = other;
        }
    });
    // Our own index is mended, as after a merge. Another tool's may hold packed outlines.
    studio.edit_index(|index| drop(index["meta"].as_object_mut().unwrap().remove("boxwise")));
    studio.refuses(&["game.json", "overlaps"]);
    studio.request.repack = true;
    studio.build();
}

#[cfg(unix)]
#[test]
fn names_stay_text() {
    let mut studio = Studio::new();
    studio.draw("é/a\"}</style>\\\n.png", picture(2, 2, 0, 1));
    (studio.request.css, studio.request.phaser) = (Some(true), Some(true));
    studio.request.out = studio.path("out/2 \"d\".json");
    studio.build();
    let css = fs::read_to_string(studio.path("out/2 \"d\".css")).unwrap();
    let selector = r#".\32 -\22 d\22 [data-frame="\e9 /a\22 \7d \3c /style\3e \5c \a .png"]"#;
    assert!(
        css.contains(selector) && css.contains(r#"url("2%20%22d%22.png")"#),
        "{css}"
    );
    let phaser = read_json(&studio.path("out/2 \"d\".phaser.json"));
    let name = phaser["textures"][0]["frames"][0]["filename"].as_str();
    assert!(studio.art.contains_key(name.unwrap()));
}
