//! What a log remembers of its lists, so that a later day can be checked against it.

use boxwise_core::{Arrival, BoundingBox, InputError, Source};
use boxwise_log::Header;
use boxwise_streams::input::{Stock, Stream};
use std::cell::RefCell;
use std::io::Read;

/// The unit, materials and thicknesses in a log's header.
pub(crate) fn recorded(header: &Header) -> Stock {
    let entries = header.notes.iter().map(|(key, value)| {
        let key = key.split_once('.').map_or(&key[..], |(key, _number)| key);
        (key, &value[..])
    });
    Stock::from_entries(entries)
}

/// Adds `stock` to what the header says. A list may mix materials, and since a note's key is
/// unique, the further ones are `material.2` and so on.
pub(crate) fn record(stock: &Stock, header: &mut Header) {
    let mut all = recorded(header);
    all.include(stock);
    for same_key in all.entries().chunk_by(|a, b| a.0 == b.0) {
        for (number, &(key, value)) in (1..).zip(same_key) {
            let key = if number == 1 {
                key.into()
            } else {
                format!("{key}.{number}")
            };
            header.notes.insert(key, value.into());
        }
    }
}

/// Standard input, which tells its stock only as its rows arrive. A row is checked before its piece
/// is handed over.
pub(crate) struct CheckedStream<'a, R: Read> {
    pub stream: Stream<R>,
    /// What the earlier days and the flags say.
    pub expected: Stock,
    /// What the rows have said so far.
    pub seen: &'a RefCell<Stock>,
}

impl<R: Read> Source for CheckedStream<'_, R> {
    fn next_piece(&mut self, seen: &BoundingBox) -> Result<Option<Arrival>, InputError> {
        let next = self.stream.next_piece(seen)?;
        let stock = self.stream.stock();
        if stock != *self.seen.borrow() {
            stock.check_against(&self.expected)?;
            self.seen.replace(stock);
        }
        Ok(next)
    }
}
