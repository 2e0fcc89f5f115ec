//! Particular merges. `histories` has random ones.

use crate::repository::has_git;
use crate::studio::{Studio, picture};
use serde_json::json;
use std::fs;

fn add(name: &str, side: usize, ink: u8) -> impl FnOnce(&mut Studio) {
    move |studio| studio.draw(name, picture(side, side, 0, ink))
}

fn set_pivot(name: &str, x: f64) -> impl FnOnce(&mut Studio) {
    move |studio| studio.set_field(name, "pivot", Some(json!({"x": x, "y": 1})))
}

#[test]
fn a_page_that_both_branches_opened_is_shared() {
    if !has_git() {
        return;
    }
    let mut studio = Studio::new();
    studio.draw("old.png", picture(40, 40, 0, 1));
    (studio.request.max, studio.request.phaser) = (Some(40), Some(true));
    assert!(!studio.merge(add("a.png", 15, 2), add("b.png", 17, 3)));
    let report = studio.build();
    let merge = report.merge.unwrap();
    assert_eq!(merge.conflicts, ["game-1.json"]);
    assert_eq!((merge.displaced.len(), report.pages.len()), (1, 2));
    assert_eq!(report.notes, []);
    studio.assert_apart(2);
}

#[test]
fn an_old_frame_that_grew_keeps_its_place_after_a_clean_merge() {
    if !has_git() {
        return;
    }
    for newcomer in ["a.png", "z.png"] {
        let mut studio = Studio::with(9);
        fs::write(studio.path(".gitignore"), "out/*.png\n").unwrap();
        studio.draw("5.png", picture(30, 30, 0, 50));
        studio.build();
        studio.draw("5.png", picture(4, 4, 0, 51));
        let corner = studio.places()["5.png"];
        // The newcomer is too large for any space but the one that the old frame takes back.
        assert!(studio.merge(add(newcomer, 23, 52), add("5.png", 30, 53)));
        assert_eq!(studio.build().merge.unwrap().displaced, [newcomer]);
        assert_eq!(studio.places()["5.png"], corner);
    }
}

#[test]
fn two_edits_of_one_field_are_an_error_until_one_is_chosen() {
    if !has_git() {
        return;
    }
    let mut studio = Studio::with(4);
    studio.merge(set_pivot("2.png", 0.25), set_pivot("2.png", 0.75));
    studio.refuses(&[
        "game.json",
        "\"pivot\" of the frame \"2.png\"",
        "0.25",
        "0.75",
    ]);
    let text = fs::read_to_string(&studio.request.out).unwrap();
    fs::write(&studio.request.out, text.replace("0.25", "0.75")).unwrap();
    studio.build();
    assert_eq!(studio.field("2.png", "pivot").unwrap()["x"], 0.75);
}

#[test]
fn edits_follow_frames_that_the_other_branch_renumbered() {
    if !has_git() {
        return;
    }
    let mut studio = Studio::with(4);
    studio.build();
    studio.set_animation("walk", &["1.png", "2.png"]);
    let insert = |studio: &mut Studio| {
        for number in (1..4).rev() {
            studio.rename(&format!("{number}.png"), &format!("{}.png", number + 1));
        }
        add("1.png", 6, 99)(studio);
    };
    studio.merge(insert, |studio| {
        set_pivot("2.png", 0.25)(studio);
        studio.set_animation("walk", &["1.png", "2.png", "3.png"]);
    });
    studio.build();
    assert_eq!(studio.field("2.png", "pivot"), None);
    assert_eq!(studio.field("3.png", "pivot").unwrap()["x"], 0.25);
    assert_eq!(
        studio.animation("walk").unwrap().1,
        ["2.png", "3.png", "4.png"]
    );
}

#[test]
fn generated_lists_and_different_settings_merge() {
    if !has_git() {
        return;
    }
    let mut studio = Studio::with(3);
    studio.request.animations = Some(true);
    studio.build();
    studio.request.animations = None;
    let with = |name: &'static str, ink, phaser: Option<bool>, css: Option<bool>| {
        move |studio: &mut Studio| {
            add(name, 5, ink)(studio);
            (studio.request.phaser, studio.request.css) = (phaser, css);
        }
    };
    studio.merge(
        with("10.png", 10, Some(true), None),
        with("4.png", 11, None, Some(true)),
    );
    studio.request.phaser = None;
    let settings = studio.build().settings;
    assert!(settings.phaser && settings.css);
    let expected = ["0.png", "1.png", "2.png", "4.png", "10.png"];
    assert_eq!(studio.animation("game").unwrap().1, expected);
}

/// This one needs no git: it writes the markers itself, with Windows line ends.
#[test]
fn markers_alone_are_enough_where_both_sides_only_added() {
    let mut studio = Studio::with(6);
    studio.build();
    let before = studio.places();
    let ancestor = fs::read_to_string(&studio.request.out).unwrap();
    let [ours, theirs] =
        [("a.png", "pivot", 20), ("b.png", "anchor", 21)].map(|(name, key, side)| {
            studio.erase("a.png");
            fs::write(&studio.request.out, &ancestor).unwrap();
            add(name, side, 70)(&mut studio);
            studio.set_field("3.png", key, Some(json!(side)));
            studio.build();
            fs::read_to_string(&studio.request.out).unwrap()
        });
    add("a.png", 20, 70)(&mut studio);
    let text = format!("<<<<<<< HEAD\n{ours}=======\n{theirs}>>>>>>> theirs\n");
    fs::write(&studio.request.out, text.replace('\n', "\r\n")).unwrap();
    assert!(!studio.check().is_up_to_date());
    assert!(!studio.build().merge.unwrap().knows_ancestor);
    studio.assert_apart(2);
    let after = studio.places();
    assert!(before.iter().all(|(name, place)| after[name] == *place));
    assert_eq!(
        ["pivot", "anchor"].map(|key| studio.field("3.png", key).unwrap()),
        [20, 21]
    );
}

#[test]
fn a_key_that_both_branches_added_on_different_lines_loses_nothing() {
    let studio = Studio::with(3);
    studio.build();
    let text = fs::read_to_string(&studio.request.out).unwrap();
    let with = |text: &str, before: &str, list: &str| {
        text.replace(before, &format!("\"animations\": {list}, {before}"))
    };
    let first = with(&text, "\"frames\"", r#"{"a": ["0.png"]}"#);
    fs::write(
        &studio.request.out,
        with(&first, "\"meta\"", r#"{"a": ["1.png"]}"#),
    )
    .unwrap();
    studio.refuses(&["\"a\" of the animations", "0.png", "1.png"]);
    fs::write(
        &studio.request.out,
        with(&first, "\"meta\"", r#"{"b": ["1.png"]}"#),
    )
    .unwrap();
    studio.build();
    assert!(studio.animation("a").is_some() && studio.animation("b").is_some());
}
