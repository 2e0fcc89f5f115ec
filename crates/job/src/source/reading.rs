use crate::{Error, Outcome};
use boxwise_core::polygon::BoxKind;
use boxwise_streams::input::ReadOptions;
use std::str::FromStr;

/// How a source is read, where the file alone leaves a doubt.
///
/// Each field holds what would be typed after the `tui` flag of its name. A log keeps them, so that
/// a stopped day goes on from the same pieces.
#[derive(Clone, Debug, Default, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The file's format, such as `csv`.
    pub input_format: Option<String>,
    /// What each column holds, such as `id,w,h,qty`.
    pub columns: Option<String>,
    /// The decimal mark: `point` or `comma`.
    pub decimal: Option<String>,
    /// The text encoding, such as `windows-1250`.
    pub encoding: Option<String>,
    /// The values of `--where`, such as `material=Oak`. A row is taken if it passes all.
    pub filters: Vec<String>,
    /// The workbook's sheet.
    pub worksheet: Option<String>,
    /// The box around each polygon, for an algorithm that rotates.
    pub box_kind: Option<BoxKind>,
    /// Whether the whole list is sorted before it is packed.
    pub largest_first: bool,
}

fn parsed<T: FromStr<Err: ToString>>(flag: &str, value: &str) -> Outcome<T> {
    let invalid = |error: T::Err| Error::Usage(format!("--{flag}: {}", error.to_string()));
    value.parse().map_err(invalid)
}

impl Reading {
    /// From the flags and values in a log's header.
    pub(crate) fn recorded(flags: &[(String, String)]) -> Self {
        let values = |flag: &str| -> Vec<String> {
            let given = flags.iter().filter(|(name, _)| name == flag);
            given.map(|(_, value)| value.clone()).collect()
        };
        Self {
            input_format: values("input-format").pop(),
            columns: values("columns").pop(),
            decimal: values("decimal").pop(),
            encoding: values("encoding").pop(),
            filters: values("where"),
            worksheet: values("worksheet").pop(),
            box_kind: values("box").pop().and_then(|name| name.parse().ok()),
            largest_first: !values("largest-first").is_empty(),
        }
    }

    /// As a log's header keeps it.
    pub(crate) fn flags(&self) -> Vec<(String, String)> {
        let box_kind = self.box_kind.map(|kind| kind.name().to_string());
        let largest_first = self.largest_first.then(String::new);
        let flags: [(&str, &[String]); 8] = [
            ("input-format", self.input_format.as_slice()),
            ("columns", self.columns.as_slice()),
            ("decimal", self.decimal.as_slice()),
            ("encoding", self.encoding.as_slice()),
            ("where", &self.filters),
            ("worksheet", self.worksheet.as_slice()),
            ("box", box_kind.as_slice()),
            ("largest-first", largest_first.as_slice()),
        ];
        let pairs = flags.into_iter().flat_map(|(flag, values)| {
            values
                .iter()
                .map(move |value| (flag.to_string(), value.clone()))
        });
        pairs.collect()
    }

    /// The same without the sorting, for pieces that are in their order already.
    #[doc(hidden)]
    pub fn unsorted(self) -> Self {
        Self {
            largest_first: false,
            ..self
        }
    }

    /// What this sets, and what `earlier` sets besides.
    pub(crate) fn over(&self, earlier: &Self) -> Self {
        let mut flags = self.flags();
        let mut kept = earlier.flags();
        kept.retain(|(flag, _)| flags.iter().all(|(set, _)| set != flag));
        flags.extend(kept);
        Self::recorded(&flags)
    }

    pub(crate) fn options(&self, whole_only: bool) -> Outcome<ReadOptions> {
        let mut options = ReadOptions::default();
        options.whole_only = whole_only;
        options.encoding = self.encoding.clone();
        options.worksheet = self.worksheet.clone();
        for (flag, value) in &self.flags() {
            match flag.as_str() {
                "input-format" => options.format = Some(parsed(flag, value)?),
                "columns" => options.columns = Some(parsed(flag, value)?),
                "decimal" => options.decimal = Some(parsed(flag, value)?),
                "where" => options.filters.push(parsed(flag, value)?),
                _ => {}
            }
        }
        Ok(options)
    }
}
