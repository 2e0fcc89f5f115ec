//! Our own claims, beyond the paper. Their constants come from the adversaries and the registry.

use super::claims::{Claim, Finding, forced, stays_below};
use crate::failure::Outcome;
use crate::output::text::floored;
use crate::source::{Setup, SourceSpec, find_generator};
use boxwise_core::polygon::{BoxKind, PolygonDemand};
use boxwise_core::{Condition, Objective, Ratio, Rotation, registry};
use boxwise_engine::Spacing;
use boxwise_hunt::{Rules, certify_by_cuts};
use boxwise_record::RunHistory;
use boxwise_streams::{Adversary, LowerBound};

const GUARANTEED: [&str; 4] = ["dynshelf-trans", "snug-trans", "dynshelf-rot", "snug-rot"];
const ON_POLYGONS: [&str; 3] = ["brick-rot", "dynshelf-rot", "snug-rot"];
/// The size at which `perimeter-or-area` is played.
const STRIPS: usize = 256;

pub fn claims() -> Vec<Claim> {
    let lower = Adversary::ALL.iter().filter_map(|adversary| {
        let bound = adversary.certified()?;
        let statement = format!("any algorithm >= {}", floored(bound.value(), 4));
        let measure = move || certified(adversary.name, bound);
        Some(Claim::new(
            problem(bound.objective, bound.rotation),
            statement,
            measure,
        ))
    });
    let mut claims: Vec<_> = lower
        .chain(GUARANTEED.into_iter().flat_map(guarantees))
        .collect();
    claims.sort_by_key(|claim| {
        (
            !claim.problem.starts_with("perimeter"),
            claim.problem.ends_with("rotation"),
        )
    });
    claims.push(Claim::new(
        "perimeter and area",
        "product of ratios >= n/4",
        never_both,
    ));
    claims.extend(ON_POLYGONS.into_iter().filter_map(guarantee_on_polygons));
    claims
}

fn problem(objective: Objective, rotation: Rotation) -> String {
    let moves = if rotation.is_allowed() {
        "rotation"
    } else {
        "translation"
    };
    format!("{objective}, {moves}")
}

/// The checker proves the fraction, and the adversary reaches it against every algorithm.
fn certified(adversary: &str, bound: LowerBound) -> Outcome<Finding> {
    let proved = certify_by_cuts(&bound.pieces(), Rules::new(bound.objective, bound.rotation))?;
    let played = forced(adversary, None, bound.rotation)?;
    Ok(Finding::new(
        format!("certified {proved}; {}", played.measured),
        played.holds && proved.value() >= bound.value(),
    ))
}

/// The constants that an algorithm declares, if it is linked.
fn guarantees(name: &'static str) -> Vec<Claim> {
    let Ok(algorithm) = registry::find(name) else {
        return Vec::new();
    };
    let claims = algorithm.guarantees.iter().filter_map(|guarantee| {
        let Ratio::Below(limit) = guarantee.ratio else {
            return None;
        };
        let scope: (Objective, Condition) = (guarantee.objective, guarantee.condition);
        Some(Claim::new(
            problem(guarantee.objective, algorithm.rotation),
            format!("{name} < {limit}"),
            move || stays_below(name, scope, limit),
        ))
    });
    claims.collect()
}

/// The constant for rectangles times sqrt 2, on every prefix of generated polygons in either box.
fn guarantee_on_polygons(name: &'static str) -> Option<Claim> {
    let algorithm = registry::find(name).ok()?;
    let follows = |&for_boxes| PolygonDemand::default().guarantee(for_boxes, algorithm.rotation);
    let Ratio::Below(limit) = algorithm.guarantees.iter().find_map(follows)?.ratio else {
        return None;
    };
    let measure = move || {
        let (generator, mut ratios) = (find_generator("polygons")?, Vec::new());
        for (seed, kind) in (1..=20).zip(BoxKind::ALL.into_iter().cycle()) {
            let mut setup = Setup::plain(Objective::Perimeter);
            setup.reading.box_kind = Some(kind);
            let run = setup.play(
                &SourceSpec::Generator {
                    generator,
                    count: 200,
                    seed,
                },
                &algorithm.into(),
            )?;
            let ratio = |count| {
                Some(
                    run.shapes_at(count)?
                        .ratio_to_bound(setup.goal, &run.tally_at(count)),
                )
            };
            ratios.extend((1..=run.len()).filter_map(ratio));
        }
        let worst = ratios.iter().copied().fold(0.0, f64::max);
        let measured = format!("at most {worst:.3} on {} prefixes", ratios.len());
        Ok(Finding::new(measured, !ratios.is_empty() && worst < limit))
    };
    Some(Claim::new(
        "convex polygons",
        format!("{name} < {limit}"),
        measure,
    ))
}

/// Each algorithm's perimeter ratio before the last piece, times its area ratio after it.
fn never_both() -> Outcome<Finding> {
    let spec = SourceSpec::adversary("perimeter-or-area", Some(STRIPS))?;
    let (n, algorithms) = (STRIPS as f64, registry::all()?);
    let mut least = f64::INFINITY;
    for &algorithm in &algorithms {
        let run = RunHistory::play(&algorithm.into(), spec.open().as_mut(), Spacing::default())?;
        let cost = |count: usize, objective| run.tally_at(count).cost(objective);
        // The strips fill an n x n square, and with the last piece a box of n^2 x 2.
        let perimeter = cost(STRIPS, Objective::Perimeter) / (4.0 * n);
        least = least.min(perimeter * cost(STRIPS + 1, Objective::Area) / (2.0 * n * n));
    }
    Ok(Finding::new(
        format!(
            "least of {} algorithms {least:.1} at n = {STRIPS}",
            algorithms.len()
        ),
        least >= n / 4.0,
    ))
}
