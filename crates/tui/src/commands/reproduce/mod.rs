//! `tui reproduce`: the paper's table of results, and ours, measured.

mod claims;
mod measure;
mod ours;

use crate::failure::{Failure, Outcome};
use crate::output::chart::{Chart, Curve};
use crate::output::text::{brief, table};
use crate::output::{Format, print, print_json, progress};
use claims::{Claim, Finding};
use rayon::prelude::*;
use serde_json::{Value, json};

/// A claim, and what was measured of it.
type Row<'a> = (&'a Claim, Finding);

pub fn reproduce(format: Format) -> Outcome {
    let mut claims = claims::of_the_paper();
    let of_the_paper = claims.len();
    claims.extend(ours::claims());
    let bar = progress::bar(
        claims.len() as u64,
        "measuring ▕{bar:30}▏ {pos} of {len} claims",
    );
    let measure = |claim: &Claim| {
        let finding = (claim.measure)()
            .unwrap_or_else(|failure| Finding::new(failure.message().unwrap_or_default(), false));
        bar.inc(1);
        finding
    };
    let findings: Vec<Finding> = claims.par_iter().map(measure).collect();
    bar.finish_and_clear();

    let rows: Vec<Row> = claims.iter().zip(findings).collect();
    let (paper, ours) = rows.split_at(of_the_paper);
    let printed = match format {
        Format::Json => print_json(&json!({"rows": json_rows(paper), "ours": json_rows(ours)}))
            .map_err(Failure::from),
        _ => print_text(paper, ours),
    };
    match rows.iter().filter(|(_, finding)| !finding.holds).count() {
        0 => printed,
        failed => Err(Failure::Failed(format!(
            "{failed} of {} claims failed",
            rows.len()
        ))),
    }
}

fn json_rows(rows: &[Row]) -> Vec<Value> {
    let row = |(claim, finding): &Row| {
        let points = finding
            .series
            .iter()
            .flat_map(|series| &series.points)
            .map(|point| {
                json!({"size": point.size, "n": point.count, "opt_upper": point.optimum.upper,
                   "ratio_lower": point.ratio.lower, "ratio_upper": point.ratio.upper})
            });
        json!({"problem": claim.problem, "claim": claim.statement, "measured": finding.measured,
               "holds": finding.holds, "points": points.collect::<Vec<_>>()})
    };
    rows.iter().map(row).collect()
}

fn print_text(paper: &[Row], ours: &[Row]) -> Outcome {
    let all_series: Vec<_> = paper
        .iter()
        .filter_map(|(_, finding)| finding.series.as_ref())
        .collect();
    for series in &all_series {
        let row = |point: &measure::Point| {
            vec![
                point.size.to_string(),
                point.count.to_string(),
                brief(point.optimum.upper),
                point.ratio.show(3),
            ]
        };
        print(format_args!(
            "{}\n{}\n",
            series.title,
            table(
                &[">size", ">pieces", ">OPT at most", ">ratio"],
                series.points.iter().map(row)
            )
        ))?;
    }
    let curve = |series: &&measure::Series| Curve {
        name: series.title.clone(),
        points: series
            .points
            .iter()
            .map(|point| (point.count as f64, point.ratio))
            .collect(),
    };
    let chart = Chart {
        title: "The adversaries".into(),
        measure: "proved ratio".into(),
        curves: all_series.iter().map(curve).collect(),
    };
    print(crate::output::chart::as_text(&chart))?;
    print(format_args!("\nThe paper\n{}", verdicts(paper)))?;
    print(format_args!(
        "\nBeyond the paper: our own results, which no person has refereed\n{}",
        verdicts(ours)
    ))
}

fn verdicts(rows: &[Row]) -> String {
    let cells = |(claim, finding): &Row| {
        let verdict = if finding.holds { "holds" } else { "FAILS" };
        [&claim.problem, &claim.statement, verdict, &finding.measured]
            .map(String::from)
            .to_vec()
    };
    table(
        &["problem", "claim", "result", "measured"],
        rows.iter().map(cells),
    )
}
