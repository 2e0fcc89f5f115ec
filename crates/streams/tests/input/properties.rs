use crate::support::{Trickle, config, next, options, read_file, read_stream, utf16};
use boxwise_streams::input::{Stream, parse_typed};
use proptest::prelude::*;

fn side() -> impl Strategy<Value = f64> {
    prop_oneof![
        (1..5000).prop_map(f64::from),
        (-8.9..11.9).prop_map(|power| 10_f64.powf(power))
    ]
}

/// Labels full of the characters that mean something in some format.
fn label() -> impl Strategy<Value = String> {
    "[a#\"'=,;é漢]([a-c1 ,;|\"'#\t\n\\\\é😀]{0,6}[a\",😀])?"
}

/// The rows as text in one of the formats, and whether that keeps labels.
fn write(format: usize, rows: &[(String, f64, f64)]) -> (String, bool) {
    let each = |line: &dyn Fn(&str, f64, f64) -> String| {
        rows.iter()
            .map(|(label, width, height)| line(label, *width, *height))
            .collect::<Vec<_>>()
    };
    let csv = |label: &str| format!("\"{}\"", label.replace('"', "\"\""));
    let json = |label: &str| serde_json::Value::from(label).to_string();
    let comma = |side: f64| format!("{side:e}").replace('.', ",");
    let objects =
        each(&|label, w, h| format!("{{\"h\":{h},\"name\":{},\"w\":{w:e}}}", json(label)));
    match format {
        0 => (each(&|_, w, h| format!("{w} {h}\n")).concat(), false),
        1 => (
            each(&|_, w, h| format!(" {w:e} × {h} # note")).join("\r\n"),
            false,
        ),
        2 => (
            format!(
                "{}\n1e12 1e12\n{}",
                rows.len(),
                each(&|_, w, h| format!("{w}\t{h}\n")).concat()
            ),
            false,
        ),
        3 => (
            format!(
                "id,w,h\n{}",
                each(&|label, w, h| format!("{},{w},{h}\n", csv(label))).concat()
            ),
            true,
        ),
        4 => {
            let lines =
                each(&|label, w, h| format!("{}; {} ;{}\r", comma(h), csv(label), comma(w)));
            (
                format!("Title\rHeight;Name;Width\r{}", lines.concat()),
                true,
            )
        }
        5 => (objects.join("\n"), true),
        _ => (format!("{{\"pieces\":[{}]}}", objects.join(",")), true),
    }
}

fn encode(encoding: usize, text: &str) -> Vec<u8> {
    let marked = format!("\u{feff}{text}");
    match encoding {
        0 => text.into(),
        1 => marked.into(),
        2 => utf16(&marked, u16::to_le_bytes),
        _ => utf16(&marked, u16::to_be_bytes),
    }
}

/// Text made of the formats' own parts, which reaches further into the parsers than noise does.
fn jumble() -> impl Strategy<Value = Vec<u8>> {
    let parts = [
        "1",
        "2",
        "0",
        "3 2\n",
        "1,200",
        "1.200",
        "2,5",
        "e9",
        "-",
        " ",
        "\t",
        ",",
        ";",
        "|",
        "x",
        "×",
        "*",
        "\n",
        "\r",
        "\"",
        "#",
        "[",
        "]",
        "{",
        "}",
        ":",
        "\\",
        "\"w\":1",
        "\"h\":",
        "\"frames\":",
        "\"frame\":",
        "w,h\n",
        "id;w;h;qty\n",
        "w h\n",
        "id,x,y,w,h,rotated\n",
        "total",
        "size,units,grain\n",
        "sep=",
        "1/2",
        "½",
        "px",
        "<font>",
        "<char width='1' height=",
        "a.png\nsize:",
        "\"points\":[[0,0],[1,0],",
        "(mm)",
        "char id=1 width=2 height=",
        "chars count=",
        "\u{feff}",
        "\u{a0}",
        "é",
        "\0",
    ];
    let part = prop_oneof![
        30 => proptest::sample::select(parts.to_vec()).prop_map(|part| part.as_bytes().to_vec()),
        1 => any::<u8>().prop_map(|byte| vec![byte]),
    ];
    proptest::collection::vec(part, 0..24).prop_map(|parts| parts.concat())
}

