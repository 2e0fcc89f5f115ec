//! Formats of images, and what else lies in a folder.

use crate::studio::{CLEAR, Studio, cut_out, picture};
use boxwise_sprites::{Progress, build};
use png::{BitDepth, ColorType};
use std::fs;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

/// The files in `formats` are 16x8, red on the left and blue on the right, or else grey.
/// ImageMagick drew and encoded them.
const HALVES: &[u8] = include_bytes!("formats/halves.jpg");

#[test]
fn png_of_every_colour_type_and_depth_is_exact() {
    use {BitDepth::*, ColorType::*};
    let grey = |level| [level, level, level, 255];
    // Each is two pixels wide. The samples 0x12ff and 0x1300 are both nearest to 0x13.
    let cases: [(_, _, &[u8], _); 15] = [
        (Grayscale, One, &[0x80], [grey(255), grey(0)]),
        (Grayscale, Two, &[0x60], [grey(85), grey(170)]),
        (Grayscale, Four, &[0x1e], [grey(17), grey(238)]),
        (Grayscale, Eight, &[3, 4], [grey(3), grey(4)]),
        (Grayscale, Sixteen, &[0x12, 0xff, 0x13, 0], [grey(0x13); 2]),
        (GrayscaleAlpha, Eight, &[3, 9, 4, 0], [[3, 3, 3, 9], CLEAR]),
        (GrayscaleAlpha, Sixteen, &[7; 8], [[7; 4]; 2]),
        (Rgb, Eight, &[1, 2, 3, 4, 4, 4], [[1, 2, 3, 255], grey(4)]),
        (Rgb, Sixteen, &[7; 12], [grey(7); 2]),
        (
            Rgba,
            Eight,
            &[1, 2, 3, 1, 9, 9, 9, 0],
            [[1, 2, 3, 1], CLEAR],
        ),
        (Rgba, Sixteen, &[7; 16], [[7; 4]; 2]),
        (Indexed, One, &[0x40], [[1, 2, 3, 50], grey(6)]),
        (Indexed, Two, &[0x10], [[1, 2, 3, 50], grey(6)]),
        (Indexed, Four, &[0x01], [[1, 2, 3, 50], grey(6)]),
        (Indexed, Eight, &[0, 1], [[1, 2, 3, 50], grey(6)]),
    ];
    let mut studio = Studio::new();
    for (colour, depth, samples, pixels) in cases {
        let name = format!("{colour:?}-{depth:?}.PNG");
        let file = fs::File::create(studio.path("art").join(&name)).unwrap();
        let mut encoder = png::Encoder::new(file, 2, 1);
        encoder.set_color(colour);
        encoder.set_depth(depth);
        if colour == Indexed {
            encoder.set_palette(vec![1, 2, 3, 6, 6, 6]);
            encoder.set_trns(vec![50]);
        }
        encoder
            .write_header()
            .unwrap()
            .write_image_data(samples)
            .unwrap();
        studio.art.insert(name, vec![pixels.to_vec()]);
    }
    let image = picture(5, 4, 1, 8);
    let file = fs::File::create(studio.path("art/lossless.webp")).unwrap();
    let (pixels, rgba) = (image.concat(), image_webp::ColorType::Rgba8);
    image_webp::WebPEncoder::new(file)
        .encode(pixels.as_flattened(), 6, 5, rgba)
        .unwrap();
    studio.art.insert("lossless.webp".into(), image);
    // A page of several bands, each of which is compressed alone.
    studio.draw("large.png", picture(700, 800, 0, 1));
    studio.build();
}

#[test]
fn files_of_other_programs_show_their_colours() {
    let mut studio = Studio::new();
    let formats = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/atlas/formats");
    studio.request.folders.push(formats.into());
    // Exif data whose one field says that the picture is to be turned clockwise.
    let start = b"\xff\xe1\0\x22Exif\0\0MM\0*\0\0\0\x08\0\x01";
    let field = b"\x01\x12\0\x03\0\0\0\x01\0\x06\0\0\0\0\0\0";
    let turned = [&HALVES[..2], start, field, &HALVES[2..]].concat();
    fs::write(studio.path("art/turned.jpeg"), turned).unwrap();
    assert_eq!(studio.try_build().unwrap().frames(), 7);
    for (name, cut) in cut_out(&studio.request.out) {
        let (expected, (x, y)) = match &*name {
            "grey.jpg" => ([[90, 90, 90, 255]; 2], (15, 7)),
            "turned.jpeg" => ([[200, 40, 40, 255], [40, 40, 200, 255]], (7, 15)),
            _ => ([[200, 40, 40, 255], [40, 40, 200, 255]], (15, 7)),
        };
        let found = [cut.picture[0][0], cut.picture[y][x]];
        let mut pairs = found.as_flattened().iter().zip(expected.as_flattened());
        assert!(pairs.all(|(a, b)| a.abs_diff(*b) < 12), "{name}: {found:?}");
    }
}

