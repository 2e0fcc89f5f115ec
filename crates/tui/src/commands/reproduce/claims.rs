//! The paper's claims, as data. Only `reproduce` names algorithms in the host.

use super::measure::{Point, Series, score, worst_prefix};
use crate::failure::Outcome;
use crate::source::SourceSpec;
use boxwise_core::{Condition, Objective, Ratio, Rotation, Tally, registry};
use boxwise_engine::Contender;

/// How far a fitted exponent may be from the paper's. Boxes double, so ratios move in steps.
const EXPONENT_TOLERANCE: f64 = 0.06;
const DOUBLING: [usize; 6] = [8, 16, 32, 64, 128, 256];
/// Sizes that double, up to the greatest allowed, meet each step at the same phase. Below 64, the
/// 7H in every threshold still holds the ratio down, and the slope comes out too steep.
const GROWING: [usize; 5] = [64, 128, 256, 512, 1000];

pub struct Claim {
    pub problem: String,
    pub statement: String,
    pub measure: Box<dyn Fn() -> Outcome<Finding> + Sync>,
}

impl Claim {
    pub fn new(
        problem: impl Into<String>,
        statement: impl Into<String>,
        measure: impl Fn() -> Outcome<Finding> + Sync + 'static,
    ) -> Self {
        Self {
            problem: problem.into(),
            statement: statement.into(),
            measure: Box::new(measure),
        }
    }
}

pub struct Finding {
    pub measured: String,
    pub holds: bool,
    pub series: Option<Series>,
}

impl Finding {
    pub fn new(measured: impl Into<String>, holds: bool) -> Self {
        Self {
            measured: measured.into(),
            holds,
            series: None,
        }
    }
}

const FIXED: Rotation = Rotation::Forbidden;
const TURNING: Rotation = Rotation::Allowed;
const PERIMETER: (Objective, Condition) = (Objective::Perimeter, Condition::Always);

pub fn of_the_paper() -> Vec<Claim> {
    vec![
        Claim::new(
            "perimeter, translation",
            "any algorithm >= 4/3 - eps",
            || forced("perimeter-trans", None, FIXED),
        ),
        Claim::new("perimeter, translation", "brick-trans < 4", || {
            stays_below("brick-trans", PERIMETER, 4.0)
        }),
        Claim::new("perimeter, rotation", "any algorithm >= 5/4 - eps", || {
            forced("perimeter-rot", None, TURNING)
        }),
        Claim::new("perimeter, rotation", "brick-rot < 4", || {
            stays_below("brick-rot", PERIMETER, 4.0)
        }),
        Claim::new("area, translation", "any algorithm Omega(sqrt n)", || {
            forced("area", Some(32), FIXED)
        }),
        Claim::new("area, translation", "no bound in terms of OPT", || {
            unbounded_at_fixed_optimum("dynbox-trans")
        }),
        Claim::new("area, translation", "dynbox-trans O(sqrt n)", || {
            grows("dynbox-trans", "area", Ratio::SqrtN)
        }),
        Claim::new("area, rotation", "any algorithm Omega(sqrt n)", || {
            forced("area", Some(32), TURNING)
        }),
        Claim::new("area, rotation", "no bound in terms of OPT", || {
            unbounded_at_fixed_optimum("dynbox-rot")
        }),
        Claim::new("area, rotation", "dynbox-rot O(sqrt n)", || {
            grows("dynbox-rot", "area", Ratio::SqrtN)
        }),
        Claim::new("squares in a square", "any algorithm >= 16/9", || {
            forced("square", None, TURNING)
        }),
        Claim::new("squares in a square", "brick-trans < 6", || {
            stays_below("brick-trans", (Objective::Square, Condition::Squares), 6.0)
        }),
        Claim::new(
            "long edges, translation",
            "any algorithm Omega(sqrt OPT)",
            || forced("long-trans", Some(32), FIXED),
        ),
        Claim::new(
            "long edges, translation",
            "dynbox-trans O(sqrt OPT)",
            || grows("dynbox-trans", "long-trans", Ratio::SqrtOpt),
        ),
        Claim::new(
            "long edges, rotation",
            "any algorithm Omega(OPT^(1/4))",
            || forced("long-rot", Some(64), TURNING),
        ),
        Claim::new("long edges, rotation", "dynbox-opt O(OPT^(1/4))", || {
            grows("dynbox-opt", "long-rot", Ratio::FourthRootOpt)
        }),
        Claim::new("long edges, rotation", "dynbox-min O(OPT^(1/4))", || {
            grows("dynbox-min", "long-rot", Ratio::FourthRootOpt)
        }),
        Claim::new("long edges, rotation", "dynbox-min O(sqrt n)", || {
            grows("dynbox-min", "area", Ratio::SqrtN)
        }),
        Claim::new("trap for perimeter", "brick-modified tends to 4", || {
            tends_to(
                "brick-modified",
                "modified-brick-trap",
                &[9, 11, 13, 15, 17],
                4.0,
            )
        }),
        Claim::new("trap for squares", "brick-trans tends to 6", || {
            tends_to("brick-trans", "brick-square-trap", &[3, 4, 5, 6, 7, 8], 6.0)
        }),
    ]
}

