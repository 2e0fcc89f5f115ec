//! The flags for the container and the gaps. Their sizes are read like those in a file.

use crate::source::{CostName, Workload};
use boxwise_core::Container;
use boxwise_streams::input::{Decimal, parse_length, parse_size};

/// A flag's value, and its unit if it has one.
type WithUnit<T> = Result<(T, Option<&'static str>), String>;
type Reader<T> = fn(&str, Option<Decimal>) -> WithUnit<T>;

#[derive(clap::Args)]
#[command(next_help_heading = "Container and spacing")]
pub struct SpacingArgs {
    /// Pack into a roll of this width, as short as possible
    #[arg(long, value_name = "W", value_parser = checked(strip), conflicts_with = "sheet", allow_negative_numbers = true)]
    strip: Option<String>,
    /// Pack onto sheets of this size, as few as possible, such as 2440x1220 or '96 1/2x48'
    #[arg(long, value_name = "WxH", value_parser = checked(sheet))]
    sheet: Option<String>,
    /// Keep at least P between pieces, such as 3.2 or 1/8
    #[arg(long, value_name = "P", value_parser = checked(length), allow_negative_numbers = true)]
    padding: Option<String>,
    /// Keep M clear at the edges of the sheet or roll; positions still count from its corner
    #[arg(long, value_name = "M", value_parser = checked(length), allow_negative_numbers = true)]
    margin: Option<String>,
    /// Give whole-number positions; every side must be a whole number
    #[arg(long)]
    snap: bool,
}

impl SpacingArgs {
    pub fn resolve(self, mut workload: Workload, cost: Option<CostName>) -> Workload {
        let strip = read("--strip", self.strip, strip, &mut workload);
        workload.container = strip.or(read("--sheet", self.sheet, sheet, &mut workload));
        workload.padding = read("--padding", self.padding, length, &mut workload);
        workload.margin = read("--margin", self.margin, length, &mut workload);
        Workload {
            snap: self.snap,
            cost,
            ..workload
        }
    }
}

/// Refuses a size that no decimal mark makes sense of. What `3,175` means waits for `--decimal`.
fn checked<T: 'static>(reader: Reader<T>) -> impl Fn(&str) -> Result<String, String> + Clone {
    move |text| {
        let with_mark = |mark| reader(text, Some(mark));
        let read = reader(text, None).or_else(|error| {
            with_mark(Decimal::Comma)
                .or(with_mark(Decimal::Point))
                .or(Err(error))
        });
        read.map(|_| text.into())
    }
}

/// The flag's value, if it was given. Its unit, or the reason why it has none, goes to `workload`.
fn read<T>(
    flag: &'static str,
    text: Option<String>,
    reader: Reader<T>,
    workload: &mut Workload,
) -> Option<T> {
    let mark = workload
        .reading
        .decimal
        .as_ref()
        .and_then(|mark| mark.parse().ok());
    let text = text?;
    // `--decimal comma` describes the list, and must not make a flag's 3.175 into 3175.
    match reader(&text, mark.filter(|_| text.contains(','))) {
        Ok((value, unit)) => {
            workload.units.extend(unit.map(|unit| (flag, unit)));
            Some(value)
        }
        Err(problem) => {
            workload.unreadable_size = Some(format!("{flag}: {problem}"));
            None
        }
    }
}

fn length(text: &str, mark: Option<Decimal>) -> WithUnit<f64> {
    let length = parse_length(text, mark).map_err(|error| error.to_string())?;
    Ok((length.value, length.unit))
}

fn strip(text: &str, mark: Option<Decimal>) -> WithUnit<Container> {
    let (width, unit) = length(text, mark)?;
    Ok((
        Container::strip(width).map_err(|error| error.to_string())?,
        unit,
    ))
}

fn sheet(text: &str, mark: Option<Decimal>) -> WithUnit<Container> {
    let [width, height] =
        parse_size(text, mark).map_err(|error| format!("expected WxH: {error}"))?;
    let sheet = Container::sheet(width.value, height.value);
    Ok((sheet.map_err(|error| error.to_string())?, width.unit))
}
