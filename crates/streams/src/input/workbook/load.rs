//! A workbook of either kind.

use super::archive::{Archive, damaged};
use super::budget::Budget;
use super::grid::Worksheet;
use super::ods::{self, OdsSheet};
use super::xlsx::Xlsx;
use crate::input::error::InputError;
use crate::input::number::Decimal;

enum Kind<'a> {
    Xlsx(Box<Xlsx<'a>>),
    Ods(Vec<OdsSheet>),
}

pub struct Workbook<'a> {
    kind: Kind<'a>,
    budget: Budget,
    /// The name of each worksheet, in order, and whether it is visible.
    pub names: Vec<(String, bool)>,
}

impl<'a> Workbook<'a> {
    pub fn open(bytes: &'a [u8]) -> Result<Self, InputError> {
        let mut archive = Archive::open(bytes)?;
        let mut budget = Budget::default();
        let (names, kind) = if archive.has(ods::CONTENT) {
            let sheets = ods::read(&mut archive, &mut budget)?;
            let names = sheets
                .iter()
                .map(|each| (each.name.clone(), each.is_visible));
            (names.collect(), Kind::Ods(sheets))
        } else {
            let xlsx = Xlsx::open(bytes, archive, &mut budget)?;
            (xlsx.names(), Kind::Xlsx(Box::new(xlsx)))
        };
        if names.is_empty() {
            return Err(damaged("it has no worksheets"));
        }
        Ok(Self {
            kind,
            budget,
            names,
        })
    }

    /// The worksheet at this index in `names`. Each can be taken once.
    pub fn take(
        &mut self,
        index: usize,
        decimal: Option<Decimal>,
    ) -> Result<Worksheet, InputError> {
        let name = self.names[index].0.clone();
        let grid = match &mut self.kind {
            Kind::Xlsx(xlsx) => xlsx.grid(&name, &mut self.budget)?,
            Kind::Ods(sheets) => std::mem::take(&mut sheets[index].grid),
        };
        grid.into_worksheet(name, decimal, &mut self.budget)
    }
}
