//! Parsers for the values of flags.

use crate::output::Format;
use crate::source::CostName;
use boxwise_core::Objective;
use boxwise_job::Measure;
use clap::builder::{PossibleValue, PossibleValuesParser, TypedValueParser};
use std::time::Duration;

const A_YEAR: f64 = 365.0 * 24.0 * 3600.0;

/// An objective of the open plane.
pub fn objective() -> impl TypedValueParser<Value = Objective> {
    PossibleValuesParser::new(Objective::ALL.map(Objective::name))
        .try_map(|name| name.parse::<Objective>())
}

/// An objective of the open plane or of a container.
pub fn cost() -> impl TypedValueParser<Value = CostName> {
    PossibleValuesParser::new(CostName::ALL.map(CostName::name))
        .try_map(|name| name.parse::<CostName>())
}

/// What a chart shows.
pub fn measure() -> impl TypedValueParser<Value = Measure> {
    let named = |name: String| {
        if name == "ratio" {
            Measure::Ratio
        } else {
            Measure::Density
        }
    };
    PossibleValuesParser::new(["ratio", "density"]).map(named)
}

/// One of these names of formats. `text` and `table` stand for each other.
pub fn format(names: &[&'static str]) -> impl TypedValueParser<Value = Format> + use<> {
    let value = |&name: &&'static str| match name {
        "text" => PossibleValue::new(name).alias("table"),
        "table" => PossibleValue::new(name).alias("text"),
        _ => PossibleValue::new(name),
    };
    PossibleValuesParser::new(names.iter().map(value)).map(|name| match name.as_str() {
        "csv" => Format::Csv,
        "json" => Format::Json,
        _ => Format::Text,
    })
}

pub fn seconds(text: &str) -> Result<Duration, &'static str> {
    let seconds = text
        .parse()
        .ok()
        .filter(|seconds| (0.0..=A_YEAR).contains(seconds));
    seconds
        .map(Duration::from_secs_f64)
        .ok_or("expected a number of seconds, from 0 to a year")
}
