//! `tui gen`.

use crate::failure::Outcome;
use crate::output::Number;
use crate::source::SourceSpec;
use boxwise_core::BoundingBox;
use serde_json::json;
use std::io::{self, BufWriter, Write};

pub fn generate(name: &str, count: usize, seed: u64) -> Outcome {
    let mut output = BufWriter::new(io::stdout().lock());
    let mut source = SourceSpec::generator(name, count, seed)?.open();
    while let Some(arrival) = source.next_piece(&BoundingBox::EMPTY)? {
        match &arrival.outline {
            Some(outline) => {
                let points = outline
                    .polygon()
                    .points()
                    .iter()
                    .map(|point| point.map(Number));
                writeln!(output, "{}", json!({"points": Vec::from_iter(points)}))?;
            }
            None => writeln!(
                output,
                "{} {}",
                Number(arrival.piece.width()),
                Number(arrival.piece.height())
            )?,
        }
    }
    Ok(output.flush()?)
}
