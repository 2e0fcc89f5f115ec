use boxwise_core::BoundingBox;
use boxwise_streams::input::{InputError, ReadOptions, Stream, open};
use boxwise_streams::{Arrival, Source};
use proptest::test_runner::{Config as ProptestConfig, RngSeed};
use std::io::{self, Read, Write};

/// Options from flags such as `--columns w,h --snap`.
pub fn options(flags: &str) -> ReadOptions {
    let (mut options, mut words) = (ReadOptions::default(), flags.split_whitespace());
    while let Some(flag) = words.next() {
        let mut value = || words.next().expect("a value");
        match flag {
            "--input-format" => options.format = Some(value().parse().expect("a format")),
            "--columns" => options.columns = Some(value().parse().expect("columns")),
            "--decimal" => options.decimal = Some(value().parse().expect("a mark")),
            "--encoding" => options.encoding = Some(value().to_owned()),
            "--where" => options.filters.push(value().parse().expect("a filter")),
            "--worksheet" => options.worksheet = Some(value().to_owned()),
            "--snap" => options.whole_only = true,
            other => panic!("unknown flag {other}"),
        }
    }
    options
}

pub fn next(source: &mut impl Source) -> Result<Option<Arrival>, InputError> {
    source.next_piece(&BoundingBox::EMPTY)
}

pub fn drain(source: &mut impl Source) -> Result<Vec<Arrival>, InputError> {
    std::iter::from_fn(|| next(source).transpose()).collect()
}

/// Pieces as `3x2 door=4x5!`, where `!` is a grain.
pub fn show(arrivals: &[Arrival]) -> String {
    let show_one = |arrival: &Arrival| {
        let label = arrival.label.as_ref().map(|label| format!("{label}="));
        let grain = if arrival.has_grain { "!" } else { "" };
        format!("{}{}{grain}", label.unwrap_or_default(), arrival.piece)
    };
    arrivals.iter().map(show_one).collect::<Vec<_>>().join(" ")
}

/// The pieces and the notices of a file, or its error. Messages call it `in`.
pub fn read_file(bytes: &[u8], flags: &str) -> Result<(String, String), String> {
    let mut file = tempfile::NamedTempFile::new().expect("a scratch file");
    file.write_all(bytes).expect("room for it");
    let rename = |message: String| message.replace(&file.path().display().to_string(), "in");
    let mut list = open(file.path(), &options(flags)).map_err(|error| rename(error.to_string()))?;
    let arrivals = drain(&mut list).expect("a list never fails");
    assert_eq!(list.total(), Some(arrivals.len()));
    Ok((show(&arrivals), rename(list.notices().join("\n"))))
}

pub fn read_stream(reader: impl Read, flags: &str) -> Result<(String, String), String> {
    let mut stream = Stream::new(reader, "in", &options(flags));
    let arrivals = drain(&mut stream).map_err(|error| error.to_string())?;
    Ok((show(&arrivals), stream.take_notices().join("\n")))
}

/// Reads as a file and as a pipe, which must agree.
#[track_caller]
fn read(input: &[u8], flags: &str) -> Result<(String, String), String> {
    let result = read_file(input, flags);
    assert_eq!(
        read_stream(input, flags),
        result,
        "{}",
        input.escape_ascii()
    );
    result
}

/// Checks the pieces, and returns the notices.
#[track_caller]
pub fn reads(input: impl AsRef<[u8]>, flags: &str, expected: &str) -> String {
    let shown = input.as_ref().escape_ascii();
    let (pieces, notices) =
        read(input.as_ref(), flags).unwrap_or_else(|error| panic!("{shown}: {error}"));
    assert_eq!(pieces, expected, "{shown}");
    notices
}

#[track_caller]
pub fn refuses(input: impl AsRef<[u8]>, flags: &str, parts: &[&str]) {
    match read(input.as_ref(), flags) {
        Ok((pieces, _)) => panic!("{} was read as {pieces}", input.as_ref().escape_ascii()),
        Err(message) => mentions(&message, parts),
    }
}

#[track_caller]
pub fn mentions(message: &str, parts: &[&str]) {
    for part in parts {
        assert!(message.contains(part), "{part:?} is not in {message:?}");
    }
}

pub fn utf16(text: &str, to_bytes: fn(u16) -> [u8; 2]) -> Vec<u8> {
    text.encode_utf16().flat_map(to_bytes).collect()
}

/// Delivers at most so many bytes a read.
pub struct Trickle<'a>(pub &'a [u8], pub usize);

impl Read for Trickle<'_> {
    fn read(&mut self, buffer: &mut [u8]) -> io::Result<usize> {
        let length = buffer.len().min(self.1);
        self.0.read(&mut buffer[..length])
    }
}

/// The warnings among some notices.
pub fn warnings(notices: &str) -> String {
    let warnings = notices.lines().filter(|line| line.starts_with("warning: "));
    warnings.collect::<Vec<_>>().join("\n")
}

/// The `--columns` that a message gives as its advice.
#[track_caller]
pub fn advised_columns(message: &str) -> String {
    let (_, rest) = message.split_once("pass --columns ").expect(message);
    let value = rest.split_whitespace().next().expect(message);
    format!("--columns {}", value.trim_end_matches(','))
}

/// So many seeded cases of a property.
pub fn config(cases: u32) -> ProptestConfig {
    ProptestConfig {
        cases,
        rng_seed: RngSeed::Fixed(6),
        failure_persistence: None,
        ..ProptestConfig::default()
    }
}
