//! Frozen: the logs of snug's old versions depend on this file.
//!
//! The numbers in the prices. They decide density only: validity and the guarantee hold for any.

/// None of them is negative, or has a unit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Weights {
    /// The price of a unit of a gap that no piece fits.
    pub(crate) dead_gap: f64,
    /// A gap that this share of the pieces fits counts as half dead.
    pub(crate) rare_share: f64,
    /// A gap's far end will waste something too. This length, in typical pieces, wastes half the
    /// most.
    pub(crate) half_waste_length: f64,
    /// A gap that ends at the box's edge may yet be lengthened, so it pays only this share.
    pub(crate) open_discount: f64,
    /// The newest piece counts for this much more than the oldest that is remembered.
    pub(crate) recency: f64,
    /// The price of a unit of area by which a place spoils the free rectangle that suffers most.
    pub(crate) harm: f64,
    /// The same for each rectangle that it spoils.
    pub(crate) wider_harm: f64,
    /// The price of a unit of a piece's area, for lying far from the origin.
    pub(crate) distance: f64,
    /// The price of a unit of area added to the box.
    pub(crate) area: f64,
    /// The same for the square that has the box's perimeter.
    pub(crate) perimeter_weight: f64,
    /// The same for the square on the box's longer side.
    pub(crate) shape: f64,
    /// At 1, the two axes grow at the same price whatever the pieces' shape. Below, the axis
    /// along which pieces are long is cheaper.
    pub(crate) evenness: f64,
    /// Growth that costs more than this many typical pieces' area is a last resort.
    pub(crate) dear_growth: f64,
    /// The price of a unit of a piece's area, for lying far out across its length. It stacks
    /// slivers side by side, where no thin gaps are left between them.
    pub(crate) stacking: f64,
    /// The box grows by a band of at least this share of a typical piece.
    pub(crate) least_band: f64,
    /// Where pieces get ever longer, the box aims to be this many of them long,
    pub(crate) pieces_per_row: f64,
    /// but no more than this many times as long as it is broad.
    pub(crate) stretch: f64,
}

impl Weights {
    /// For a box at the basic prices, which have no use for those that are 0. Version 1's logs
    /// depend on them.
    pub(crate) const BOX: Self = Self {
        dead_gap: 3.0,
        rare_share: 0.005,
        half_waste_length: 0.6,
        open_discount: 0.25,
        recency: 0.0,
        harm: 0.15,
        wider_harm: 0.0,
        distance: 0.0,
        area: 0.45,
        perimeter_weight: 0.0,
        shape: 0.0,
        evenness: 0.0,
        dear_growth: 3.0,
        stacking: 0.0,
        least_band: 0.0,
        pieces_per_row: 0.0,
        stretch: 0.0,
    };

    /// For a strip, which has no use for those that are 0.
    pub(crate) const STRIP: Self = Self {
        half_waste_length: 0.5,
        open_discount: 0.17,
        recency: 4.0,
        harm: 0.2,
        wider_harm: 0.03,
        distance: 0.3,
        dear_growth: 3.5,
        ..Self::BOX
    };

    /// For a box of sorted slivers.
    pub(crate) const SLIVERS: Self = Self {
        dead_gap: 1.5,
        rare_share: 0.04,
        half_waste_length: 0.45,
        open_discount: 0.23,
        recency: 1.3,
        harm: 0.15,
        wider_harm: 0.013,
        distance: 0.035,
        area: 0.09,
        perimeter_weight: 0.5,
        shape: 1.8,
        evenness: 0.4,
        dear_growth: 3.4,
        stacking: 2.3,
        least_band: 0.085,
        pieces_per_row: 3.6,
        stretch: 10.0,
    };
}

/// Which terms a price has.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Pricing {
    /// All that version 1 knows, and what version 2 starts a box with.
    Basic,
    /// Adds distance and wider harm, and prices growth by the whole box.
    Extended,
}
