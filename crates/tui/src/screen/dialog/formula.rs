//! Pieces whose sides are written as in a proof: `1+eps x 1/3`, `√2x2^-3*10`.

use crate::screen::wording::EPS;
use boxwise_core::Piece;
use boxwise_streams::input::parse_typed;

/// Reads a piece and its number of copies. What is no formula is read as a line of a list is.
pub fn read_piece(text: &str) -> Result<(Piece, usize), String> {
    let text = text.trim().to_lowercase();
    let counted = text.rsplit_once('*');
    let counted = counted.and_then(|(size, copies)| Some((size, copies.trim().parse().ok()?)));
    let (size, copies) = counted.unwrap_or((&text, 1));
    let sides = size.split_once(['x', '×']).or(size.split_once(' '));
    match sides.and_then(|(width, height)| evaluate(width).zip(evaluate(height))) {
        Some(_) if copies == 0 => Err("the number of copies is 0".into()),
        Some((width, height)) => match Piece::new(width, height) {
            Ok(piece) => Ok((piece, copies)),
            Err(error) => Err(format!("{text} is no piece: {error}")),
        },
        None => parse_typed(&text).map_err(|error| error.to_string()),
    }
}

fn evaluate(text: &str) -> Option<f64> {
    let mut parser = Parser { rest: text };
    let value = parser.sum()?;
    parser.rest.trim().is_empty().then_some(value)
}

/// Recursive descent, with one method for each level of precedence.
struct Parser<'a> {
    rest: &'a str,
}

impl Parser<'_> {
    /// Skips one of the words, if the rest starts with it.
    fn take(&mut self, words: &[&str]) -> bool {
        let rest = self.rest.trim_start();
        let after = words.iter().find_map(|word| rest.strip_prefix(word));
        self.rest = after.unwrap_or(self.rest);
        after.is_some()
    }

    fn sum(&mut self) -> Option<f64> {
        let mut value = self.product()?;
        loop {
            if self.take(&["+"]) {
                value += self.product()?;
            } else if self.take(&["-"]) {
                value -= self.product()?;
            } else {
                return Some(value);
            }
        }
    }

    fn product(&mut self) -> Option<f64> {
        let mut value = self.power()?;
        loop {
            // As in `2eps` and `3√2`.
            let is_implied = self.rest.starts_with(['e', 'ε', 's', '√', '(']);
            if is_implied || self.take(&["*"]) {
                value *= self.power()?;
            } else if self.take(&["/"]) {
                value /= self.power()?;
            } else {
                return Some(value);
            }
        }
    }

    fn power(&mut self) -> Option<f64> {
        if self.take(&["-"]) {
            return Some(-self.power()?);
        }
        let base = self.atom()?;
        if self.take(&["^"]) {
            return Some(base.powf(self.power()?));
        }
        Some(base)
    }

    fn atom(&mut self) -> Option<f64> {
        if self.take(&["epsilon", "eps", "ε"]) {
            return Some(EPS);
        }
        if self.take(&["sqrt", "√"]) {
            return Some(self.atom()?.sqrt());
        }
        if self.take(&["("]) {
            return self.sum().filter(|_| self.take(&[")"]));
        }
        self.number()
    }

    /// The longest start of the rest that is a number, so that `1e-3` is one and `2eps` is not.
    fn number(&mut self) -> Option<f64> {
        let rest = self.rest.trim_start();
        if !rest.starts_with(|first: char| first.is_ascii_digit() || first == '.') {
            return None;
        }
        let read = |end: usize| Some((rest.get(..end)?.parse().ok()?, end));
        let (value, end) = (1..=rest.len()).rev().find_map(read)?;
        self.rest = &rest[end..];
        Some(value)
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::f64::consts::SQRT_2;

    #[test]
    fn sides_may_be_formulas() {
        for (text, width, height, copies) in [
            ("3x2", 3.0, 2.0, 1),
            ("3.2 2*10", 3.2, 2.0, 10),
            ("sqrt2x1", SQRT_2, 1.0, 1),
            ("√2 × 2^-3 * 4", SQRT_2, 0.125, 4),
            ("1/3xeps", 1.0 / 3.0, EPS, 1),
            ("1+2eps X (1 - eps)/2", 1.0 + 2.0 * EPS, 0.5 - EPS / 2.0, 1),
            ("1e-3x2*sqrt(2)", 0.001, 2.0 * SQRT_2, 1),
            ("2,5x1", 2.5, 1.0, 1),
        ] {
            let expected = (Piece::clamped(width, height), copies);
            assert_eq!(read_piece(text), Ok(expected), "{text}");
        }
    }

    #[test]
    fn anything_else_is_an_error() {
        for text in [
            "q", "sqrtx1", "sqr2x1", "1/0x1", "√-1x1", "(1x1", "1-1x1", "1x1*0", "eps", "2^x1",
        ] {
            assert!(read_piece(text).is_err(), "{text}");
        }
    }
}
