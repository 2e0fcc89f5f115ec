//! The types as they lie in the file.
//!
//! bincode stores neither names nor defaults: the order of every field and variant here is the
//! format. Each version only adds to the one before: a part of the header, and new kinds of record.
//! Any further change needs a new format version, and must leave these as they are.

use crate::{Flaw, Header, Origin, Past};
use boxwise_core::polygon::{Angles, Outline, Polygon, Pose};
use boxwise_core::{Container, Explanation, Piece, Placement, Rect, Remarks, Rotation};
use boxwise_engine::{Identity, Notes, Spacing};
use serde::{Deserialize, Serialize};

/// A screen shows far fewer, and each run costs the reader memory.
pub(crate) const MOST_RUNS: usize = 1024;

#[derive(Serialize, Deserialize)]
pub(crate) struct WireHeader {
    algorithms: Vec<WireAlgorithm>,
    objective: String,
    origin: WireOrigin,
    padding: f64,
    snap: bool,
    moved_to_origin: bool,
}

/// Follows [`WireHeader`] in the same frame, from version 2 on.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct SecondPart {
    /// A width and, for sheets, a height.
    container: Option<(f64, Option<f64>)>,
    reading: Vec<(String, String)>,
    past: Option<WirePast>,
}

/// Follows [`SecondPart`] in the same frame, from version 3 on.
#[derive(Default, Serialize, Deserialize)]
pub(crate) struct ThirdPart {
    margin: f64,
    notes: Notes,
    /// One entry for each run.
    run_notes: Vec<Notes>,
}

pub(crate) type HeaderParts = (WireHeader, SecondPart, ThirdPart);

#[derive(Serialize, Deserialize)]
struct WirePast {
    log: String,
    origins: Vec<WireOrigin>,
    pieces: u64,
    fingerprint: u32,
}

#[derive(Serialize, Deserialize)]
struct WireAlgorithm {
    name: String,
    version: String,
    options: Vec<(String, String)>,
    rotates: bool,
}

#[derive(Serialize, Deserialize)]
enum WireOrigin {
    File(String),
    StandardInput,
    Generator(String, u64, u64),
    Adversary(String, Option<u64>),
    Described(String),
}

#[derive(Serialize, Deserialize)]
pub(crate) enum Record {
    Placed {
        lane: Lane,
        size: Pair,
        x: f64,
        y: f64,
    },
    /// The label of the next piece.
    Label(String),
    /// The reason for this run's pieces from here on.
    Reason {
        run: u32,
        reason: Option<String>,
    },
    Failed {
        run: u32,
        size: Pair,
        message: String,
    },
    /// The next placement of the source's own packing.
    Offline {
        lane: Lane,
        corner: Pair,
    },
    Finished {
        run: u32,
    },
    End,
    /// The sheet of the next placement, if it is not 0.
    Sheet(u32),
    /// The next piece must not be turned.
    Grain,
    /// The next piece's place in the user's order.
    Row(u32),
    /// The polygon that the next piece is the box of.
    Outline(WireOutline),
    /// The next piece has the same outline as the last that had one.
    SameOutline,
    /// More about the packer's answer to the next piece.
    Remarks(Box<WireRemarks>),
    /// The next piece was handed its place by an offline plan.
    Planned,
}

#[derive(Serialize, Deserialize)]
pub(crate) struct WireRemarks {
    /// The text, and the region's corner and size.
    explanation: Option<(String, Option<(Pair, Pair)>)>,
    /// The corner, whether the piece was turned, and the sheet.
    refused: Option<(Pair, bool, u32)>,
    error_output: Option<String>,
}

impl From<&Remarks> for WireRemarks {
    fn from(remarks: &Remarks) -> Self {
        let region = |rect: Rect| {
            let corner = Pair::new(rect.x, rect.y);
            (corner, Pair::new(rect.width, rect.height))
        };
        let explanation = |each: &Explanation| (each.text.clone(), each.region.map(region));
        let refused = |at: Placement| (Pair::new(at.x, at.y), at.rotated, at.sheet);
        Self {
            explanation: remarks.explanation.as_ref().map(explanation),
            refused: remarks.refused.map(refused),
            error_output: remarks.error_output.clone(),
        }
    }
}

