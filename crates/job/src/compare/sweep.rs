//! A ranking for each of several sources and sizes, and the charts of them.

use super::Measure;
use super::standings::{Ranking, Standing};
use super::trials::Trials;
use crate::source::{SourceSpec, find_generator};
use crate::{Error, Job, Outcome};
use boxwise_core::Goal;
use boxwise_engine::Contender;
use boxwise_export::chart::{Chart, Curve};
use boxwise_record::Interval;
use boxwise_streams::Generator;
use rayon::prelude::*;

/// What a sweep goes over.
pub enum SweepSources {
    /// Each generator at each count.
    Generators {
        /// Every generator, if it is empty.
        names: Vec<String>,
        /// The numbers of pieces.
        counts: Vec<usize>,
        /// Further seeds count up from this.
        first_seed: u64,
    },
    /// One adversary at each size.
    Adversary {
        /// Its name.
        name: String,
        /// Its sizes.
        sizes: Vec<usize>,
    },
}

/// What a sweep comes to.
pub struct Sweep {
    /// The rankings of all sources and sizes, one after another.
    pub ranking: Ranking,
    /// One for each generator, or the adversary's.
    pub charts: Vec<Chart>,
    /// Why a picture could not be written.
    pub unwritten: Option<Error>,
}

/// One source at one size.
struct Cell {
    name: &'static str,
    size: usize,
    spec: SourceSpec,
}

fn ascending(sizes: &[usize]) -> Vec<usize> {
    let mut sizes = sizes.to_vec();
    sizes.sort_unstable();
    sizes.dedup();
    sizes
}

impl SweepSources {
    fn cells(&self) -> Outcome<Vec<Cell>> {
        let mut cells = Vec::new();
        match self {
            Self::Generators {
                names,
                counts,
                first_seed,
            } => {
                let mut generators = names
                    .iter()
                    .map(|name| find_generator(name))
                    .collect::<Outcome<Vec<_>>>()?;
                if names.is_empty() {
                    generators.extend(Generator::ALL);
                }
                for &Generator { name, .. } in generators {
                    for size in ascending(counts) {
                        let spec = SourceSpec::generator(name, size, *first_seed)?;
                        cells.push(Cell { name, size, spec });
                    }
                }
            }
            Self::Adversary { name, sizes } => {
                for size in ascending(sizes) {
                    let attack = crate::source::start_adversary(name, Some(size))?;
                    let name = attack.adversary().name;
                    cells.push(Cell {
                        name,
                        size,
                        spec: SourceSpec::Adversary(attack),
                    });
                }
            }
        }
        Ok(cells)
    }

    fn title(&self) -> String {
        match self {
            Self::Generators { first_seed, .. } => format!("sweep, seed {first_seed}"),
            Self::Adversary { name, .. } => format!("sweep, adversary {name}"),
        }
    }
}

impl Job {
    /// Compares on each of the sources, as `tui sweep` does.
    #[doc(hidden)]
    pub fn sweep(self, sources: &SweepSources) -> Outcome<Sweep> {
        self.carry_out(|job| sweep(job, sources))
    }
}

fn sweep(job: &Job, sources: &SweepSources) -> Outcome<Sweep> {
    job.check_outputs([])?;
    let contenders = job
        .chooser
        .several(&job.algorithms, usize::MAX, job.workload.spacing()?)?;
    let cells = sources.cells()?;
    let first = cells
        .first()
        .ok_or_else(|| Error::Usage("a sweep needs at least one size".into()))?;
    let setup = job
        .workload
        .setup(Some(&first.spec), contenders[0].objective())?;
    let contenders = job.contenders_for(contenders, &first.spec);
    let seeds = job.seeds.unwrap_or(1);
    for cell in &cells {
        for spec in cell.spec.over_seeds(seeds)? {
            setup.check(&spec, &contenders)?;
        }
    }

    let trials = Trials::new(&contenders, &setup, None, cells.len() * seeds as usize);
    let rank_cell = |cell: &Cell| -> Outcome<Vec<Standing>> {
        let specs = cell.spec.over_seeds(seeds)?;
        let by_seed: Vec<_> = specs
            .par_iter()
            .map(|spec| trials.play(spec, false))
            .collect();
        let mut rows = trials.standings(&specs, &by_seed, job.shows_each_seed);
        for row in &mut rows {
            let name = if cell.spec.adapts() {
                &mut row.adversary
            } else {
                &mut row.generator
            };
            *name = Some(cell.name);
            row.size = Some(cell.size);
        }
        Ok(rows)
    };
    let rows = cells
        .par_iter()
        .map(rank_cell)
        .collect::<Outcome<Vec<_>>>()?
        .concat();
    trials.finish()?;

    let measure = job.chart.unwrap_or(Measure::Ratio);
    let by_source = rows.chunk_by(|a, b| a.generator == b.generator);
    let charts: Vec<_> = by_source
        .map(|rows| chart(rows, &contenders, measure, setup.goal))
        .collect();
    let drawn = job
        .pictures
        .save_charts(&charts)
        .map(|notes| job.reporter().notes(notes));
    Ok(Sweep {
        ranking: Ranking::new(sources.title(), rows),
        charts,
        unwritten: drawn.err().map(Error::from),
    })
}

/// The chart of one source's rows.
fn chart(rows: &[Standing], contenders: &[Contender], measure: Measure, goal: Goal) -> Chart {
    let curve = |(index, contender): (usize, &Contender)| {
        let own: Vec<_> = rows.iter().filter(|row| row.contender == index).collect();
        let by_size = own.chunk_by(|a, b| a.size == b.size);
        Curve {
            name: contender.identity().to_string(),
            points: by_size
                .filter_map(|rows| mean_point(rows, measure))
                .collect(),
        }
    };
    let mean = if rows[0].generator.is_some() {
        "mean "
    } else {
        ""
    };
    Chart {
        title: rows[0]
            .generator
            .or(rows[0].adversary)
            .unwrap_or_default()
            .into(),
        measure: match measure {
            Measure::Ratio => format!("{mean}proved {goal} ratio"),
            Measure::Density => format!("{mean}density"),
        },
        curves: contenders.iter().enumerate().map(curve).collect(),
    }
}

/// The number of pieces and the measure, over the rows of one algorithm at one size. There is no
/// point if it failed on any.
fn mean_point(rows: &[&Standing], measure: Measure) -> Option<(f64, Interval)> {
    let value = |row: &Standing| match measure {
        Measure::Ratio => row.ratio(),
        Measure::Density => row.density().map(Interval::from),
    };
    let mean = |of: &dyn Fn(&Standing) -> Option<f64>| {
        Some(rows.iter().map(|row| of(row)).sum::<Option<f64>>()? / rows.len() as f64)
    };
    let lower = mean(&|row| Some(value(row)?.lower))?;
    let upper = mean(&|row| Some(value(row)?.upper))?;
    Some((mean(&Standing::pieces)?, Interval { lower, upper }))
}
