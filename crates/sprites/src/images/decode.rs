//! PNG, JPEG and WebP files, as 8-bit RGBA. Colour profiles and gamma are not applied.

use super::{Bitmap, Pixel};
use crate::{Error, Size};
use std::fs::File;
use std::io::{BufRead, BufReader};
use std::path::Path;
use zune_jpeg::zune_core::colorspace::ColorSpace;
use zune_jpeg::zune_core::options::DecoderOptions;

/// The keyword of the PNG text that marks a page. The text says which page of which atlas.
pub(crate) const PAGE_KEYWORD: &str = "boxwise atlas page";
/// No format here needs more, and sums of positions stay small.
const MOST_SIDE: u32 = 1 << 16;
const WRONG_COUNT: &str = "its pixels do not match its size";

type Reader = BufReader<File>;
type Failure = Box<dyn std::error::Error>;

enum Decoder {
    Png(Box<png::Reader<Reader>>),
    Jpeg(Box<zune_jpeg::JpegDecoder<Reader>>),
    WebP(Box<image_webp::WebPDecoder<Reader>>),
}

/// An image whose header has been read. Its first bytes tell its format, whatever its name.
pub(crate) struct ImageFile<'a> {
    path: &'a Path,
    size: Size,
    decoder: Decoder,
}

impl<'a> ImageFile<'a> {
    pub(crate) fn open(path: &'a Path) -> Result<Self, Error> {
        // Opening a named pipe would wait for ever.
        if !path.metadata().map_err(Error::reading(path))?.is_file() {
            return Err(bad_image(path, "it is not a file"));
        }
        let mut reader = BufReader::new(File::open(path).map_err(Error::reading(path))?);
        let open = match reader.fill_buf().map_err(Error::reading(path))? {
            [0x89, b'P', b'N', b'G', ..] => open_png,
            [0xff, 0xd8, ..] => open_jpeg,
            [
                b'R',
                b'I',
                b'F',
                b'F',
                _,
                _,
                _,
                _,
                b'W',
                b'E',
                b'B',
                b'P',
                ..,
            ] => open_webp,
            [] => return Err(bad_image(path, "the file is empty")),
            start if start.starts_with(b"version https://git-lfs") => {
                return Err(bad_image(path, "it is a Git LFS pointer: run git lfs pull"));
            }
            _ => return Err(bad_image(path, "it is not a PNG, JPEG or WebP image")),
        };
        let (size, decoder) = open(reader).map_err(|cause| broken(path, &cause))?;
        Ok(Self {
            path,
            size,
            decoder,
        })
    }

    pub(crate) fn size(&self) -> Size {
        self.size
    }

    /// Whether the header shows that no pixel can be transparent, so that nothing can be trimmed.
    pub(crate) fn is_opaque(&self) -> bool {
        match &self.decoder {
            Decoder::Png(reader) => {
                let has_alpha = matches!(
                    reader.info().color_type,
                    png::ColorType::Rgba | png::ColorType::GrayscaleAlpha
                );
                !has_alpha && reader.info().trns.is_none()
            }
            Decoder::Jpeg(_) => true,
            Decoder::WebP(decoder) => !decoder.has_alpha(),
        }
    }

    /// Which page of which atlas this image was written as, if it was.
    pub(crate) fn page_mark(&self) -> Option<String> {
        let Decoder::Png(reader) = &self.decoder else {
            return None;
        };
        let mut texts = reader.info().utf8_text.iter();
        let mark = texts.find(|text| text.keyword == PAGE_KEYWORD)?;
        mark.get_text().ok()
    }

    /// Refuses a header that claims so many pixels that decoding could exhaust the memory.
    pub(crate) fn check_claim(&self, most_pixels: u64) -> Result<(), Error> {
        let Self { path, size, .. } = *self;
        if size.area() > most_pixels || size.longer_side() > MOST_SIDE {
            let cause = format!(
                "its header claims {size} pixels, which is too large: the limit is {most_pixels} \
                 pixels, and {MOST_SIDE} on a side"
            );
            return Err(bad_image(path, &cause));
        }
        Ok(())
    }

    /// The pixels; of an animation, the first frame. A huge image is refused by its header.
    pub(crate) fn decode(self, most_pixels: u64) -> Result<Bitmap, Error> {
        self.check_claim(most_pixels)?;
        let Self { path, size, .. } = self;
        let decoded = match self.decoder {
            Decoder::Png(mut reader) => decode_png(&mut reader, size),
            Decoder::Jpeg(mut decoder) => decode_jpeg(&mut decoder, size),
            Decoder::WebP(mut decoder) => decode_webp(&mut decoder, size),
        };
        decoded.map_err(|cause| broken(path, &cause))
    }
}

fn bad_image(path: &Path, cause: &str) -> Error {
    Error::BadImage {
        path: path.into(),
        cause: cause.into(),
    }
}

fn broken(path: &Path, cause: &Failure) -> Error {
    let cause = cause.to_string();
    bad_image(path, &format!("the image is broken: {}", cause.trim()))
}

