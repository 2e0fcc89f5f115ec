//! What a list says about the stock that its pieces are cut from.

use super::distinct::DistinctValues;
use super::error::{InputError, quote};
use super::measure::known_unit;

/// The unit of a list's sides, and the materials and thicknesses of the rows that became pieces.
///
/// Pieces that join an earlier packing must agree with it in all three:
///
/// ```
/// use boxwise_streams::input::Stock;
///
/// let monday = Stock::from_entries([("unit", "mm"), ("material", "Birch"), ("thickness", "18")]);
/// let tuesday = Stock::from_entries([("unit", "millimetres"), ("thickness", "18.0 mm")]);
/// assert!(tuesday.check_against(&monday).is_ok());
/// assert!(Stock::from_entries([("material", "Oak")]).check_against(&monday).is_err());
/// ```
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Stock {
    unit: Option<&'static str>,
    materials: DistinctValues,
    thicknesses: DistinctValues,
}

impl Stock {
    /// The stock that [`entries`](Self::entries) described. Other keys are passed over.
    pub fn from_entries<'a>(entries: impl IntoIterator<Item = (&'a str, &'a str)>) -> Self {
        let mut stock = Self::default();
        for (key, value) in entries {
            stock.add(key, value);
        }
        stock
    }

    /// Keys with their values, for a log: `unit` at most once, and `material` and `thickness` once
    /// for each different value.
    pub fn entries(&self) -> Vec<(&'static str, &str)> {
        let unit = self.unit.map(|unit| ("unit", unit));
        let materials = self.materials().iter().map(|each| ("material", &**each));
        let thicknesses = self.thicknesses().iter().map(|each| ("thickness", &**each));
        unit.into_iter()
            .chain(materials)
            .chain(thicknesses)
            .collect()
    }

    /// The unit of the sides, if the list names one: `mm`, `cm`, `m`, `in`, `ft`, `px` or `pt`.
    pub fn unit(&self) -> Option<&'static str> {
        self.unit
    }

    /// The different materials, as they are first written.
    pub fn materials(&self) -> &[String] {
        self.materials.all()
    }

    /// The different thicknesses, as they are first written.
    pub fn thicknesses(&self) -> &[String] {
        self.thicknesses.all()
    }

    /// Adds what a later list says, so that this describes the pieces of both.
    pub fn include(&mut self, later: &Self) {
        for (key, value) in later.entries() {
            self.add(key, value);
        }
    }

    /// Refuses a unit, a material or a thickness that the `earlier` pieces do not have. The error
    /// names both sides of each difference. Where either list says nothing, the two agree.
    pub fn check_against(&self, earlier: &Self) -> Result<(), InputError> {
        let mut differences = Vec::new();
        if let (Some(now), Some(before)) = (self.unit, earlier.unit)
            && now != before
        {
            let [now, before] = [now, before].map(quote);
            differences.push(format!("the unit is {now} here, but was {before} before"));
        }
        for (noun, now, before) in [
            ("material", &self.materials, &earlier.materials),
            ("thickness", &self.thicknesses, &earlier.thicknesses),
        ] {
            if !before.all().is_empty() && !now.all().iter().all(|value| before.contains(value)) {
                let [now, before] = [now, before].map(DistinctValues::listed);
                differences.push(format!("the {noun} is {now} here, but was {before} before"));
            }
        }
        if differences.is_empty() {
            return Ok(());
        }
        Err(InputError::new(format!(
            "these pieces do not belong with the earlier ones: {}",
            differences.join("; ")
        )))
    }

    fn add(&mut self, key: &str, value: &str) {
        match key {
            "unit" => self.unit = self.unit.or(known_unit(value)),
            "material" => self.materials.add(value),
            "thickness" => self.thicknesses.add(value),
            _ => {}
        }
    }
}
