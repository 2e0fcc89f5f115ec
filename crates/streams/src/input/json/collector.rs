//! Makes rows of the arrays and objects that are pieces.

use super::keys::{Keys, Kind};
use super::object::Member;
use super::polygon;
use super::scalar::{Holding, Scalar};
use crate::input::builder::RowBuilder;
use crate::input::columns::Columns;
use crate::input::error::{InputError, quote, quote_all};
use crate::input::field::Value;
use crate::input::heading::Heading;
use crate::input::number::DecimalMark;
use crate::input::rows::{Row, Rows};
use crate::input::vocabulary::{Role, names_stock};
use boxwise_core::polygon::{Angles, Point};
use std::cell::Cell;

pub struct Collector<'a> {
    pub builder: &'a mut RowBuilder,
    pub rows: &'a mut Rows,
    pub keys: &'a mut Keys,
    columns: Option<Columns>,
    line: &'a Cell<u64>,
    /// What the keys of the current object mean.
    pub names: Vec<Heading>,
    /// The real error, which the parser's own type cannot carry.
    pub failure: Option<InputError>,
}

impl<'a> Collector<'a> {
    pub fn new(
        builder: &'a mut RowBuilder,
        rows: &'a mut Rows,
        keys: &'a mut Keys,
        columns: Option<Columns>,
        line: &'a Cell<u64>,
    ) -> Self {
        Self {
            builder,
            rows,
            keys,
            columns,
            line,
            names: Vec::new(),
            failure: None,
        }
    }

    pub fn line(&self) -> u64 {
        self.line.get()
    }

    /// Keeps `error`, and gives the parser one to stop with.
    pub fn fail<E: serde::de::Error>(&mut self, error: InputError) -> E {
        self.failure = Some(error.on_line(self.line()));
        E::custom("")
    }

    /// Adds an array such as `[3, 2]`. `name` is its key, if its list is an object.
    pub fn add_array(
        &mut self,
        fields: &[(Scalar, u64)],
        name: Option<&str>,
    ) -> Result<(), InputError> {
        let columns = self.columns.unwrap_or(Columns::PAIR);
        if fields.len() == columns.count {
            if self.builder.filter.has_filters() {
                return Err(InputError::new(
                    "--where needs objects with keys, and this is an array",
                ));
            }
            let field = |index: usize| (&fields[index].0, fields[index].1);
            let row = self.row(columns, name, None, field)?;
            return row.map_or(Ok(()), |row| self.rows.push(row));
        }
        let texts: Vec<_> = fields
            .iter()
            .map(|(field, _)| field.value().text())
            .collect();
        let advice = match (self.columns, fields.len()) {
            (Some(_), _) => format!("does not have the {} values of --columns", columns.count),
            (None, ..2) => "is not a width and a height, such as `[3,2]`".to_owned(),
            (None, _) => {
                "has more than a width and a height; pass --columns w,h,qty or --columns id,w,h"
                    .to_owned()
            }
        };
        Err(InputError::new(format!(
            "{} {advice}",
            quote(&format!("[{}]", texts.join(",")))
        )))
    }

    /// Refuses an object with no known list that has other lists. If one alone can hold the pieces,
    /// its key is left in `found_list`.
    pub fn refuse_unknown_lists(&mut self, members: &[Member]) -> Result<(), InputError> {
        let lists = |holding| {
            let is_list =
                |member: &&Member| matches!(member.value, Scalar::Nested(held) if held == holding);
            let keys = members.iter().filter(is_list);
            keys.map(|member| &member.key.text).collect::<Vec<_>>()
        };
        let mut keys = lists(Holding::Pieces);
        let names = || members.iter().map(|member| member.key.name.clone());
        if let [key] = keys[..]
            && !names_stock(key)
            && Columns::likeliest(&names().collect::<Vec<_>>()).is_none()
        {
            self.keys.found_list = Some(key.clone());
        }
        keys.extend(lists(Holding::Entries));
        if keys.is_empty() {
            return Ok(());
        }
        Err(InputError::new(format!(
            "cannot tell whether the pieces are in {}; call their list `pieces`, \
             or if each whole object is one piece, pass --input-format jsonl",
            quote_all(&keys, 8)
        )))
    }

