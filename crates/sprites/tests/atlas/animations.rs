//! Generated animations, and the pages that animations are on.

use crate::studio::{Studio, picture};
use boxwise_sprites::Note;

/// Several pages of animations, whose frames differ in size and which all end in the same frame.
fn many_pages() -> Studio {
    let mut studio = Studio::new();
    for (series, frame) in (0..6).flat_map(|series| (0..5).map(move |frame| (series, frame))) {
        let name = char::from(b'a' + series);
        let size = usize::from(series + 4 * frame);
        studio.draw(
            &format!("{name}_{frame}.png"),
            picture(3 + size % 17, 20 - size % 13, 0, series * 5 + frame),
        );
        studio.draw(&format!("{name}_9.png"), picture(2, 2, 0, 200));
    }
    studio.draw("loose.png", picture(9, 9, 0, 201));
    (studio.request.max, studio.request.animations) = (Some(56), Some(true));
    studio
}

#[track_caller]
fn assert_whole(studio: &Studio, name: &str) {
    let (page, frames) = studio.animation(name).unwrap();
    let places = studio.places();
    assert!(frames.iter().all(|frame| places[frame].0 == page), "{name}");
}

#[test]
fn lists_are_in_natural_order_and_a_hand_written_one_wins() {
    let mut studio = Studio::new();
    for (ink, name) in (0..).zip([
        "walk_10", "walk_2", "walk_1", "run/1", "run/2", "idle_1", "tree",
    ]) {
        studio.draw(&format!("{name}.png"), picture(4, 4, 0, ink));
    }
    studio.request.animations = Some(true);
    assert_eq!(studio.build().animations, ["run", "walk"]);
    studio.request.animations = None;
    studio.set_animation("run", &["run/2.png", "run/1.png"]);
    studio.draw("run/3.png", picture(4, 4, 0, 20));
    studio.draw("walk_3.png", picture(4, 4, 0, 21));
    studio.build();
    assert_eq!(
        studio.animation("walk").unwrap().1,
        ["walk_1.png", "walk_2.png", "walk_3.png", "walk_10.png"]
    );
    assert_eq!(
        studio.animation("run").unwrap().1,
        ["run/2.png", "run/1.png"]
    );
    studio.request.animations = Some(false);
    assert_eq!(studio.build().animations, ["run"]);
}

#[test]
fn an_animation_has_one_page_on_the_first_day_and_the_second() {
    for extrude in [0, 1] {
        let mut studio = many_pages();
        studio.request.extrude = Some(extrude);
        studio.request.rotate = Some(extrude == 1);
        let first = studio.build();
        assert!(first.pages.len() > 2);
        let before = studio.places();
        for frame in 0..4 {
            studio.draw(
                &format!("new_{frame}.png"),
                picture(4 + 5 * frame, 12, 0, 100 + frame as u8),
            );
        }
        studio.draw("new_9.png", picture(2, 2, 0, 200));
        studio.draw("f_5.png", picture(2, 3, 0, 110));
        let second = studio.build();
        assert_eq!((first.notes, second.notes), (vec![], vec![]));
        second
            .animations
            .iter()
            .for_each(|name| assert_whole(&studio, name));
        let after = studio.places();
        assert!(before.iter().all(|(name, place)| after[name] == *place));
        studio.assert_apart(2 + 2 * extrude as usize);
        assert!(studio.build().is_up_to_date());
    }
}

#[test]
fn a_frame_that_cannot_join_its_animation_is_named() {
    let mut studio = many_pages();
    studio.build();
    studio.draw("a_0.png", picture(56, 56, 0, 120));
    let is_split =
        |note: &Note| matches!(note, Note::AnimationSplit { frames, .. } if frames == &["a_0.png"]);
    assert!(studio.build().notes.iter().any(is_split));
    assert!(studio.check().passes_check());
}

#[test]
fn a_repack_brings_a_hand_written_animation_together() {
    let mut studio = many_pages();
    studio.request.animations = None;
    studio.build();
    let places = studio.places();
    let on_page = |page| {
        places
            .iter()
            .find(|(_, place)| place.0 == page)
            .unwrap()
            .0
            .as_str()
    };
    studio.set_animation("mixed", &[on_page(0), on_page(1)]);
    assert!(studio.build().notes.iter().any(Note::is_warning));
    studio.request.repack = true;
    assert!(!studio.build().notes.iter().any(Note::is_warning));
    assert_whole(&studio, "mixed");
}
