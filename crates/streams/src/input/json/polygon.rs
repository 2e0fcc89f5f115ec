//! Polygons in JSON: a piece's `points`, and the `shape` of an item of jagua-rs.

use super::keys::Kind;
use super::object::Member;
use super::scalar::Scalar;
use crate::input::builder::RowBuilder;
use crate::input::error::{InputError, quote};
use crate::input::rows::Row;
use crate::input::vocabulary::words;
use boxwise_core::Rotation;
use boxwise_core::polygon::{Angles, BoxKind, Fitter, Point, Polygon, PolygonError, Pose};
use serde_json::Value;
use std::sync::Arc;

/// The member that makes an object a polygon, with its value.
pub fn find_shape(members: &[Member]) -> Option<(&Member, &Value)> {
    members
        .iter()
        .find_map(|member| match (member.key.kind, &member.value) {
            (Kind::Points, Scalar::Tree(tree)) => Some((member, tree)),
            (Kind::Shape, Scalar::Tree(tree)) if tree.get("data").is_some() => Some((member, tree)),
            _ => None,
        })
}

/// The points of the member that `find_shape` found.
pub fn points(
    member: &Member,
    tree: &Value,
    builder: &mut RowBuilder,
) -> Result<Vec<Point>, InputError> {
    if member.key.kind == Kind::Points {
        return ring(tree);
    }
    let kind = tree["type"].as_str().unwrap_or_default();
    let data = &tree["data"];
    let outer_ring = |polygon: &Value, builder: &mut RowBuilder| {
        if polygon["inner"]
            .as_array()
            .is_some_and(|holes| !holes.is_empty())
        {
            let text = || "the polygon's holes count as solid".to_owned();
            builder
                .notices
                .add_repeating("polygons with holes", member.line, text);
        }
        ring(&polygon["outer"])
    };
    match (
        words(kind).concat().as_str(),
        data.as_array().map(Vec::as_slice),
    ) {
        ("simplepolygon", _) => ring(data),
        ("polygon", _) => outer_ring(data, builder),
        ("multipolygon", Some([only])) => outer_ring(only, builder),
        ("rectangle", _) => {
            let (width, height) = (number(&data["width"])?, number(&data["height"])?);
            Ok(vec![
                [0.0, 0.0],
                [width, 0.0],
                [width, height],
                [0.0, height],
            ])
        }
        _ => Err(InputError::new(format!(
            "a shape of the type {} cannot be packed; give one polygon or rectangle",
            quote(kind)
        ))),
    }
}

fn ring(tree: &Value) -> Result<Vec<Point>, InputError> {
    let fault = |value: &Value, what| {
        InputError::new(format!("{} is not {what}", quote(&value.to_string())))
    };
    let point = |value: &Value| match (
        value.as_array().map(Vec::as_slice),
        value.get("x").zip(value.get("y")),
    ) {
        (Some([x, y]), _) | (_, Some((x, y))) => Ok([number(x)?, number(y)?]),
        _ => Err(fault(value, "a point, such as `[3,2]`")),
    };
    let points = tree
        .as_array()
        .ok_or_else(|| fault(tree, "a list of points"))?;
    points.iter().map(point).collect()
}

fn number(value: &Value) -> Result<f64, InputError> {
    let number = value
        .as_f64()
        .or_else(|| value.as_str()?.trim().parse().ok());
    number.ok_or_else(|| InputError::new(format!("{} is not a number", quote(&value.to_string()))))
}

/// The angles that an object allows. To jagua-rs, an empty list means no turning.
pub fn angles(members: &[Member]) -> Result<Angles, InputError> {
    let Some(member) = members
        .iter()
        .find(|member| member.key.kind == Kind::Angles)
    else {
        return Ok(Angles::Any);
    };
    match &member.value {
        Scalar::Null => Ok(Angles::Any),
        Scalar::Tree(Value::Array(list)) if list.is_empty() => Ok(Angles::Only(vec![0.0])),
        Scalar::Tree(Value::Array(list)) => list
            .iter()
            .map(number)
            .collect::<Result<_, _>>()
            .map(Angles::Only),
        _ => {
            let text = format!(
                "{} is not a list of degrees, such as `[0,180]`",
                quote(&member.key.text)
            );
            Err(InputError::at(member.line, text))
        }
    }
}

/// Those of the angles that keep a grain's direction.
pub fn along_the_grain(angles: &Angles) -> Angles {
    Angles::Only(
        [0.0, 180.0]
            .into_iter()
            .filter(|&angle| angles.allow(angle))
            .collect(),
    )
}

/// Turns the points of one of our placements back, and moves their box to the origin.
pub fn unplace(points: &mut [Point], members: &[Member]) {
    let angle = members
        .iter()
        .find_map(|member| match (member.key.kind, &member.value) {
            (Kind::Angle, Scalar::Number(angle)) => angle.as_f64(),
            _ => None,
        });
    let back = Pose::by(-angle.unwrap_or(0.0));
    let reach = points
        .as_flattened()
        .iter()
        .fold(0.0, |reach: f64, at| reach.max(at.abs()));
    points
        .iter_mut()
        .for_each(|point| *point = back.apply(*point));
    for axis in [0, 1] {
        let least = points
            .iter()
            .map(|point| point[axis])
            .fold(f64::INFINITY, f64::min);
        for point in points.iter_mut() {
            // Two turns leave noise in the last digits of what was typed.
            let exact = point[axis] - least;
            let typed = (exact * 1e6).round() / 1e6;
            point[axis] = if (typed - exact).abs() <= 1e-13 * reach {
                typed
            } else {
                exact
            };
        }
    }
}

/// The polygon's row, in the box that it has as it is given, if it may stay so.
pub fn row(
    points: Vec<Point>,
    angles: Angles,
    line: u64,
    builder: &mut RowBuilder,
) -> Result<Row, InputError> {
    let fault = |error: PolygonError| InputError::at(line, error.to_string());
    let polygon = Arc::new(Polygon::new(points, angles).map_err(fault)?);
    let rotation = Rotation::allowed_if(!polygon.angles().allow(0.0));
    let outline = Fitter::new(rotation, BoxKind::default())
        .fit(&polygon)
        .map_err(fault)?;
    if builder.whole_only && !outline.piece().is_whole() {
        let text = format!(
            "the polygon's box {} is not whole, which --snap needs",
            outline.piece()
        );
        return Err(InputError::at(line, text));
    }
    if !polygon.is_convex() {
        builder
            .notices
            .add_repeating("polygons that are not convex", line, || {
                "the polygon is not convex, so it is packed as its convex hull, with no guarantee"
                    .to_owned()
            });
    }
    if *polygon.angles() != Angles::Any {
        builder.notices.add_once("limited angles", line, || {
            "only the listed angles are used; the guarantee then holds only if the polygon's box \
             may turn and the polygon fills at least half of it"
                .to_owned()
        });
    }
    let mut row = Row::plain(outline.piece());
    (row.has_grain, row.outline) = (outline.has_grain(), Some(outline));
    Ok(row)
}