impl TryFrom<WireRemarks> for Remarks {
    type Error = Flaw;

    fn try_from(wire: WireRemarks) -> Result<Self, Flaw> {
        let mut remarks = Self::default();
        if let Some((text, region)) = wire.explanation {
            let explanation = remarks.explanation.insert(Explanation::new(text));
            if let Some((corner, size)) = region {
                let (x, y) = corner.finite_values()?;
                let (width, height) = size.finite_values()?;
                explanation.region = Some(Rect::new(x, y, width, height));
            }
        }
        if let Some((corner, rotated, sheet)) = wire.refused {
            let (x, y) = corner.finite_values()?;
            remarks.refused = Some(Placement::at(x, y).turned_if(rotated).on_sheet(sheet));
        }
        remarks.error_output = wire.error_output;
        Ok(remarks)
    }
}

/// The cosine and sine are stored because trigonometry differs between platforms.
#[derive(Serialize, Deserialize)]
pub(crate) struct WireOutline {
    points: Vec<Pair>,
    /// The angles allowed; `None` for any.
    angles: Option<Vec<f64>>,
    degrees: f64,
    cos: f64,
    sin: f64,
}

impl From<&Outline> for WireOutline {
    fn from(outline: &Outline) -> Self {
        let (polygon, Pose { degrees, cos, sin }) = (outline.polygon(), outline.pose());
        let points = polygon
            .points()
            .iter()
            .map(|&[x, y]| Pair::new(x, y))
            .collect();
        let angles = match polygon.angles() {
            Angles::Any => None,
            Angles::Only(list) => Some(list.clone()),
        };
        Self {
            points,
            angles,
            degrees,
            cos,
            sin,
        }
    }
}

impl TryFrom<WireOutline> for Outline {
    type Error = Flaw;

    fn try_from(
        WireOutline {
            points,
            angles,
            degrees,
            cos,
            sin,
        }: WireOutline,
    ) -> Result<Self, Flaw> {
        let points = points
            .into_iter()
            .map(|point| point.values().into())
            .collect();
        let polygon = Polygon::new(points, angles.map_or(Angles::Any, Angles::Only));
        polygon
            .and_then(|polygon| Self::new(polygon.into(), Pose { degrees, cos, sin }))
            .map_err(Flaw::invalid)
    }
}

/// [`Record::End`], encoded.
pub(crate) const END_RECORD: [u8; 1] = [6];

/// A run's index and a piece's rotation, which together take one byte.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) struct Lane(u32);

impl Lane {
    pub(crate) fn new(run: u32, rotated: bool) -> Self {
        Self(run << 1 | u32::from(rotated))
    }

    pub(crate) fn run(self) -> u32 {
        self.0 >> 1
    }

    pub(crate) fn rotated(self) -> bool {
        self.0 & 1 == 1
    }
}

/// Two numbers, which are much shorter when both are whole.
#[derive(Clone, Copy, Serialize, Deserialize)]
pub(crate) enum Pair {
    Whole(u32, u32),
    Real(f64, f64),
}

impl Pair {
    pub(crate) fn new(a: f64, b: f64) -> Self {
        let is_whole = |value: f64| f64::from(value as u32).to_bits() == value.to_bits();
        if is_whole(a) && is_whole(b) {
            Self::Whole(a as u32, b as u32)
        } else {
            Self::Real(a, b)
        }
    }

    pub(crate) fn values(self) -> (f64, f64) {
        match self {
            Self::Whole(a, b) => (a.into(), b.into()),
            Self::Real(a, b) => (a, b),
        }
    }

