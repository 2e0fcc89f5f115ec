//! Cells that hold a whole size: `600x400`, `600 * 400`, or `800x720x19` with a thickness.

use super::measure::{Measure, factors};
use super::text::trim;

/// The parts of a size.
pub struct Size<'a> {
    pub sides: [&'a str; 2],
    pub thickness: Option<&'a str>,
}

impl<'a> Size<'a> {
    /// Of three numbers, the thickness is the one at `thickness_index`, where a heading such as
    /// `LxWxT` says so. Otherwise it is the least, which must come last or first.
    pub fn of(text: &'a str, thickness_index: Option<usize>) -> Option<Self> {
        match ["*", " by "].into_iter().find(|sign| text.contains(sign)) {
            Some(sign) => Self::of_parts(text.split(sign).map(trim), thickness_index),
            None => Self::of_parts(factors(text), thickness_index),
        }
    }

    fn of_parts(
        mut parts: impl Iterator<Item = &'a str>,
        thickness_index: Option<usize>,
    ) -> Option<Self> {
        let sides = [parts.next()?, parts.next()?];
        let Some(third) = parts.next() else {
            let thickness = None;
            return Some(Self { sides, thickness });
        };
        let all = [sides[0], sides[1], third];
        let [Some(first), Some(second), Some(last)] = all.map(Measure::of) else {
            return None;
        };
        let [first, second, last] = [first, second, last].map(|measure| measure.numeral.least());
        let index = match thickness_index {
            _ if parts.next().is_some() => return None,
            Some(index) => index,
            None if last <= first.min(second) => 2,
            None if first <= second => 0,
            None => return None,
        };
        Some(Self {
            sides: [
                all[usize::from(index == 0)],
                all[2 - usize::from(index == 2)],
            ],
            thickness: Some(all[index]),
        })
    }
}
