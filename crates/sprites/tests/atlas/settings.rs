//! Invisible colours, square pages, exclusions, the scale, and names in Unicode.

use crate::studio::{Picture, Studio, cut_out, picture, read_json, read_png};
use boxwise_sprites::{Alpha, Note};
use std::fs;

/// A diamond of one colour, on an invisible ground of another.
fn diamond(radius: usize, ink: [u8; 3], ground: [u8; 3]) -> Picture {
    let pixel = |x: usize, y: usize| match x.abs_diff(radius + 1) + y.abs_diff(radius + 1) <= radius
    {
        true => [ink[0], ink[1], ink[2], 255],
        false => [ground[0], ground[1], ground[2], 0],
    };
    let side = 0..2 * radius + 3;
    side.clone()
        .map(|y| side.clone().map(|x| pixel(x, y)).collect())
        .collect()
}

#[test]
fn bleeding_colours_all_that_a_filter_can_reach_and_nothing_visible() {
    for (trim, extrude) in [(true, 0), (false, 0), (true, 1)] {
        let mut studio = Studio::new();
        let inks = [[250, 10, 10], [10, 250, 10], [10, 10, 250]];
        for (number, ink) in inks.into_iter().enumerate() {
            studio.draw(
                &format!("{number}.png"),
                diamond(3 + 2 * number, ink, [0; 3]),
            );
        }
        (studio.request.trim, studio.request.extrude) = (Some(trim), Some(extrude));
        studio.build();
        let path = studio.path("out/game.png");
        let clear = read_png(&path);
        studio.request.alpha = Some(Alpha::Bleed);
        assert_eq!(studio.try_build().unwrap().kept.len(), 3);
        let bled = read_png(&path);
        let alphas = |page: &Picture| Vec::from_iter(page.concat().iter().map(|pixel| pixel[3]));
        assert_eq!(alphas(&bled), alphas(&clear));
        for ((_, [x, y, w, h]), ink) in studio.places().into_values().zip(inks) {
            let rows = bled.iter().take(y + h + 1).skip(y.saturating_sub(1));
            let mut around =
                rows.flat_map(|row| row.iter().take(x + w + 1).skip(x.saturating_sub(1)));
            assert!(around.all(|pixel| pixel[..3] == ink));
        }
        studio.request.alpha = None;
        assert!(studio.try_build().unwrap().is_up_to_date());
        studio.request.alpha = Some(Alpha::Clear);
        studio.build();
        assert_eq!(read_png(&path), clear);
    }
}

#[test]
fn kept_colours_are_the_images_own_and_tell_twins_apart() {
    let mut studio = Studio::new();
    for (name, ground) in [("a.png", 1), ("b.png", 2), ("c.png", 2)] {
        studio.draw(name, diamond(4, [9; 3], [ground; 3]));
    }
    studio.request.trim = Some(false);
    assert_eq!(studio.try_build().unwrap().sprites.len(), 1);
    studio.request.alpha = Some(Alpha::Keep);
    studio.refuses(&["--alpha keep", "--repack"]);
    studio.request.repack = true;
    assert_eq!(studio.build().sprites.len(), 2);
    (studio.request.repack, studio.request.alpha) = (false, None);
    studio.draw("a.png", diamond(4, [9; 3], [3; 3]));
    assert_eq!(studio.build().written, ["game.png"]);
}

#[test]
fn square_pages_are_as_small_as_they_can_be_and_stay_square() {
    for (pot, first, grown) in [(false, 184, 308), (true, 256, 512)] {
        let mut studio = Studio::new();
        let mut draw = |tiles: std::ops::Range<u8>| {
            tiles.for_each(|ink| studio.draw(&format!("{ink}.png"), picture(60, 60, 0, ink)));
            let is_first = studio.art.len() == 8;
            (studio.request.square, studio.request.pot) = (is_first.then_some(true), Some(pot));
            studio.build().pages[0].size.to_string()
        };
        assert_eq!(draw(0..8), format!("{first}x{first}"));
        assert_eq!(draw(8..23), format!("{grown}x{grown}"));
    }
}

#[test]
fn exclusions_are_remembered_and_work_as_in_gitignore() {
    let mut studio = Studio::new();
    for (ink, name) in (0..).zip([
        "hero.png",
        "drafts/a/b.png",
        "ui/drafts/c.png",
        "ui/d.old.png",
    ]) {
        studio.draw(name, picture(3, 3, 0, ink));
    }
    fs::write(studio.path("art/drafts/broken.png"), "not yet").unwrap();
    let mut frames = |patterns: Option<&[&str]>| {
        studio.request.exclude = patterns.map(|all| all.iter().map(|&it| it.into()).collect());
        let notes = studio.try_build().map_err(|error| error.to_string())?.notes;
        Ok::<_, String>((
            Vec::from_iter(cut_out(&studio.request.out).into_keys()).join(" "),
            notes,
        ))
    };
    assert_eq!(
        frames(Some(&["drafts/**"])).unwrap().0,
        "hero.png ui/d.old.png ui/drafts/c.png"
    );
    assert_eq!(
        frames(None).unwrap().0,
        "hero.png ui/d.old.png ui/drafts/c.png"
    );
    let (names, notes) = frames(Some(&["drafts", "*.old.png", "/c.png"])).unwrap();
    assert_eq!(
        (&*names, notes),
        ("hero.png", vec![Note::NothingExcluded("/c.png".into())])
    );
    assert!(frames(Some(&["[a"])).unwrap_err().contains("no pattern"));
    assert!(frames(Some(&[])).unwrap_err().contains("broken.png"));
}

#[test]
fn the_name_gives_the_scale_until_it_is_edited() {
    for (name, scale) in [("game@2x", "2"), ("game@0.5x", "0.5"), ("game@x", "1")] {
        let mut studio = Studio::with(2);
        studio.request.out = studio.path(&format!("out/{name}.json"));
        studio.build();
        assert_eq!(read_json(&studio.request.out)["meta"]["scale"], scale);
        studio.edit_index(|index| index["meta"]["scale"] = 3.into());
        assert!(studio.build().is_up_to_date());
    }
}

#[test]
fn a_name_in_either_unicode_form_is_one_frame_and_the_index_keeps_its_own() {
    let (composed, decomposed) = ("caf\u{e9}.png", "cafe\u{301}.png");
    let mut studio = Studio::new();
    studio.draw(decomposed, picture(3, 3, 0, 1));
    assert_eq!(studio.try_build().unwrap().added, [composed]);
    studio.draw(composed, picture(3, 3, 0, 1));
    assert!(studio.try_build().unwrap().is_up_to_date());
    studio.erase(decomposed);
    studio.draw(composed, picture(3, 3, 0, 1));
    let index = fs::read_to_string(&studio.request.out).unwrap();
    fs::write(&studio.request.out, index.replace(composed, decomposed)).unwrap();
    let report = studio.try_build().unwrap();
    assert!(report.is_up_to_date() && report.kept == [decomposed]);
}

#[test]
fn a_check_needs_no_pages_but_misses_one_of_several() {
    let mut studio = Studio::with(14);
    (studio.request.max, studio.request.css) = (Some(36), Some(true));
    let pages = studio.build().pages;
    for (number, page) in (1..).zip(&pages) {
        fs::remove_file(studio.path("out").join(&page.file)).unwrap();
        assert_eq!(studio.check().passes_check(), number == pages.len());
    }
    studio.draw("0.png", picture(3, 3, 0, 99));
    assert!(!studio.check().passes_check());
}