    /// Tells of the other lists and the sides in an object that holds a list of this kind.
    pub fn report_beside_list(&mut self, list: Kind, members: &[Member]) {
        for member in members {
            match member.value {
                Scalar::Nested(Holding::Pieces)
                    if list == Kind::List && !names_stock(&member.key.text) =>
                {
                    let doubt = "though its objects have sides; if they are pieces, join the lists";
                    self.report_ignored(member, Some(doubt));
                }
                Scalar::Nested(Holding::Pieces | Holding::Entries) => {
                    self.report_ignored(member, None)
                }
                _ => {}
            }
        }
        if matches!(list, Kind::List | Kind::Glyphs) {
            self.report_container(members);
        }
    }

    /// Says so if an object that holds a list has sides of its own.
    fn report_container(&mut self, members: &[Member]) {
        if let Some(height) = members
            .iter()
            .find(|member| member.key.kind == Kind::StripHeight)
        {
            let text = format!(
                "ignored the strip's height {}, because that strip grows along x, \
                 and the one of --strip grows along y",
                quote(&height.value.value().text())
            );
            self.builder
                .notices
                .add_once("strips", height.line, || text);
        }
        if let Some(side) = members
            .iter()
            .find(|member| member.key.name.role == Some(Role::Width))
        {
            let text = || {
                format!(
                    "ignored the {} beside the list, which is a side of its container",
                    quote(&side.key.text)
                )
            };
            self.builder
                .notices
                .add_repeating("containers", side.line, text);
        }
    }

    /// Tells of an ignored key, once. With a `doubt`, which completes the sentence, it is a warning.
    pub fn report_ignored(&mut self, member: &Member, doubt: Option<&str>) {
        if !self.keys.is_unreported(&member.key) {
            return;
        }
        let text = format!("ignored the key {}", quote(&member.key.text));
        let notices = &mut self.builder.notices;
        match doubt {
            Some(doubt) => notices.warn_at(member.line, format!("{text}, {doubt}")),
            None => notices.add_repeating("ignored keys", member.line, || text),
        }
    }

    pub fn report_further_pages(&mut self, pages: &serde_json::Value) {
        if let Some(next) = pages.get(0).and_then(|name| name.as_str()) {
            self.builder.notices.add(format!(
                "this is one page of an atlas; its other pages, such as {}, were not read",
                quote(next)
            ));
        }
    }

    /// The row of a rectangle, or of the polygon with these points and angles.
    pub fn row<'b>(
        &mut self,
        mut columns: Columns,
        name: Option<&'b str>,
        shape: Option<(Vec<Point>, Angles)>,
        field: impl Fn(usize) -> (&'b Scalar, u64),
    ) -> Result<Option<Row>, InputError> {
        let line = self.line();
        columns.label = columns.label.or(name.map(|_| columns.count));
        let value = |index| match name {
            Some(name) if index == columns.count => (Value::Text(name), line),
            _ => (field(index).0.value(), field(index).1),
        };
        if let Some((points, angles)) = shape {
            return self
                .builder
                .row_around(&columns, &value, line, |builder, has_grain| {
                    let angles = if has_grain {
                        polygon::along_the_grain(&angles)
                    } else {
                        angles
                    };
                    polygon::row(points, angles, line, builder)
                });
        }
        let is_pointed = |index| match field(index).0 {
            Scalar::Text(text) => text.contains('.') && !text.contains(','),
            _ => false,
        };
        if self.builder.mark == DecimalMark::Unknown && columns.numbers().any(is_pointed) {
            self.builder.mark = DecimalMark::Assumed(line);
        }
        self.builder.row(&columns, value)
    }
}
