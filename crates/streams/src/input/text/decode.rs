//! Decodes whatever each read delivers, without waiting for more.

use super::binary;
use crate::input::error::{InputError, quote};
use crate::input::limits;
use encoding_rs::{DecoderResult, Encoding, UTF_16BE, UTF_16LE, WINDOWS_1252};
use std::io::{ErrorKind, Read};

const READ_BYTES: usize = 64 * 1024;
/// The shortest line that holds a piece, `1 1\n`. Waiting for this much never delays one.
const SHORTEST_PIECE: usize = 4;

enum Scheme {
    /// Nothing has been read.
    Unknown {
        label: Option<String>,
    },
    /// UTF-8, with Windows-1252 for each byte that cannot be UTF-8.
    Lenient,
    Strict(encoding_rs::Decoder),
}

pub struct Decoder<R: ?Sized> {
    scheme: Scheme,
    buffer: Vec<u8>,
    /// How many bytes at the start of `buffer` wait to be decoded.
    waiting: usize,
    ended: bool,
    /// The first character that was taken from Windows-1252.
    pub first_guess: Option<char>,
    reader: R,
}

impl<R> Decoder<R> {
    pub fn new(reader: R, label: Option<String>) -> Self {
        let scheme = Scheme::Unknown { label };
        Self {
            reader,
            scheme,
            buffer: vec![0; READ_BYTES],
            waiting: 0,
            ended: false,
            first_guess: None,
        }
    }
}

impl Decoder<dyn Read + '_> {
    pub fn has_ended(&self) -> bool {
        self.ended && self.waiting == 0
    }

    /// The whole input, if it is a zip archive. Nothing may have been decoded yet.
    pub fn take_archive(&mut self) -> Result<Option<Vec<u8>>, InputError> {
        while !self.ended && self.waiting < SHORTEST_PIECE {
            self.read()?;
        }
        let head = &self.buffer[..self.waiting];
        if !head.starts_with(b"PK\x03\x04") {
            return Ok(None);
        }
        let mut archive = head.to_vec();
        let mut rest = (&mut self.reader).take(limits::WORKBOOK_BYTES as u64);
        rest.read_to_end(&mut archive)
            .map_err(|error| InputError::io(&error))?;
        (self.waiting, self.ended) = (0, true);
        Ok(Some(archive))
    }

    /// Appends the text of one read. On an error, the text before the fault is still appended.
    pub fn read_into(&mut self, text: &mut String) -> Result<(), InputError> {
        let Scheme::Unknown { label } = &self.scheme else {
            self.read()?;
            return self.decode(text);
        };
        let chosen = label.as_deref().map(find_encoding).transpose()?;
        self.sniff(chosen)?;
        let decoded = self.decode(text);
        binary::refuse_noise(text)
            .inspect_err(|_| text.clear())
            .and(decoded)
    }

    fn read(&mut self) -> Result<(), InputError> {
        loop {
            match self.reader.read(&mut self.buffer[self.waiting..]) {
                Ok(count) => {
                    self.waiting += count;
                    self.ended = count == 0;
                    return Ok(());
                }
                Err(error) if error.kind() == ErrorKind::Interrupted => {}
                Err(error) => return Err(InputError::io(&error)),
            }
        }
    }

    fn sniff(&mut self, chosen: Option<&'static Encoding>) -> Result<(), InputError> {
        while !self.ended
            && (self.waiting < SHORTEST_PIECE
                || binary::may_become_signature(&self.buffer[..self.waiting]))
        {
            self.read()?;
        }
        let head = &self.buffer[..self.waiting];
        binary::refuse_signature(head)?;
        let unmarked = match head {
            [1..=127, 0, 1..=127, 0, ..] => Some(UTF_16LE),
            [0, 1..=127, 0, 1..=127, ..] => Some(UTF_16BE),
            _ => None,
        };
        self.scheme = match Encoding::for_bom(head)
            .map(|(marked, _)| marked)
            .or(chosen)
            .or(unmarked)
        {
            Some(encoding) => Scheme::Strict(encoding.new_decoder_with_bom_removal()),
            None => Scheme::Lenient,
        };
        Ok(())
    }

    fn decode(&mut self, text: &mut String) -> Result<(), InputError> {
        let Scheme::Strict(decoder) = &mut self.scheme else {
            self.decode_leniently(text);
            return Ok(());
        };
        let bytes = &self.buffer[..std::mem::take(&mut self.waiting)];
        // A string of its own, because the decoder touches all the spare room of the one that it is
        // given.
        let mut decoded = String::with_capacity(
            decoder
                .max_utf8_buffer_length(bytes.len())
                .unwrap_or_default(),
        );
        let (result, _) =
            decoder.decode_to_string_without_replacement(bytes, &mut decoded, self.ended);
        text.push_str(&decoded);
        if result == DecoderResult::InputEmpty {
            return Ok(());
        }
        let name = decoder.encoding().name();
        Err(InputError::new(format!(
            "the text is not valid {name}; save it as UTF-8, or check --encoding"
        )))
    }

    fn decode_leniently(&mut self, text: &mut String) {
        let mut rest = &self.buffer[..self.waiting];
        // This check takes many bytes at a time, and the search for a bad one does not.
        if let Ok(valid) = std::str::from_utf8(rest) {
            text.push_str(valid);
            rest = &[];
        }
        while let Some(chunk) = rest.utf8_chunks().next() {
            text.push_str(chunk.valid());
            rest = &rest[chunk.valid().len()..];
            let is_cut_short =
                std::str::from_utf8(rest).is_err_and(|error| error.error_len().is_none());
            if is_cut_short && !self.ended {
                break;
            }
            let (guess, _) = WINDOWS_1252.decode_without_bom_handling(chunk.invalid());
            self.first_guess = self.first_guess.or(guess.chars().next());
            text.push_str(&guess);
            rest = &rest[chunk.invalid().len()..];
        }
        let kept = rest.len();
        self.buffer
            .copy_within(self.waiting - kept..self.waiting, 0);
        self.waiting = kept;
    }
}

fn find_encoding(label: &str) -> Result<&'static Encoding, InputError> {
    let lowercase = label.trim().to_ascii_lowercase();
    // Windows knows these by number; the Encoding Standard does not.
    let standard = match lowercase.as_str() {
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        other => other,
    };
    Encoding::for_label_no_replacement(standard.as_bytes()).ok_or_else(|| {
        InputError::new(format!(
            "--encoding {} is unknown; try utf-8, windows-1250 or shift_jis",
            quote(label)
        ))
    })
}
