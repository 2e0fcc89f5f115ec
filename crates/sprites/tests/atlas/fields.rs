//! What a person wrote is never lost in silence.

use crate::studio::{Studio, picture, read_json, write_png};
use boxwise_sprites::{Note, Report};
use serde_json::json;
use std::fs;

/// A studio whose frames each have their own number as a field.
fn tagged(count: usize) -> Studio {
    let studio = Studio::with(count);
    studio.build();
    for number in 0..count {
        studio.set_field(&format!("{number}.png"), "tag", Some(json!(number)));
    }
    studio
}

fn tags<const N: usize>(studio: &Studio, names: [&str; N]) -> [Option<u64>; N] {
    names.map(|name| studio.field(name, "tag")?.as_u64())
}

#[track_caller]
fn assert_warns(report: &Report, words: &[&str]) {
    let says = |note: &Note| words.iter().all(|word| note.to_string().contains(word));
    assert!(
        report
            .notes
            .iter()
            .any(|note| note.is_warning() && says(note)),
        "{:?}",
        report.notes
    );
}

#[test]
fn fields_lists_and_places_follow_renamed_and_renumbered_pictures() {
    let mut studio = tagged(4);
    studio.set_animation("walk", &["0.png", "1.png", "2.png", "1.png"]);
    let before = studio.places();
    studio.rename("3.png", "sub/hero.png");
    studio.rename("2.png", "3.png");
    studio.rename("1.png", "2.png");
    studio.draw("1.png", picture(5, 5, 0, 99));
    let report = studio.build();
    let renamed = report.renamed.iter().map(|it| [&*it.from, &*it.to]);
    assert!(renamed.eq([
        ["1.png", "2.png"],
        ["2.png", "3.png"],
        ["3.png", "sub/hero.png"]
    ]));
    let names = ["0.png", "1.png", "2.png", "3.png", "sub/hero.png"];
    assert_eq!(
        tags(&studio, names),
        [Some(0), None, Some(1), Some(2), Some(3)]
    );
    assert_eq!(studio.places()["3.png"], before["2.png"]);
    assert_eq!(
        studio.animation("walk").unwrap().1,
        ["0.png", "2.png", "3.png", "2.png"]
    );
    assert_eq!(report.notes, []);
}

#[test]
fn identical_frames_keep_their_order_when_they_are_renumbered() {
    let mut studio = tagged(3);
    studio.draw("1.png", studio.art["0.png"].clone());
    studio.build();
    for number in (0..3).rev() {
        studio.rename(&format!("{number}.png"), &format!("{}.png", number + 1));
    }
    studio.request.repack = true;
    studio.build();
    assert_eq!(
        tags(&studio, ["1.png", "2.png", "3.png"]),
        [0, 1, 2].map(Some)
    );
}

#[test]
fn a_backup_or_a_draft_does_not_rob_a_frame() {
    let mut studio = tagged(2);
    studio.set_animation("walk", &["0.png", "1.png"]);
    studio.draw("backup.png", studio.art["0.png"].clone());
    studio.draw("0.png", picture(3, 3, 0, 90));
    studio.draw("draft.png", picture(3, 3, 0, 91));
    assert_eq!(studio.build().renamed, []);
    studio.rename("draft.png", "1.png");
    assert_eq!(studio.build().notes, []);
    assert_eq!(tags(&studio, ["0.png", "1.png"]), [0, 1].map(Some));
    assert_eq!(studio.animation("walk").unwrap().1, ["0.png", "1.png"]);
}

