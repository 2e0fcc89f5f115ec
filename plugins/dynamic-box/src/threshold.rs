use boxwise_core::Piece;

/// A rule for the boxes' height.
pub type Threshold = fn(&Seen) -> f64;

/// What a [`Threshold`] may depend on: the pieces so far, as turned, with the arriving one.
#[derive(Clone, Copy, Debug, Default)]
#[non_exhaustive]
pub struct Seen {
    /// The paper's j.
    pub count: f64,
    /// The paper's H, the greatest height.
    pub tallest: f64,
    /// The paper's S, the total area.
    pub area: f64,
}

impl Seen {
    pub(crate) fn add(&mut self, piece: Piece) {
        self.count += 1.0;
        self.tallest = self.tallest.max(piece.height());
        self.area += piece.area();
    }

    /// H sqrt j + 7H.
    pub fn threshold_by_count(&self) -> f64 {
        self.tallest * self.count.sqrt() + 7.0 * self.tallest
    }

    /// S^(3/4) + 7H.
    pub fn threshold_by_area(&self) -> f64 {
        // Square roots are correctly rounded on every platform; `powf` is not.
        let root = self.area.sqrt();
        root * root.sqrt() + 7.0 * self.tallest
    }
}