    fn finite_values(self) -> Result<(f64, f64), Flaw> {
        Some(self.values())
            .filter(|(a, b)| a.is_finite() && b.is_finite())
            .ok_or_else(|| Flaw::invalid("a remark has a number that is not finite"))
    }

    pub(crate) fn piece(self) -> Result<Piece, Flaw> {
        let (width, height) = self.values();
        Piece::new(width, height).map_err(Flaw::invalid)
    }
}

impl From<Origin> for WireOrigin {
    fn from(origin: Origin) -> Self {
        match origin {
            Origin::File(path) => Self::File(path),
            Origin::StandardInput => Self::StandardInput,
            Origin::Generator { name, count, seed } => Self::Generator(name, count, seed),
            Origin::Adversary { name, size } => Self::Adversary(name, size),
            Origin::Described(text) => Self::Described(text),
        }
    }
}

impl From<WireOrigin> for Origin {
    fn from(origin: WireOrigin) -> Self {
        match origin {
            WireOrigin::File(path) => Self::File(path),
            WireOrigin::StandardInput => Self::StandardInput,
            WireOrigin::Generator(name, count, seed) => Self::Generator { name, count, seed },
            WireOrigin::Adversary(name, size) => Self::Adversary { name, size },
            WireOrigin::Described(text) => Self::Described(text),
        }
    }
}

pub(crate) fn to_wire(header: Header) -> HeaderParts {
    let runs = header.algorithms.iter();
    let third = ThirdPart {
        margin: header.spacing.margin(),
        notes: header.notes,
        run_notes: runs.map(|identity| identity.notes.clone()).collect(),
    };
    let algorithm = |identity: Identity| WireAlgorithm {
        name: identity.name,
        version: identity.version,
        options: identity.options,
        rotates: identity.rotation.is_allowed(),
    };
    let first = WireHeader {
        algorithms: header.algorithms.into_iter().map(algorithm).collect(),
        objective: header.objective.name().into(),
        origin: header.origin.into(),
        padding: header.spacing.padding(),
        snap: header.spacing.snaps(),
        moved_to_origin: header.moved_to_origin,
    };
    let past = header.past.map(|past| WirePast {
        log: past.log,
        origins: past.origins.into_iter().map(Into::into).collect(),
        pieces: past.pieces,
        fingerprint: past.fingerprint,
    });
    let container = header
        .spacing
        .container()
        .map(|each| (each.width(), each.height()));
    let second = SecondPart {
        container,
        reading: header.reading,
        past,
    };
    (first, second, third)
}

pub(crate) fn from_wire((first, added, third): HeaderParts) -> Result<Header, Flaw> {
    if !(1..=MOST_RUNS).contains(&first.algorithms.len()) {
        return Err(Flaw::invalid(format!(
            "it names {} algorithms",
            first.algorithms.len()
        )));
    }
    let mut run_notes = third.run_notes.into_iter();
    let identity = |each: WireAlgorithm| {
        let mut identity = Identity::new(
            each.name,
            each.version,
            each.options,
            Rotation::allowed_if(each.rotates),
        );
        identity.notes = run_notes.next().unwrap_or_default();
        identity
    };
    let container = added.container.map(|(width, height)| match height {
        Some(height) => Container::sheet(width, height),
        None => Container::strip(width),
    });
    let spacing = Spacing::new(first.padding, first.snap).map_err(Flaw::invalid)?;
    let spacing = spacing
        .within(container.transpose().map_err(Flaw::invalid)?)
        .with_margin(third.margin)
        .map_err(Flaw::invalid)?;
    let past = added.past.map(|past| {
        let origins = past.origins.into_iter().map(Into::into).collect();
        Past::new(past.log, origins, past.pieces, past.fingerprint)
    });
    Ok(Header {
        algorithms: first.algorithms.into_iter().map(identity).collect(),
        objective: first.objective.parse().map_err(Flaw::invalid)?,
        origin: first.origin.into(),
        spacing,
        moved_to_origin: first.moved_to_origin,
        reading: added.reading,
        past,
        notes: third.notes,
    })
}
