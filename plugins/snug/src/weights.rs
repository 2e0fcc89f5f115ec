//! The numbers in the prices. They decide density only: validity and the guarantee hold for any.
//!
//! Each set was fitted by a random search and rounded; the example `fit` repeats that. The optimum
//! is flat, so no single weight matters much.

/// Declares the weights once, for the type and for the search that fits them.
macro_rules! weights {
    ($($(#[$doc:meta])* $name:ident,)*) => {
        /// The numbers that snug's prices are made of. None is negative, or has a unit.
        #[derive(Clone, Copy, Debug, PartialEq)]
        pub struct Weights {
            $($(#[$doc])* pub(crate) $name: f64,)*
        }

        impl Weights {
            /// Each weight with its name.
            pub fn named(&mut self) -> Vec<(&'static str, &mut f64)> {
                vec![$((stringify!($name), &mut self.$name),)*]
            }
        }
    };
}

weights! {
    /// The price of a unit of a gap that no piece fits.
    dead_gap,
    /// A gap that this share of the pieces fits counts as half dead.
    rare_share,
    /// A gap's far end will waste something too. This length, in typical pieces, wastes half the
    /// most.
    half_waste_length,
    /// A gap that ends at the box's edge may yet be lengthened, so it pays only this share.
    open_discount,
    /// The newest piece counts for this much more than the oldest that is remembered.
    recency,
    /// The price of a unit of area by which a place spoils the free rectangle that suffers most.
    harm,
    /// The same for each rectangle that it spoils.
    wider_harm,
    /// The price of a unit of a piece's area, for lying high up in a strip.
    distance,
    /// The price of a unit of area added to the box.
    area,
    /// Growth that costs more than this many typical pieces' area is a last resort.
    dear_growth,
}

impl Weights {
    /// For a box, which has no use for those that are 0.
    pub const BOX: Self = Self {
        dead_gap: 3.0,
        rare_share: 0.005,
        half_waste_length: 0.6,
        open_discount: 0.25,
        recency: 0.0,
        harm: 0.15,
        wider_harm: 0.0,
        distance: 0.0,
        area: 0.45,
        dear_growth: 3.0,
    };

    /// For a strip.
    pub const STRIP: Self = Self {
        half_waste_length: 0.5,
        open_discount: 0.17,
        recency: 4.0,
        harm: 0.2,
        wider_harm: 0.03,
        distance: 0.3,
        dear_growth: 3.5,
        ..Self::BOX
    };
}