fn open_png(reader: Reader) -> Result<(Size, Decoder), Failure> {
    let mut decoder = png::Decoder::new(reader);
    decoder.set_transformations(png::Transformations::ALPHA);
    let reader = decoder.read_info()?;
    let (width, height) = reader.info().size();
    Ok((Size::new(width, height), Decoder::Png(Box::new(reader))))
}

fn open_jpeg(reader: Reader) -> Result<(Size, Decoder), Failure> {
    let options = DecoderOptions::default()
        .set_strict_mode(false)
        .set_max_width(MOST_SIDE as usize)
        .set_max_height(MOST_SIDE as usize)
        .jpeg_set_out_colorspace(ColorSpace::RGB);
    let mut decoder = zune_jpeg::JpegDecoder::new_with_options(reader, options);
    // Stray bytes between the headers do no harm. In the pixels the decoder must be strict, or it
    // fills the rest of a cut file with grey.
    decoder.decode_headers()?;
    decoder.set_options(options.set_strict_mode(true));
    let info = decoder.info().ok_or("it has no frame header")?;
    let size = Size::new(info.width.into(), info.height.into());
    Ok((size, Decoder::Jpeg(Box::new(decoder))))
}

fn open_webp(reader: Reader) -> Result<(Size, Decoder), Failure> {
    let decoder = image_webp::WebPDecoder::new(reader)?;
    let (width, height) = decoder.dimensions();
    Ok((Size::new(width, height), Decoder::WebP(Box::new(decoder))))
}

fn decode_png(reader: &mut png::Reader<Reader>, size: Size) -> Result<Bitmap, Failure> {
    let (colour, depth) = reader.output_color_type();
    if (colour, depth) == (png::ColorType::Rgba, png::BitDepth::Eight) {
        let mut pixels = vec![[0; 4]; size.area() as usize];
        reader.next_frame(pixels.as_flattened_mut())?;
        return Ok(Bitmap::new(size, pixels));
    }
    let narrowed = |samples: &[u8]| -> Vec<u8> {
        let nearest = |&pair| ((u32::from(u16::from_be_bytes(pair)) + 128) / 257) as u8;
        samples.as_chunks().0.iter().map(nearest).collect()
    };
    let widened = |count, samples: &[u8]| match depth {
        png::BitDepth::Sixteen => pixels_of(count, &narrowed(samples)),
        _ => pixels_of(count, samples),
    };
    let count = size.area() as usize;
    if reader.info().interlaced {
        let mut samples = vec![0; reader.output_buffer_size().ok_or("it is too large")?];
        reader.next_frame(&mut samples)?;
        return Ok(Bitmap::new(size, widened(count, &samples)?));
    }
    // Row by row, an image of 16 bits takes no more memory than one of 8.
    let mut pixels = Vec::with_capacity(count);
    while let Some(row) = reader.next_row()? {
        pixels.extend(widened(size.width as usize, row.data())?);
    }
    if pixels.len() != count {
        return Err(WRONG_COUNT.into());
    }
    Ok(Bitmap::new(size, pixels))
}

fn decode_jpeg(
    decoder: &mut zune_jpeg::JpegDecoder<Reader>,
    size: Size,
) -> Result<Bitmap, Failure> {
    let bitmap = Bitmap::new(size, pixels_of(size.area() as usize, &decoder.decode()?)?);
    // Cameras store a picture as the sensor saw it, and viewers turn it.
    let orientation = decoder.exif().and_then(|bytes| {
        // Damage in a later directory, such as the thumbnail's, leaves the orientation good.
        let mut reader = exif::Reader::new();
        let exif = reader.continue_on_error(true).read_raw(bytes.clone());
        let exif = exif
            .or_else(|error| error.distill_partial_result(drop))
            .ok()?;
        let field = exif.get_field(exif::Tag::Orientation, exif::In::PRIMARY)?;
        field.value.get_uint(0)
    });
    Ok(bitmap.oriented(orientation.unwrap_or(1)))
}

fn decode_webp(
    decoder: &mut image_webp::WebPDecoder<Reader>,
    size: Size,
) -> Result<Bitmap, Failure> {
    let mut samples = vec![0; decoder.output_buffer_size().ok_or("it is too large")?];
    decoder.read_image(&mut samples)?;
    Ok(Bitmap::new(
        size,
        pixels_of(size.area() as usize, &samples)?,
    ))
}

/// The `count` pixels of 8-bit samples: grey or RGB, with or without alpha.
fn pixels_of(count: usize, samples: &[u8]) -> Result<Vec<Pixel>, Failure> {
    fn each<const N: usize>(samples: &[u8], widen: impl Fn([u8; N]) -> Pixel) -> Vec<Pixel> {
        samples.as_chunks().0.iter().copied().map(widen).collect()
    }
    let channels = (1..=4).find(|channels| count > 0 && channels * count == samples.len());
    let pixels = match channels.ok_or(WRONG_COUNT)? {
        1 => each(samples, |[grey]| [grey, grey, grey, 255]),
        2 => each(samples, |[grey, alpha]| [grey, grey, grey, alpha]),
        3 => each(samples, |[red, green, blue]| [red, green, blue, 255]),
        _ => each(samples, |pixel| pixel),
    };
    Ok(pixels)
}
