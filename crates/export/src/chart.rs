//! Line charts against the number of pieces.

use boxwise_record::Interval;

/// Values that span more than this factor get a log scale.
const WIDE_SPAN: f64 = 8.0;

pub struct Chart {
    pub title: String,
    /// What the values are.
    pub measure: String,
    pub curves: Vec<Curve>,
}

pub struct Curve {
    pub name: String,
    /// The value at each number of pieces. The line follows the lower ends, which are proved.
    pub points: Vec<(f64, Interval)>,
}

/// A range of values, and where in it each lies.
pub struct Axis {
    low: f64,
    high: f64,
    pub is_logarithmic: bool,
}

impl Axis {
    fn around(values: impl Iterator<Item = f64>, log_beyond: f64) -> Self {
        let (low, high) = values.fold((f64::MAX, f64::MIN), |(low, high), value| {
            (low.min(value), high.max(value))
        });
        let (low, high) = if low < high {
            (low, high)
        } else {
            (0.95 * low.min(1e300), 1.05 * low.min(1e300))
        };
        Self {
            low,
            high,
            is_logarithmic: low > 0.0 && high > log_beyond * low,
        }
    }

    /// From 0 at the low end to 1 at the high end.
    pub fn share(&self, value: f64) -> f64 {
        match self.is_logarithmic {
            true => (value / self.low).ln() / (self.high / self.low).ln(),
            false => (value - self.low) / (self.high - self.low),
        }
    }

    /// Round values within the range, from three to about ten.
    pub fn ticks(&self) -> Vec<f64> {
        let round = |from: f64, factors: &'static [f64]| {
            let powers = (from.log10().floor() as i32..).map(|power| 10_f64.powi(power));
            powers.flat_map(move |power| factors.iter().map(move |factor| factor * power))
        };
        let within = |value: &f64| *value <= self.high * (1.0 + 1e-9);
        let ticks: Vec<f64> = if self.is_logarithmic && self.high > WIDE_SPAN * self.low {
            let factors: &[f64] = if self.high > 300.0 * self.low {
                &[1.0]
            } else {
                &[1.0, 2.0, 5.0]
            };
            round(self.low, factors).take_while(within).collect()
        } else {
            let least_step = (self.high - self.low) / 7.0;
            let step = round(least_step, &[1.0, 2.0, 5.0])
                .find(|&step| step >= least_step)
                .unwrap_or(1.0);
            ((self.low / step) as u64..)
                .map(|steps| steps as f64 * step)
                .take_while(within)
                .take(20)
                .collect()
        };
        ticks
            .into_iter()
            .filter(|&tick| tick >= self.low * (1.0 - 1e-9))
            .collect()
    }
}

impl Chart {
    /// The axes of the number of pieces, and of the values with or without their upper ends.
    pub fn axes(&self, with_upper_ends: bool) -> [Axis; 2] {
        let points = || self.curves.iter().flat_map(|curve| &curve.points);
        let ends = |(_, value): &(f64, Interval)| {
            [
                value.lower,
                if with_upper_ends {
                    value.upper
                } else {
                    value.lower
                },
            ]
        };
        [
            Axis::around(points().map(|(count, _)| *count), 1.0),
            Axis::around(points().flat_map(ends), WIDE_SPAN),
        ]
    }
}
