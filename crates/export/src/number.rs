use serde::{Serialize, Serializer};

/// An f64 that prints as briefly as it can while reading back the same: `2`, `0.1`, `1e-9`.
#[derive(Clone, Copy, Debug)]
pub struct Number(pub f64);

#[derive(Default)]
pub struct Digits(itoa::Buffer, ryu::Buffer);

impl Number {
    fn whole(self) -> Option<i64> {
        const EXACT_BELOW: f64 = (1u64 << f64::MANTISSA_DIGITS) as f64;
        (self.0.abs() < EXACT_BELOW && self.0 as i64 as f64 == self.0).then_some(self.0 as i64)
    }

    pub(super) fn digits(self, digits: &mut Digits) -> &str {
        match self.whole() {
            Some(whole) => digits.0.format(whole),
            None => digits.1.format(self.0),
        }
    }
}

impl Serialize for Number {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.whole() {
            Some(whole) => serializer.serialize_i64(whole),
            None => serializer.serialize_f64(self.0),
        }
    }
}

impl std::fmt::Display for Number {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        f.write_str(self.digits(&mut Digits::default()))
    }
}