/// A lower bound: the adversary forces its ratio on every linked algorithm of the problem.
pub fn forced(adversary: &str, size: Option<usize>, allowed: Rotation) -> Outcome<Finding> {
    let spec = SourceSpec::adversary(adversary, size)?;
    let forces = |rotation| match &spec {
        SourceSpec::Adversary(attack) => attack.forces(rotation),
        _ => None,
    };
    let bound = forces(allowed).unwrap_or(f64::INFINITY);
    let (mut least, mut count) = (f64::INFINITY, 0);
    for algorithm in registry::all()?.into_iter().filter(|each| {
        (allowed.is_allowed() || !each.rotation.is_allowed()) && forces(each.rotation).is_some()
    }) {
        (least, count) = (
            least.min(score(&algorithm.into(), &spec)?.ratio().lower),
            count + 1,
        );
    }
    let proof = size.map_or(String::new(), |size| {
        format!("; the proof gives {bound} at size {size}")
    });
    Ok(Finding::new(
        format!("least of {count} algorithms {least:.4}{proof}"),
        count > 0 && least >= bound,
    ))
}

pub fn stays_below(algorithm: &str, scope: (Objective, Condition), limit: f64) -> Outcome<Finding> {
    let contender = Contender::plugin(algorithm)?;
    let (worst, prefixes) = worst_prefix(&contender, scope.1, |tally| {
        tally.ratio_to_bound(scope.0, contender.identity().rotation)
    })?;
    Ok(Finding::new(
        format!("at most {worst:.3} on {prefixes} prefixes"),
        prefixes > 0 && worst < limit,
    ))
}

/// An upper bound with no constant: against its adversary, the ratio grows at just that rate.
fn grows(algorithm: &str, adversary: &str, rate: Ratio) -> Outcome<Finding> {
    let (variable, size, expected): (_, fn(&Point) -> f64, _) = match rate {
        Ratio::SqrtOpt => ("OPT", |point| point.optimum.upper, 0.5),
        Ratio::FourthRootOpt => ("OPT", |point| point.optimum.upper, 0.25),
        _ => ("n", |point| point.count as f64, 0.5),
    };
    let series = Series::against(adversary, algorithm, &GROWING)?;
    let contender = Contender::plugin(algorithm)?;
    let (exponent, rotation) = (series.exponent(size), contender.identity().rotation);
    let over_rate = |tally: &Tally| {
        let bound = tally.demand().lower_bound(Objective::Area, rotation);
        tally.cost(Objective::Area) / bound / rate.evaluate(tally.demand().count(), bound)
    };
    let (constant, _) = worst_prefix(&contender, Condition::LongSides, over_rate)?;
    let measured = format!(
        "exponent {exponent:.3} in {variable}; at most {constant:.1} times the rate elsewhere"
    );
    Ok(Finding {
        series: Some(series),
        ..Finding::new(measured, (exponent - expected).abs() <= EXPONENT_TOLERANCE)
    })
}

/// The `area` adversary with p = 1 rather than m^2, so that OPT is 2 at every size.
fn unbounded_at_fixed_optimum(algorithm: &str) -> Outcome<Finding> {
    let spec = |m: usize| match SourceSpec::adversary("area", Some(m))? {
        SourceSpec::Adversary(attack) => {
            Ok(SourceSpec::Adversary(attack.scaled(-2 * m.ilog2() as i32)))
        }
        other => Ok(other),
    };
    let series = Series::of(
        format!("{algorithm} against area, with OPT fixed"),
        algorithm,
        &DOUBLING,
        spec,
    )?;
    let holds = series
        .points
        .iter()
        .all(|point| point.optimum == 2.0.into() && point.ratio.lower >= point.size as f64 / 2.0);
    Ok(Finding {
        holds,
        ..span(series, "with OPT = 2 throughout")
    })
}

fn tends_to(algorithm: &str, trap: &str, sizes: &[usize], limit: f64) -> Outcome<Finding> {
    let series = Series::against(trap, algorithm, sizes)?;
    let ratios: Vec<f64> = series
        .points
        .iter()
        .map(|point| point.ratio.lower)
        .collect();
    let holds = ratios.iter().all(|&ratio| ratio < limit) && ratios.last() >= Some(&(0.99 * limit));
    Ok(Finding {
        holds,
        ..span(series, "as the size grows")
    })
}

fn span(series: Series, remark: &str) -> Finding {
    let [first, last] = [series.points.first(), series.points.last()]
        .map(|point| point.map_or(0.0, |point| point.ratio.lower));
    Finding {
        measured: format!("from {first:.3} to {last:.3} {remark}"),
        holds: false,
        series: Some(series),
    }
}