/// One has stray bytes between its headers. The other is to be turned, and has a damaged later
/// Exif directory. Pillow reads both so.
#[test]
fn slightly_damaged_jpegs_are_read() {
    let mut studio = Studio::new();
    let folder = concat!(env!("CARGO_MANIFEST_DIR"), "/tests/atlas/damaged");
    studio.request.folders.push(folder.into());
    studio.try_build().unwrap();
    let places = studio.places();
    assert_eq!(places["stray-bytes.jpg"].1[2..], [50, 34]);
    assert_eq!(places["turned-bad-exif.jpg"].1[2..], [34, 50]);
}

#[test]
fn an_oversize_image_ends_the_run_before_the_others_are_decoded() {
    let mut studio = Studio::new();
    studio.request.max = Some(32);
    studio.draw("a.png", picture(32, 3, 9, 1));
    studio.build();
    studio.draw("b.png", picture(33, 3, 9, 2));
    // This one would be reported as broken if it were decoded.
    let file = fs::File::create(studio.path("art/c.png")).unwrap();
    let mut encoder = png::Encoder::new(file, 8000, 8000);
    encoder.set_color(ColorType::Rgba);
    let mut writer = encoder.write_header().unwrap();
    writer.write_chunk(png::chunk::IDAT, &[0x78, 0x9c]).unwrap();
    let decoded = AtomicUsize::new(0);
    fs::copy(studio.path("art/a.png"), studio.path("art/d.png")).unwrap();
    let count = |progress| {
        decoded.fetch_add(matches!(progress, Progress::Decoded(_)).into(), Relaxed);
    };
    let error = build(&studio.request, &count).unwrap_err().to_string();
    assert!(error.contains("b.png needs 33x3"), "{error}");
    assert_eq!(decoded.into_inner(), 1);
}

#[test]
fn a_bad_image_is_named_and_the_atlas_kept() {
    let mut studio = Studio::with(3);
    studio.build();
    let good = fs::read(studio.path("art/1.png")).unwrap();
    let mut huge = Vec::new();
    let mut writer = png::Encoder::new(&mut huge, 60_000, 60_000)
        .write_header()
        .unwrap();
    writer.write_chunk(png::chunk::IDAT, &[0x78, 0x9c]).unwrap();
    drop(writer);
    let cases = [
        (&good[..good.len() - 30], "broken"),
        (&HALVES[..HALVES.len() - 12], "broken"),
        (b"<html>", "not a PNG"),
        (b"", "empty"),
        (&huge, "claims 60000x60000"),
    ];
    for (bytes, words) in cases {
        fs::write(studio.path("art/bad.png"), bytes).unwrap();
        studio.refuses(&["bad.png", words]);
    }
    studio.draw("bad.png", picture(2049, 1, 0, 1));
    studio.refuses(&["bad.png", "2049x1", "--max"]);
    studio.erase("bad.png");
    crate::studio::write_png(&studio.path("more/1.png"), &picture(2, 2, 0, 1));
    studio.request.folders.push(studio.path("more"));
    studio.refuses(&["art/1.png", "more/1.png"]);
}

#[cfg(unix)]
#[test]
fn loops_other_files_and_the_atlas_itself_are_no_sprites() {
    let mut studio = Studio::with(14);
    for (target, link) in [(".", "here"), ("..", "up"), ("self.png", "self.png")] {
        std::os::unix::fs::symlink(target, studio.path("art").join(link)).unwrap();
    }
    fs::copy(studio.path("art/1.png"), studio.path("outside.png")).unwrap();
    fs::write(studio.path("art/._1.png"), "resource fork").unwrap();
    fs::write(studio.path("art/notes.txt"), "to do").unwrap();
    (studio.request.out, studio.request.max) = (studio.path("art/game.json"), Some(32));
    let first = studio.build();
    let second = studio.build();
    assert!(second.is_up_to_date());
    assert_eq!((first.notes.len(), &first.notes), (4, &second.notes));
}