#[test]
fn a_deleted_frame_leaves_its_list_and_an_unknown_one_fails_the_check() {
    let mut studio = tagged(4);
    studio.set_animation("walk", &["0.png", "1.png", "2.png"]);
    studio.erase("1.png");
    studio.rename("2.png", "1.png");
    let report = studio.build();
    assert_warns(&report, &["1.png", r#"{"tag":1}"#]);
    assert_warns(&report, &["walk", "1.png"]);
    assert_eq!(studio.animation("walk").unwrap().1, ["0.png", "1.png"]);
    assert!(studio.check().passes_check());

    studio.set_animation("walk", &["0.png", "l.png"]);
    assert_warns(&studio.build(), &["walk", "l.png"]);
    assert!(studio.check().is_up_to_date() && !studio.check().passes_check());
}

#[test]
fn a_dropped_page_hands_on_its_lists_and_fields() {
    let mut studio = Studio::with(14);
    studio.request.max = Some(36);
    studio.build();
    let places = studio.places();
    let later: Vec<&str> = places
        .iter()
        .filter(|it| it.1.0 == 1)
        .map(|it| &**it.0)
        .collect();
    studio.edit_page("game-1.json", |page| {
        page["animations"] = json!({"walk": later});
        page["author"] = json!("design");
        page["meta"]["normalMap"] = json!("bumps.png");
    });
    (studio.request.max, studio.request.repack) = (Some(200), true);
    assert_warns(&studio.build(), &["game-1.json", "bumps.png"]);
    assert_eq!(
        studio.animation("walk").unwrap(),
        (0, later.iter().map(|&it| it.into()).collect())
    );
    assert_eq!(read_json(&studio.request.out)["author"], "design");
}

#[test]
fn an_edit_of_phasers_file_is_reported_and_one_of_the_index_is_not() {
    let mut studio = tagged(3);
    studio.request.phaser = Some(true);
    studio.build();
    studio.set_field("1.png", "tag", None);
    assert_eq!(studio.build().notes, []);
    studio.edit_page("game.phaser.json", |file| {
        file["textures"][0]["frames"][1]["anchor"] = json!(0.5)
    });
    assert_warns(
        &studio.build(),
        &[
            "game.phaser.json",
            "\"anchor\" of 1.png: 0.5",
            "Edit game.json",
        ],
    );
    studio.edit_page("game.phaser.json", |file| {
        file["textures"][0]["image"] = json!("img/game.png")
    });
    assert_warns(&studio.build(), &["game.phaser.json", "Edit game.json"]);
}

#[test]
fn a_multiatlas_keeps_its_page_fields_and_names_the_file_to_load() {
    let mut studio = Studio::with(3);
    studio.request.phaser = Some(true);
    studio.build();
    let phaser = studio.path("out/game.phaser.json");
    fs::rename(&phaser, &studio.request.out).unwrap();
    studio.edit_index(|file| {
        file["meta"] = json!({"app": "another", "licence": "CC0"});
        file["textures"][0]["normalMap"] = json!("bumps.png");
    });
    let notes = studio.build().notes;
    assert!(
        notes
            .iter()
            .any(|note| note.to_string().contains("give game.phaser.json to Phaser"))
    );
    assert_eq!(read_json(&phaser)["textures"][0]["normalMap"], "bumps.png");
    assert_eq!(read_json(&studio.request.out)["meta"]["licence"], "CC0");
    studio.draw("new.png", picture(5, 5, 0, 99));
    assert_warns(&studio.build(), &["game.png", "normalMap"]);
}

#[test]
fn a_forgotten_or_wrong_folder_is_refused() {
    let mut studio = Studio::with(8);
    write_png(&studio.path("ui/button.png"), &picture(5, 5, 0, 50));
    write_png(&studio.path("other/stranger.png"), &picture(5, 5, 0, 51));
    let [art, ui, other] = ["art", "ui", "other"].map(|name| studio.path(name));
    studio.request.refuse_losses = true;
    studio.request.folders = vec![art.clone(), ui.clone()];
    studio.try_build().unwrap();
    assert_eq!(
        read_json(&studio.request.out)["meta"]["boxwise"]["folders"],
        json!(["../art", "../ui"])
    );
    for folders in [vec![art.clone()], vec![art.clone(), other.clone()]] {
        studio.request.folders = folders;
        studio.refuses(&[
            "the folder",
            "ui",
            "1 of its 9 frames (button.png)",
            "--force",
        ]);
        assert_warns(&studio.check(), &["--force"]);
    }
    studio.request.folders.clear();
    assert!(studio.try_build().unwrap().is_up_to_date());
    (0..5).for_each(|number| studio.erase(&format!("{number}.png")));
    studio.refuses(&["5 of its 9 frames", "--force"]);
    studio.request.refuse_losses = false;
    assert_eq!(studio.try_build().unwrap().removed.len(), 5);
}

#[test]
fn the_art_may_lie_elsewhere_on_another_machine() {
    let mut studio = Studio::with(4);
    studio.request.refuse_losses = true;
    studio.build();
    fs::rename(studio.path("art"), studio.path("mounted")).unwrap();
    studio.request.folders = vec![studio.path("mounted")];
    assert!(studio.try_build().unwrap().is_up_to_date());
    fs::remove_file(studio.path("mounted/1.png")).unwrap();
    assert_eq!(studio.try_build().unwrap().removed, ["1.png"]);
}

#[test]
fn a_takeover_that_would_lose_a_frame_is_refused() {
    let mut studio = Studio::with(8);
    studio.request.refuse_losses = true;
    studio.build();
    studio.edit_index(|index| drop(index["meta"].as_object_mut().unwrap().remove("boxwise")));
    let picture = studio.art["1.png"].clone();
    studio.erase("1.png");
    studio.refuses(&["1 of its 8 frames (1.png)", "--force"]);
    studio.draw("one.png", picture);
    assert_eq!(studio.build().renamed.len(), 1);
}