proptest! {
    #![proptest_config(config(600))]

    #[test]
    fn what_is_written_reads_back_exactly(
        rows in proptest::collection::vec((label(), side(), side()), 1..8),
        format in 0..7_usize,
        encoding in 0..4_usize,
        step in 1..9_usize,
    ) {
        let (text, has_labels) = write(format, &rows);
        let show = |(label, w, h): &(String, f64, f64)| {
            if has_labels { format!("{label}={w}x{h}") } else { format!("{w}x{h}") }
        };
        let expected = Ok(rows.iter().map(show).collect::<Vec<_>>().join(" "));
        let bytes = encode(encoding, &text);
        prop_assert_eq!(&read_file(&bytes, "").map(|read| read.0), &expected);
        prop_assert_eq!(&read_stream(Trickle(&bytes, step), "").map(|read| read.0), &expected);
    }

    /// Indented lines cannot take the short way.
    #[test]
    fn the_short_way_agrees_with_the_general_one(
        lines in proptest::collection::vec(
            "[0-9]{1,9}(\\.[0-9]{0,9})?[ x,\t][0-9]{1,4}(\\.[0-9]{0,4})?(\n|\r|\r\n)",
            1..6,
        ),
        flags in proptest::sample::select(vec!["", "--decimal point", "--snap"]),
    ) {
        let read = |indent: &str| {
            let text = format!("1 1\n1 1\n{indent}{}", lines.join(indent));
            read_file(text.as_bytes(), flags)
        };
        prop_assert_eq!(read(""), read(" "));
    }

    #[test]
    fn a_spoiled_row_is_named_wherever_it_is(
        before in 0..5_usize,
        header in proptest::sample::select(vec!["", "w,h\n"]),
        spoiled in proptest::sample::select(vec![
            "3,", ",3", "3,x", "x,y", "3,0", "-3,2", "3,2,1", "#REF!,2", "3,2kg", "?",
        ]),
    ) {
        let text = format!("{header}{}{spoiled}\n4,5\n4,5\n", "9,9\n".repeat(before));
        let line = format!("line {}:", header.lines().count() + before + 1);
        let result = read_file(text.as_bytes(), "");
        prop_assert!(result.as_ref().is_err_and(|message| message.contains(&line)), "{:?}", result);
    }
}

proptest! {
    #![proptest_config(config(10_000))]

    #[test]
    fn any_input_gives_pieces_or_a_printable_error(
        bytes in jumble(),
        flags in proptest::sample::select(vec![
            "", "", "", "--columns id,w,h", "--decimal comma", "--encoding sjis",
            "--input-format burke", "--input-format pinto-oliveira", "--input-format json",
            "--input-format bmfont",
            "--input-format ganging", "--input-format libgdx", "--where id=1", "--columns size,id",
        ]),
        step in 1..40_usize,
    ) {
        let mut stream = Stream::new(Trickle(&bytes, step), "in", &options(flags));
        let outcome: Result<Vec<_>, _> =
            std::iter::from_fn(|| next(&mut stream).transpose()).take(100).collect();
        let mut messages = stream.take_notices();
        match outcome {
            Ok(arrivals) => prop_assert!(!arrivals.is_empty()),
            Err(error) => messages.push(error.to_string()),
        }
        for message in messages {
            prop_assert!(message.trim_start_matches("warning: ").starts_with("in"), "{:?}", message);
            prop_assert!(!message.contains(char::is_control), "{:?}", message);
        }
        prop_assert!(!matches!(parse_typed(&String::from_utf8_lossy(&bytes)), Ok((_, 0))));
    }
}
