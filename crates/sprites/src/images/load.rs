//! Decodes the images on all cores, in memory that follows the pages and not the folders.

use super::sprite::window_of;
use super::{Bitmap, ImageFile, Source, Sprite};
use crate::geometry::Edges;
use crate::report::Listener;
use crate::{Error, Note, Progress, Settings, Size};
use rayon::prelude::*;
use std::collections::HashMap;
use std::sync::{Arc, Mutex};

/// An image may be larger than a page, since trimming can make it fit. This bounds the memory
/// that a header can claim: 256 MiB, unless the pages themselves are larger.
const MOST_SOURCE_SIDE: u32 = 8192;

/// What the first pass made of a file.
enum Loaded {
    Sprite(Sprite),
    /// It is a page of an atlas.
    Page,
    /// It is larger than a page, and has this many pixels. It has not been decoded.
    Oversize(u64),
}

/// The sprites, in the order of their sources.
///
/// Images that are larger than a page are decoded last, a few at a time, and the first that does
/// not fit once it is trimmed ends the run.
pub(crate) fn load(
    sources: &[Source],
    settings: Settings,
    notes: &mut Vec<Note>,
    listener: Listener,
) -> Result<Vec<Sprite>, Error> {
    let loader = Loader {
        settings,
        most_pixels: u64::from(settings.max.max(MOST_SOURCE_SIDE)).pow(2),
        distinct: Mutex::default(),
        on_decoded: &|| listener(Progress::Decoded(sources.len())),
    };
    let loaded: Vec<_> = sources.par_iter().map(|s| loader.first_pass(s)).collect();
    let mut sprites = Vec::with_capacity(sources.len());
    let mut oversize = Vec::new();
    for (source, loaded) in sources.iter().zip(loaded) {
        match loaded? {
            Loaded::Sprite(sprite) => sprites.push(sprite),
            Loaded::Page => notes.push(Note::PageAmongImages(source.path.clone())),
            Loaded::Oversize(pixels) => oversize.push((source, pixels)),
        }
    }
    let largest = oversize.iter().map(|&(_, pixels)| pixels).max();
    let at_once = loader.most_pixels / largest.unwrap_or(1).max(1);
    for batch in oversize.chunks(at_once as usize) {
        let decode = |&(source, _): &(&Source, u64)| loader.second_pass(source);
        for sprite in batch.par_iter().map(decode).collect::<Vec<_>>() {
            sprites.push(sprite?);
        }
    }
    sprites.sort_by(|a, b| a.name().cmp(b.name()));
    Ok(sprites)
}

/// Refuses a frame that fits on no page.
pub(crate) fn check_size(source: &Source, frame: Size, settings: Settings) -> Result<(), Error> {
    let needs = settings.cell_for(frame);
    if needs.longer_side() <= settings.side() {
        return Ok(());
    }
    Err(Error::TooLarge {
        path: source.path.clone(),
        needs,
        most: settings.side(),
    })
}

struct Loader<'a> {
    settings: Settings,
    most_pixels: u64,
    /// Identical images share their pixels.
    distinct: Mutex<HashMap<u128, Arc<Bitmap>>>,
    on_decoded: &'a (dyn Fn() + Sync),
}

impl Loader<'_> {
    fn first_pass(&self, source: &Source) -> Result<Loaded, Error> {
        let file = ImageFile::open(&source.path)?;
        if file.page_mark().is_some() {
            (self.on_decoded)();
            return Ok(Loaded::Page);
        }
        file.check_claim(self.most_pixels)?;
        match check_size(source, file.size(), self.settings) {
            Ok(()) => Ok(Loaded::Sprite(
                self.sprite(source, file.decode(self.most_pixels)?),
            )),
            Err(error) if file.is_opaque() || !self.settings.trim => Err(error),
            Err(_) => Ok(Loaded::Oversize(file.size().area())),
        }
    }

    fn second_pass(&self, source: &Source) -> Result<Sprite, Error> {
        let image = ImageFile::open(&source.path)?.decode(self.most_pixels)?;
        let trimmed = window_of(image.size(), image.visible(), true);
        check_size(source, trimmed.size(), self.settings)?;
        Ok(self.sprite(source, image))
    }

    fn sprite(&self, source: &Source, image: Bitmap) -> Sprite {
        let mut sprite = Sprite::new(source.clone(), image, self.settings.alpha);
        let key = sprite.storage_key();
        if let Ok(mut distinct) = self.distinct.lock() {
            sprite.pixels = Arc::clone(distinct.entry(key).or_insert(sprite.pixels));
        }
        (self.on_decoded)();
        sprite
    }
}
