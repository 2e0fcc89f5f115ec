//! A canvas as the escape sequence that shows it at the cursor.

use super::canvas::Canvas;
use super::protocol::Protocol;
use base64::prelude::{BASE64_STANDARD, Engine};
use ratatui::layout::Size;
use std::io::{self, Write};

/// Frees every Kitty picture on the screen. They lie over the text, so writing does not erase them.
pub const KITTY_DELETE_ALL: &[u8] = b"\x1b_Ga=d,d=A,q=2\x1b\\";
/// The most that one Kitty command may carry.
const KITTY_CHUNK: usize = 4096;
/// A sixel is a column of six pixels.
pub const BAND: usize = 6;

/// A Kitty picture replaces the earlier one with its `id`. It names its placement too, because
/// Ghostty up to 1.3.1 keeps every unnamed placement for ever.
pub fn encode(
    protocol: Protocol,
    canvas: &Canvas,
    cells: Size,
    id: usize,
    output: &mut impl Write,
) -> io::Result<()> {
    let Size { width, height } = cells;
    match protocol {
        Protocol::Sixel => sixel(canvas, output),
        Protocol::Iterm2 => {
            let file = png(canvas)?;
            let keys = format!("size={};width={width};height={height}", file.len());
            let data = BASE64_STANDARD.encode(file);
            write!(
                output,
                "\x1b]1337;File=inline=1;{keys};preserveAspectRatio=0:{data}\x07"
            )
        }
        Protocol::Kitty => {
            let data = BASE64_STANDARD.encode(png(canvas)?);
            let mut keys = format!("a=T,f=100,i={id},p=1,c={width},r={height},C=1,");
            let mut chunks = data.as_bytes().chunks(KITTY_CHUNK).peekable();
            while let Some(chunk) = chunks.next() {
                let has_more = u8::from(chunks.peek().is_some());
                write!(
                    output,
                    "\x1b_G{}q=2,m={has_more};",
                    std::mem::take(&mut keys)
                )?;
                output.write_all(chunk)?;
                output.write_all(b"\x1b\\")?;
            }
            Ok(())
        }
    }
}

/// With a clear background.
fn png(canvas: &Canvas) -> io::Result<Vec<u8>> {
    let mut file = Vec::new();
    let mut encoder = png::Encoder::new(&mut file, canvas.width as u32, canvas.height as u32);
    encoder.set_color(png::ColorType::Indexed);
    encoder.set_palette(canvas.palette.as_flattened());
    encoder.set_trns(vec![0]);
    encoder.set_compression(png::Compression::Fastest);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(&canvas.pixels)?;
    writer.finish()?;
    Ok(file)
}

/// The background is painted too, so that a picture covers the last one without a flicker.
fn sixel(canvas: &Canvas, output: &mut impl Write) -> io::Result<()> {
    let Canvas { width, height, .. } = *canvas;
    write!(output, "\x1bP0;1q\"1;1;{width};{height}")?;
    // Registers are given out as colours appear, since some terminals have few.
    let mut registers: Vec<usize> = Vec::new();
    // For each colour, the band's sixels; empty if the band lacks the colour.
    let mut layers: Vec<Vec<u8>> = vec![Vec::new(); canvas.palette.len()];
    for (number, band) in canvas.pixels.chunks(BAND * width).enumerate() {
        for (bit, row) in band.chunks(width).enumerate() {
            for (column, &colour) in row.iter().enumerate() {
                let layer = &mut layers[usize::from(colour)];
                if layer.is_empty() {
                    layer.resize(width, 0);
                }
                layer[column] |= 1 << bit;
            }
        }
        output.write_all(if number > 0 { b"-" } else { b"" })?;
        let used = layers
            .iter_mut()
            .enumerate()
            .filter(|(_, layer)| !layer.is_empty());
        for (colour, layer) in used {
            let known = registers.iter().position(|&each| each == colour);
            let register = known.unwrap_or(registers.len());
            if known.is_none() {
                registers.push(colour);
                let [red, green, blue] =
                    canvas.palette[colour].map(|level| (u32::from(level) * 100 + 127) / 255);
                write!(output, "#{register};2;{red};{green};{blue}")?;
            }
            write!(output, "#{register}")?;
            for run in layer.chunk_by(|a, b| a == b) {
                let sign = b'?' + run[0];
                match run.len() {
                    length @ ..=3 => output.write_all(&[sign; 3][..length])?,
                    length => write!(output, "!{length}{}", char::from(sign))?,
                }
            }
            output.write_all(b"$")?;
            layer.clear();
        }
    }
    output.write_all(b"\x1b\\")
}

#[cfg(test)]
mod tests {
    use super::*;
    use boxwise_streams::Random;

    fn encoded(protocol: Protocol, canvas: &Canvas) -> String {
        let mut output = Vec::new();
        encode(protocol, canvas, Size::new(3, 2), 7, &mut output).unwrap();
        String::from_utf8(output).unwrap()
    }

    #[test]
    fn sixels_come_in_bands_of_six_rows() {
        let mut canvas = Canvas::new(5, 7, [0, 0, 0]);
        let red = canvas.index_of([255, 0, 0]);
        canvas.fill(4..9, 5..9, red);
        assert_eq!(
            encoded(Protocol::Sixel, &canvas),
            "\x1bP0;1q\"1;1;5;7#0;2;0;0;0#0!4~^$#1;2;100;0;0#1!4?_$-#0!4@?$#1!4?@$\x1b\\"
        );
    }

    #[test]
    fn kitty_chunks_add_up_to_the_picture() {
        let (mut canvas, mut random) = (Canvas::new(150, 100, [0; 3]), Random::new(1));
        for pixel in 0..canvas.pixels.len() {
            canvas.pixels[pixel] = canvas.index_of([random.below(200) as u8; 3]);
        }
        let text = encoded(Protocol::Kitty, &canvas);
        let commands = text
            .split_terminator("\x1b\\")
            .map(|each| each.split_once(';').unwrap());
        let (keys, chunks): (Vec<_>, Vec<_>) = commands.unzip();
        assert!(keys[0].contains("i=7,p=1,c=3,r=2") && keys[0].ends_with("m=1"));
        assert_eq!(keys.last(), Some(&"\x1b_Gq=2,m=0"));
        let file = io::Cursor::new(BASE64_STANDARD.decode(chunks.concat()).unwrap());
        let mut pixels = vec![0; canvas.pixels.len()];
        png::Decoder::new(file)
            .read_info()
            .unwrap()
            .next_frame(&mut pixels)
            .unwrap();
        assert_eq!(pixels, canvas.pixels);
    }
}
