use super::is;

const _: () = { use boxwise_core::exact::add_up; };
const _: () = { fn pin(p0: f64, p1: f64) { is::<f64>(boxwise_core::exact::add_up(p0, p1)) } };
const _: () = { use boxwise_core::exact::add_down; };
const _: () = { fn pin(p0: f64, p1: f64) { is::<f64>(boxwise_core::exact::add_down(p0, p1)) } };
const _: () = { use boxwise_core::exact::sub_down; };
const _: () = { fn pin(p0: f64, p1: f64) { is::<f64>(boxwise_core::exact::sub_down(p0, p1)) } };
const _: () = { use boxwise_core::exact::mul_down; };
const _: () = { fn pin(p0: f64, p1: f64) { is::<f64>(boxwise_core::exact::mul_down(p0, p1)) } };
const _: () = { use boxwise_core::exact::div_down; };
const _: () = { fn pin(p0: f64, p1: f64) { is::<f64>(boxwise_core::exact::div_down(p0, p1)) } };
const _: () = { use boxwise_core::exact::sqrt_down; };
const _: () = { fn pin(p0: f64) { is::<f64>(boxwise_core::exact::sqrt_down(p0)) } };
const _: () = { use boxwise_core::exact::pow2; };
const _: () = { fn pin(p0: i32) { is::<f64>(boxwise_core::exact::pow2(p0)) } };
const _: () = { use boxwise_core::exact::ceil_log2; };
const _: () = { fn pin(p0: f64) { is::<i32>(boxwise_core::exact::ceil_log2(p0)) } };
const _: () = { use boxwise_core::polygon::PolygonDemand; };
const _: () = { fn pin(it: &boxwise_core::polygon::PolygonDemand) { match it {
    boxwise_core::polygon::PolygonDemand { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::polygon::PolygonDemand: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq {} };
const _: () = { fn pin(p0: &mut boxwise_core::polygon::PolygonDemand, p1: boxwise_core::Piece, p2: bool, p3: Option<&boxwise_core::polygon::Outline>) { is::<()>(<boxwise_core::polygon::PolygonDemand>::add(p0, p1, p2, p3)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::PolygonDemand) { is::<usize>(<boxwise_core::polygon::PolygonDemand>::polygons(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::PolygonDemand) { is::<f64>(<boxwise_core::polygon::PolygonDemand>::area(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::PolygonDemand, p1: impl Into<boxwise_core::Goal>, p2: &boxwise_core::Tally) { is::<f64>(<boxwise_core::polygon::PolygonDemand>::density(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::PolygonDemand, p1: impl Into<boxwise_core::Goal>) { is::<f64>(<boxwise_core::polygon::PolygonDemand>::lower_bound(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::PolygonDemand, p1: impl Into<boxwise_core::Goal>, p2: &boxwise_core::Tally) { is::<f64>(<boxwise_core::polygon::PolygonDemand>::ratio_to_bound(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::PolygonDemand) { is::<usize>(<boxwise_core::polygon::PolygonDemand>::uncovered(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::PolygonDemand, p1: boxwise_core::Guarantee, p2: boxwise_core::Rotation) { is::<Option<boxwise_core::Guarantee>>(<boxwise_core::polygon::PolygonDemand>::guarantee(p0, p1, p2)) } };
const _: () = { use boxwise_core::polygon::PolygonError; };
const _: () = { fn pin(it: &boxwise_core::polygon::PolygonError) { match it {
    boxwise_core::polygon::PolygonError::TooFewPoints { 0: f0 } => { is::<&usize>(f0); }
    boxwise_core::polygon::PolygonError::TooManyPoints {  } => { }
    boxwise_core::polygon::PolygonError::BadCoordinate { 0: f0 } => { is::<&f64>(f0); }
    boxwise_core::polygon::PolygonError::NoArea {  } => { }
    boxwise_core::polygon::PolygonError::Crossing { 0: f0, 1: f1 } => { is::<&usize>(f0); is::<&usize>(f1); }
    boxwise_core::polygon::PolygonError::BadAngles {  } => { }
    boxwise_core::polygon::PolygonError::MustTurn {  } => { }
    boxwise_core::polygon::PolygonError::BadPose {  } => { }
    boxwise_core::polygon::PolygonError::Size { 0: f0 } => { is::<&boxwise_core::SizeError>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::polygon::PolygonError: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display + From<boxwise_core::SizeError> {} };
const _: () = { use boxwise_core::polygon::BoxKind; };
const _: () = { fn pin(it: &boxwise_core::polygon::BoxKind) { match it {
    boxwise_core::polygon::BoxKind::LeastArea {  } => { }
    boxwise_core::polygon::BoxKind::Paper {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::polygon::BoxKind: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + std::fmt::Display + std::str::FromStr {} };
const _: () = { fn pin() { is::<[boxwise_core::polygon::BoxKind; 2]>(<boxwise_core::polygon::BoxKind>::ALL) } };
const _: () = { const fn pin(p0: boxwise_core::polygon::BoxKind) { is::<&'static str>(<boxwise_core::polygon::BoxKind>::name(p0)) } };
const _: () = { use boxwise_core::polygon::Fitter; };
const _: () = { fn pin(it: &boxwise_core::polygon::Fitter) { match it {
    boxwise_core::polygon::Fitter { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::polygon::Fitter: Send + Sync + Clone + std::fmt::Debug {} };
const _: () = { fn pin(p0: boxwise_core::Rotation, p1: boxwise_core::polygon::BoxKind) { is::<boxwise_core::polygon::Fitter>(<boxwise_core::polygon::Fitter>::new(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::polygon::Fitter, p1: impl Into<Option<boxwise_core::Container>>) { is::<boxwise_core::polygon::Fitter>(<boxwise_core::polygon::Fitter>::within(p0, p1)) } };
const _: () = { fn pin(p0: &mut boxwise_core::polygon::Fitter, p1: &std::sync::Arc<boxwise_core::polygon::Polygon>) { is::<Result<std::sync::Arc<boxwise_core::polygon::Outline>, boxwise_core::polygon::PolygonError>>(<boxwise_core::polygon::Fitter>::fit(p0, p1)) } };
const _: () = { fn pin(p0: &mut boxwise_core::polygon::Fitter, p1: &mut boxwise_core::Arrival) { is::<Result<(), boxwise_core::polygon::PolygonError>>(<boxwise_core::polygon::Fitter>::refit(p0, p1)) } };
const _: () = { use boxwise_core::polygon::UnknownBoxKind; };
const _: () = { fn pin(it: &boxwise_core::polygon::UnknownBoxKind) { match it {
    boxwise_core::polygon::UnknownBoxKind { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::polygon::UnknownBoxKind: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_core::polygon::Outline; };
const _: () = { fn pin(it: &boxwise_core::polygon::Outline) { match it {
    boxwise_core::polygon::Outline { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::polygon::Outline: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: std::sync::Arc<boxwise_core::polygon::Polygon>, p1: boxwise_core::polygon::Pose) { is::<Result<boxwise_core::polygon::Outline, boxwise_core::polygon::PolygonError>>(<boxwise_core::polygon::Outline>::new(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline) { is::<&std::sync::Arc<boxwise_core::polygon::Polygon>>(<boxwise_core::polygon::Outline>::polygon(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline) { is::<boxwise_core::polygon::Pose>(<boxwise_core::polygon::Outline>::pose(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline) { is::<boxwise_core::Piece>(<boxwise_core::polygon::Outline>::piece(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline) { is::<bool>(<boxwise_core::polygon::Outline>::has_grain(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline, p1: boxwise_core::Piece) { is::<bool>(<boxwise_core::polygon::Outline>::fits(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline) { is::<bool>(<boxwise_core::polygon::Outline>::keeps_guarantee(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline, p1: boxwise_core::Piece, p2: boxwise_core::Placement) { is::<boxwise_core::polygon::Placed>(<boxwise_core::polygon::Outline>::placed(p0, p1, p2)) } };
const _: () = { use boxwise_core::polygon::Placed; };
const _: () = { fn pin(it: &boxwise_core::polygon::Placed) { match it {
    boxwise_core::polygon::Placed { angle: f0, points: f1, .. } => { is::<&f64>(f0); is::<&Vec<boxwise_core::polygon::Point>>(f1); }
} } };
const _: () = { fn pin() where boxwise_core::polygon::Placed: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { use boxwise_core::polygon::Angles; };
const _: () = { fn pin(it: &boxwise_core::polygon::Angles) { match it {
    boxwise_core::polygon::Angles::Any {  } => { }
    boxwise_core::polygon::Angles::Only { 0: f0 } => { is::<&Vec<f64>>(f0); }
} } };
const _: () = { fn pin() where boxwise_core::polygon::Angles: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin() { is::<usize>(<boxwise_core::polygon::Angles>::MOST) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Angles, p1: f64) { is::<bool>(<boxwise_core::polygon::Angles>::allow(p0, p1)) } };
const _: () = { use boxwise_core::polygon::Pose; };
const _: () = { fn pin(it: &boxwise_core::polygon::Pose) { match it {
    boxwise_core::polygon::Pose { degrees: f0, cos: f1, sin: f2 } => { is::<&f64>(f0); is::<&f64>(f1); is::<&f64>(f2); }
} } };
const _: () = { fn pin() where boxwise_core::polygon::Pose: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin() { is::<boxwise_core::polygon::Pose>(<boxwise_core::polygon::Pose>::AS_GIVEN) } };
const _: () = { fn pin(p0: f64) { is::<boxwise_core::polygon::Pose>(<boxwise_core::polygon::Pose>::by(p0)) } };
const _: () = { fn pin(p0: boxwise_core::polygon::Pose, p1: boxwise_core::polygon::Point) { is::<boxwise_core::polygon::Point>(<boxwise_core::polygon::Pose>::apply(p0, p1)) } };
const _: () = { use boxwise_core::polygon::Polygon; };
const _: () = { fn pin(it: &boxwise_core::polygon::Polygon) { match it {
    boxwise_core::polygon::Polygon { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::polygon::Polygon: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin() { is::<usize>(<boxwise_core::polygon::Polygon>::MAX_POINTS) } };
const _: () = { fn pin(p0: Vec<boxwise_core::polygon::Point>, p1: boxwise_core::polygon::Angles) { is::<Result<boxwise_core::polygon::Polygon, boxwise_core::polygon::PolygonError>>(<boxwise_core::polygon::Polygon>::new(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Polygon) { is::<&[boxwise_core::polygon::Point]>(<boxwise_core::polygon::Polygon>::points(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Polygon) { is::<&boxwise_core::polygon::Angles>(<boxwise_core::polygon::Polygon>::angles(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Polygon) { is::<f64>(<boxwise_core::polygon::Polygon>::area(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Polygon) { is::<bool>(<boxwise_core::polygon::Polygon>::is_convex(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Polygon) { is::<f64>(<boxwise_core::polygon::Polygon>::diameter(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Polygon) { is::<f64>(<boxwise_core::polygon::Polygon>::thickness(p0)) } };
const _: () = { use boxwise_core::polygon::Point; };
const _: () = { fn pin(it: boxwise_core::polygon::Point) { is::<[f64; 2]>(it) } };
const _: () = { use boxwise_core::registry::RegistryError; };
const _: () = { fn pin(it: &boxwise_core::registry::RegistryError) { match it {
    boxwise_core::registry::RegistryError::Unknown { 0: f0 } => { is::<&String>(f0); }
    boxwise_core::registry::RegistryError::UnknownVersion { name: f0, version: f1, known: f2 } => { is::<&String>(f0); is::<&String>(f1); is::<&Vec<&'static str>>(f2); }
    boxwise_core::registry::RegistryError::Duplicate { name: f0, first: f1, second: f2 } => { is::<&&'static str>(f0); is::<&&'static str>(f1); is::<&&'static str>(f2); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::registry::RegistryError: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_core::registry::all_versions; };
const _: () = { fn pin() { is::<Result<Vec<&'static boxwise_core::Algorithm>, boxwise_core::registry::RegistryError>>(boxwise_core::registry::all_versions()) } };
const _: () = { use boxwise_core::registry::all; };
const _: () = { fn pin() { is::<Result<Vec<&'static boxwise_core::Algorithm>, boxwise_core::registry::RegistryError>>(boxwise_core::registry::all()) } };
const _: () = { use boxwise_core::registry::find; };
const _: () = { fn pin(p0: &str) { is::<Result<&'static boxwise_core::Algorithm, boxwise_core::registry::RegistryError>>(boxwise_core::registry::find(p0)) } };
const _: () = { use boxwise_core::registry::find_version; };
const _: () = { fn pin(p0: &str, p1: &str) { is::<Result<&'static boxwise_core::Algorithm, boxwise_core::registry::RegistryError>>(boxwise_core::registry::find_version(p0, p1)) } };
const _: () = { use boxwise_core::Algorithm; };
const _: () = { fn pin(it: &boxwise_core::Algorithm) { match it {
    boxwise_core::Algorithm { name: f0, version: f1, summary: f2, objective: f3, rotation: f4, guarantees: f5, options: f6, preference: f7, fills_containers: f8, obeys_grain: f9, .. } => { is::<&&'static str>(f0); is::<&&'static str>(f1); is::<&&'static str>(f2); is::<&boxwise_core::Objective>(f3); is::<&boxwise_core::Rotation>(f4); is::<&&'static [boxwise_core::Guarantee]>(f5); is::<&&'static [boxwise_core::OptionSpec]>(f6); is::<&i32>(f7); is::<&bool>(f8); is::<&bool>(f9); }
} } };
const _: () = { fn pin() where boxwise_core::Algorithm: Send + Sync + Clone + Copy + std::fmt::Debug {} };
const _: () = { const fn pin(p0: &'static str, p1: &'static str, p2: boxwise_core::Build) { is::<boxwise_core::Algorithm>(<boxwise_core::Algorithm>::new(p0, p1, p2)) } };
const _: () = { const fn pin(p0: boxwise_core::Algorithm, p1: &'static str) { is::<boxwise_core::Algorithm>(<boxwise_core::Algorithm>::about(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::Algorithm, p1: boxwise_core::Objective) { is::<boxwise_core::Algorithm>(<boxwise_core::Algorithm>::minimizing(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::Algorithm) { is::<boxwise_core::Algorithm>(<boxwise_core::Algorithm>::rotating(p0)) } };
const _: () = { const fn pin(p0: boxwise_core::Algorithm, p1: &'static [boxwise_core::Guarantee]) { is::<boxwise_core::Algorithm>(<boxwise_core::Algorithm>::guaranteeing(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::Algorithm, p1: &'static [boxwise_core::OptionSpec]) { is::<boxwise_core::Algorithm>(<boxwise_core::Algorithm>::with_options(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::Algorithm, p1: i32) { is::<boxwise_core::Algorithm>(<boxwise_core::Algorithm>::preferred(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::Algorithm) { is::<boxwise_core::Algorithm>(<boxwise_core::Algorithm>::filling_containers(p0)) } };
const _: () = { const fn pin(p0: boxwise_core::Algorithm) { is::<boxwise_core::Algorithm>(<boxwise_core::Algorithm>::obeying_grain(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Algorithm, p1: &[(String, String)]) { is::<Result<Box<(dyn boxwise_core::Packer)>, boxwise_core::OptionError>>(<boxwise_core::Algorithm>::start(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Algorithm, p1: &[(String, String)], p2: f64) { is::<Result<Box<(dyn boxwise_core::Packer)>, boxwise_core::OptionError>>(<boxwise_core::Algorithm>::start_padded(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_core::Algorithm, p1: &[(String, String)], p2: boxwise_core::Bin) { is::<Result<Box<(dyn boxwise_core::Packer)>, boxwise_core::OptionError>>(<boxwise_core::Algorithm>::start_in(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_core::Algorithm, p1: &[(String, String)]) { is::<&'static [boxwise_core::Guarantee]>(<boxwise_core::Algorithm>::guarantees_with(p0, p1)) } };
const _: () = { use boxwise_core::Build; };
const _: () = { fn pin(it: boxwise_core::Build) { is::<fn(boxwise_core::Options<'_>) -> Result<Box<(dyn boxwise_core::Packer)>, boxwise_core::OptionError>>(it) } };
const _: () = { use boxwise_core::BoundingBox; };
const _: () = { fn pin(it: &boxwise_core::BoundingBox) { match it {
    boxwise_core::BoundingBox { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::BoundingBox: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Default + FromIterator<boxwise_core::Rect> {} };
const _: () = { fn pin() { is::<boxwise_core::BoundingBox>(<boxwise_core::BoundingBox>::EMPTY) } };
const _: () = { fn pin(p0: &mut boxwise_core::BoundingBox, p1: boxwise_core::Rect) { is::<()>(<boxwise_core::BoundingBox>::include(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::BoundingBox) { is::<f64>(<boxwise_core::BoundingBox>::width(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::BoundingBox) { is::<f64>(<boxwise_core::BoundingBox>::height(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::BoundingBox) { is::<Option<boxwise_core::Rect>>(<boxwise_core::BoundingBox>::rect(p0)) } };
const _: () = { use boxwise_core::Bin; };
const _: () = { fn pin(it: &boxwise_core::Bin) { match it {
    boxwise_core::Bin { width: f0, height: f1, grid: f2, padding: f3, .. } => { is::<&f64>(f0); is::<&f64>(f1); is::<&boxwise_core::DecimalGrid>(f2); is::<&f64>(f3); }
} } };
const _: () = { fn pin() where boxwise_core::Bin: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: boxwise_core::Container, p1: f64) { is::<boxwise_core::Bin>(<boxwise_core::Bin>::of(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::Bin) { is::<bool>(<boxwise_core::Bin>::has_sheets(p0)) } };
const _: () = { use boxwise_core::Container; };
const _: () = { fn pin(it: &boxwise_core::Container) { match it {
    boxwise_core::Container { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::Container: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::fmt::Display {} };
const _: () = { fn pin(p0: f64) { is::<Result<boxwise_core::Container, boxwise_core::ContainerError>>(<boxwise_core::Container>::strip(p0)) } };
const _: () = { fn pin(p0: f64, p1: f64) { is::<Result<boxwise_core::Container, boxwise_core::ContainerError>>(<boxwise_core::Container>::sheet(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::Container) { is::<f64>(<boxwise_core::Container>::width(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Container) { is::<Option<f64>>(<boxwise_core::Container>::height(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Container) { is::<bool>(<boxwise_core::Container>::has_sheets(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Container) { is::<boxwise_core::DecimalGrid>(<boxwise_core::Container>::grid(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Container, p1: boxwise_core::Piece, p2: boxwise_core::Rotation) { is::<bool>(<boxwise_core::Container>::holds(p0, p1, p2)) } };
const _: () = { use boxwise_core::ContainerError; };
const _: () = { fn pin(it: &boxwise_core::ContainerError) { match it {
    boxwise_core::ContainerError::OutOfRange { 0: f0 } => { is::<&f64>(f0); }
    boxwise_core::ContainerError::BelowOneStep { side: f0, step: f1 } => { is::<&f64>(f0); is::<&f64>(f1); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::ContainerError: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_core::DecimalGrid; };
const _: () = { fn pin(it: &boxwise_core::DecimalGrid) { match it {
    boxwise_core::DecimalGrid { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::DecimalGrid: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { fn pin() { is::<f64>(<boxwise_core::DecimalGrid>::MOST_STEPS) } };
const _: () = { fn pin() { is::<boxwise_core::DecimalGrid>(<boxwise_core::DecimalGrid>::WHOLE) } };
const _: () = { fn pin(p0: boxwise_core::DecimalGrid) { is::<u32>(<boxwise_core::DecimalGrid>::places(p0)) } };
const _: () = { fn pin(p0: boxwise_core::DecimalGrid) { is::<f64>(<boxwise_core::DecimalGrid>::steps_in_a_unit(p0)) } };
const _: () = { fn pin(p0: boxwise_core::DecimalGrid, p1: f64) { is::<f64>(<boxwise_core::DecimalGrid>::length(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::DecimalGrid, p1: f64) { is::<f64>(<boxwise_core::DecimalGrid>::steps(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::DecimalGrid, p1: f64) { is::<f64>(<boxwise_core::DecimalGrid>::steps_up(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::DecimalGrid, p1: f64) { is::<f64>(<boxwise_core::DecimalGrid>::steps_down(p0, p1)) } };
const _: () = { use boxwise_core::Edges; };
const _: () = { fn pin(it: &boxwise_core::Edges) { match it {
    boxwise_core::Edges { low: f0, high: f1 } => { is::<&[f64; 2]>(f0); is::<&[f64; 2]>(f1); }
} } };
const _: () = { fn pin() where boxwise_core::Edges: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq {} };
const _: () = { fn pin() { is::<boxwise_core::Edges>(<boxwise_core::Edges>::NONE) } };
const _: () = { fn pin(p0: &boxwise_core::Rect) { is::<boxwise_core::Edges>(<boxwise_core::Edges>::of(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges) { is::<boxwise_core::Rect>(<boxwise_core::Edges>::rect(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges) { is::<boxwise_core::Rect>(<boxwise_core::Edges>::inner_rect(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges) { is::<[f64; 2]>(<boxwise_core::Edges>::size(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges) { is::<bool>(<boxwise_core::Edges>::has_area(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges) { is::<f64>(<boxwise_core::Edges>::area(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges, p1: &boxwise_core::Edges) { is::<bool>(<boxwise_core::Edges>::contains(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges, p1: &boxwise_core::Edges) { is::<bool>(<boxwise_core::Edges>::overlaps(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges, p1: &boxwise_core::Edges) { is::<boxwise_core::Edges>(<boxwise_core::Edges>::union(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges, p1: &boxwise_core::Edges) { is::<boxwise_core::Edges>(<boxwise_core::Edges>::intersection(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges, p1: [f64; 2]) { is::<boxwise_core::Edges>(<boxwise_core::Edges>::clipped(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges, p1: [f64; 2]) { is::<Option<boxwise_core::Edges>>(<boxwise_core::Edges>::seat(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Edges, p1: &boxwise_core::Edges) { is::<[boxwise_core::Edges; 4]>(<boxwise_core::Edges>::around(p0, p1)) } };
const _: () = { use boxwise_core::Goal; };
const _: () = { fn pin(it: &boxwise_core::Goal) { match it {
    boxwise_core::Goal::Plane { 0: f0 } => { is::<&boxwise_core::Objective>(f0); }
    boxwise_core::Goal::Within { 0: f0 } => { is::<&boxwise_core::Container>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::Goal: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + From<boxwise_core::Objective> + std::fmt::Display {} };
const _: () = { fn pin(p0: boxwise_core::Objective, p1: Option<boxwise_core::Container>) { is::<boxwise_core::Goal>(<boxwise_core::Goal>::of(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::Goal) { is::<&'static str>(<boxwise_core::Goal>::name(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Goal) { is::<Option<boxwise_core::Objective>>(<boxwise_core::Goal>::objective(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Goal) { is::<Option<boxwise_core::Container>>(<boxwise_core::Goal>::container(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Goal, p1: &boxwise_core::Tally) { is::<f64>(<boxwise_core::Goal>::cost(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::Goal, p1: &boxwise_core::Tally) { is::<f64>(<boxwise_core::Goal>::density(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::Goal, p1: &boxwise_core::Demand, p2: boxwise_core::Rotation) { is::<f64>(<boxwise_core::Goal>::lower_bound(p0, p1, p2)) } };
const _: () = { fn pin(p0: boxwise_core::Goal, p1: &boxwise_core::Tally, p2: boxwise_core::Rotation) { is::<f64>(<boxwise_core::Goal>::ratio_to_bound(p0, p1, p2)) } };
const _: () = { use boxwise_core::Condition; };
const _: () = { fn pin(it: &boxwise_core::Condition) { match it {
    boxwise_core::Condition::Always {  } => { }
    boxwise_core::Condition::Squares {  } => { }
    boxwise_core::Condition::LongSides {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::Condition: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { fn pin(p0: boxwise_core::Condition, p1: &boxwise_core::Demand) { is::<bool>(<boxwise_core::Condition>::is_met_by(p0, p1)) } };
const _: () = { use boxwise_core::Guarantee; };
const _: () = { fn pin(it: &boxwise_core::Guarantee) { match it {
    boxwise_core::Guarantee { objective: f0, ratio: f1, condition: f2, .. } => { is::<&boxwise_core::Objective>(f0); is::<&boxwise_core::Ratio>(f1); is::<&boxwise_core::Condition>(f2); }
} } };
const _: () = { fn pin() where boxwise_core::Guarantee: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::fmt::Display {} };
const _: () = { const fn pin(p0: boxwise_core::Objective, p1: boxwise_core::Ratio) { is::<boxwise_core::Guarantee>(<boxwise_core::Guarantee>::new(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::Guarantee, p1: boxwise_core::Condition) { is::<boxwise_core::Guarantee>(<boxwise_core::Guarantee>::when(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Guarantee, p1: boxwise_core::Objective, p2: &boxwise_core::Demand) { is::<bool>(<boxwise_core::Guarantee>::applies(p0, p1, p2)) } };
const _: () = { use boxwise_core::Ratio; };
const _: () = { fn pin(it: &boxwise_core::Ratio) { match it {
    boxwise_core::Ratio::Below { 0: f0 } => { is::<&f64>(f0); }
    boxwise_core::Ratio::SqrtN {  } => { }
    boxwise_core::Ratio::SqrtOpt {  } => { }
    boxwise_core::Ratio::FourthRootOpt {  } => { }
    boxwise_core::Ratio::MinSqrtNFourthRootOpt {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::Ratio: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::fmt::Display {} };
const _: () = { fn pin(p0: boxwise_core::Ratio, p1: usize, p2: f64) { is::<f64>(<boxwise_core::Ratio>::evaluate(p0, p1, p2)) } };
const _: () = { use boxwise_core::InputError; };
const _: () = { fn pin(it: &boxwise_core::InputError) { match it {
    boxwise_core::InputError { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::InputError: Send + Sync + Clone + std::fmt::Debug + std::fmt::Display + std::error::Error {} };
const _: () = { fn pin(p0: &boxwise_core::InputError) { is::<bool>(<boxwise_core::InputError>::is_io(p0)) } };
const _: () = { fn pin(p0: impl Into<String>) { is::<boxwise_core::InputError>(<boxwise_core::InputError>::new(p0)) } };
const _: () = { fn pin(p0: u64, p1: impl Into<String>) { is::<boxwise_core::InputError>(<boxwise_core::InputError>::at(p0, p1)) } };
const _: () = { fn pin(p0: &std::io::Error) { is::<boxwise_core::InputError>(<boxwise_core::InputError>::io(p0)) } };
const _: () = { fn pin(p0: boxwise_core::InputError, p1: u64) { is::<boxwise_core::InputError>(<boxwise_core::InputError>::on_line(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::InputError) { is::<boxwise_core::InputError>(<boxwise_core::InputError>::without_line(p0)) } };
const _: () = { fn pin(p0: boxwise_core::InputError, p1: &str) { is::<boxwise_core::InputError>(<boxwise_core::InputError>::and(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::InputError, p1: &str) { is::<boxwise_core::InputError>(<boxwise_core::InputError>::in_file(p0, p1)) } };
const _: () = { use boxwise_core::Objective; };
const _: () = { fn pin(it: &boxwise_core::Objective) { match it {
    boxwise_core::Objective::Perimeter {  } => { }
    boxwise_core::Objective::Area {  } => { }
    boxwise_core::Objective::Square {  } => { }
} } };
const _: () = { fn pin() where boxwise_core::Goal: From<boxwise_core::Objective> {} };
const _: () = { fn pin() where boxwise_core::Objective: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash + std::fmt::Display + std::str::FromStr {} };
const _: () = { fn pin() { is::<[boxwise_core::Objective; 3]>(<boxwise_core::Objective>::ALL) } };
const _: () = { const fn pin(p0: boxwise_core::Objective) { is::<&'static str>(<boxwise_core::Objective>::name(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Objective, p1: f64, p2: f64) { is::<f64>(<boxwise_core::Objective>::cost(p0, p1, p2)) } };
const _: () = { fn pin(p0: boxwise_core::Objective, p1: &boxwise_core::BoundingBox) { is::<f64>(<boxwise_core::Objective>::cost_of(p0, p1)) } };
const _: () = { use boxwise_core::UnknownObjective; };
const _: () = { fn pin(it: &boxwise_core::UnknownObjective) { match it {
    boxwise_core::UnknownObjective { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::UnknownObjective: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_core::OptionError; };
const _: () = { fn pin(it: &boxwise_core::OptionError) { match it {
    boxwise_core::OptionError::Unknown { key: f0, known: f1 } => { is::<&String>(f0); is::<&Vec<&'static str>>(f1); }
    boxwise_core::OptionError::Repeated { 0: f0 } => { is::<&String>(f0); }
    boxwise_core::OptionError::Invalid { key: f0, value: f1, reason: f2 } => { is::<&String>(f0); is::<&String>(f1); is::<&String>(f2); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::OptionError: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_core::OptionSpec; };
const _: () = { fn pin(it: &boxwise_core::OptionSpec) { match it {
    boxwise_core::OptionSpec { name: f0, help: f1, voids_guarantees: f2, .. } => { is::<&&'static str>(f0); is::<&&'static str>(f1); is::<&bool>(f2); }
} } };
const _: () = { fn pin() where boxwise_core::OptionSpec: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { const fn pin(p0: &'static str, p1: &'static str) { is::<boxwise_core::OptionSpec>(<boxwise_core::OptionSpec>::new(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::OptionSpec) { is::<boxwise_core::OptionSpec>(<boxwise_core::OptionSpec>::voiding_guarantees(p0)) } };
const _: () = { use boxwise_core::Options; };
const _: () = { fn pin(it: &boxwise_core::Options<'_>) { match it {
    boxwise_core::Options { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::Options<'static>: Send + Sync + Clone + Copy + std::fmt::Debug + Default {} };
const _: () = { fn pin(p0: &boxwise_core::Options<'_>) { is::<f64>(<boxwise_core::Options<'_>>::padding(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Options<'_>) { is::<Option<boxwise_core::Bin>>(<boxwise_core::Options<'_>>::bin(p0)) } };
const _: () = { fn pin<T: std::str::FromStr<Err: std::fmt::Display>>(p0: &boxwise_core::Options<'_>, p1: &str) { is::<Result<Option<T>, boxwise_core::OptionError>>(<boxwise_core::Options<'_>>::get::<T>(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Options<'_>, p1: &str, p2: impl std::fmt::Display) { is::<boxwise_core::OptionError>(<boxwise_core::Options<'_>>::invalid(p0, p1, p2)) } };
const _: () = { use boxwise_core::Shape; };
const _: () = { fn pin(it: &boxwise_core::Shape) { match it {
    boxwise_core::Shape { rect: f0, kind: f1, meaning: f2, symbol: f3, sheet: f4, .. } => { is::<&boxwise_core::Rect>(f0); is::<&boxwise_core::ShapeKind>(f1); is::<&&'static str>(f2); is::<&Option<boxwise_core::Symbol>>(f3); is::<&u32>(f4); }
} } };
const _: () = { fn pin() where boxwise_core::Shape: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq {} };
const _: () = { const fn pin(p0: boxwise_core::ShapeKind, p1: boxwise_core::Rect) { is::<boxwise_core::Shape>(<boxwise_core::Shape>::new(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::Shape, p1: &'static str) { is::<boxwise_core::Shape>(<boxwise_core::Shape>::meaning(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::Shape, p1: &'static str, p2: Option<i32>) { is::<boxwise_core::Shape>(<boxwise_core::Shape>::named(p0, p1, p2)) } };
const _: () = { const fn pin(p0: boxwise_core::Shape, p1: u32) { is::<boxwise_core::Shape>(<boxwise_core::Shape>::on_sheet(p0, p1)) } };
const _: () = { use boxwise_core::ShapeKind; };
const _: () = { fn pin(it: &boxwise_core::ShapeKind) { match it {
    boxwise_core::ShapeKind::Region {  } => { }
    boxwise_core::ShapeKind::Cell {  } => { }
    boxwise_core::ShapeKind::Free {  } => { }
    boxwise_core::ShapeKind::Limit {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::ShapeKind: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { use boxwise_core::Symbol; };
const _: () = { fn pin(it: &boxwise_core::Symbol) { match it {
    boxwise_core::Symbol { stem: f0, index: f1, .. } => { is::<&&'static str>(f0); is::<&Option<i32>>(f1); }
} } };
const _: () = { fn pin() where boxwise_core::Symbol: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display {} };
const _: () = { use boxwise_core::PackError; };
const _: () = { fn pin(it: &boxwise_core::PackError) { match it {
    boxwise_core::PackError::Precision {  } => { }
    boxwise_core::PackError::DoesNotFit { 0: f0 } => { is::<&String>(f0); }
    boxwise_core::PackError::Other { 0: f0 } => { is::<&String>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::PackError: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_core::Packer; };
const _: () = { struct Own; impl boxwise_core::Packer for Own {
    fn place(self: &mut Self, p1: boxwise_core::Piece) -> Result<boxwise_core::Placement, boxwise_core::PackError> { loop {} }
} };
const _: () = { struct Own; impl boxwise_core::Packer for Own {
    fn place(self: &mut Self, p1: boxwise_core::Piece) -> Result<boxwise_core::Placement, boxwise_core::PackError> { loop {} }
    fn respond(self: &mut Self, p1: boxwise_core::Request) -> Result<boxwise_core::Response, boxwise_core::PackError> { loop {} }
    fn overlay(self: &Self) -> Vec<boxwise_core::Shape> { loop {} }
} };
const _: () = { use boxwise_core::Piece; };
const _: () = { fn pin(it: &boxwise_core::Piece) { match it {
    boxwise_core::Piece { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::Request: From<boxwise_core::Piece> {} };
const _: () = { fn pin() where boxwise_core::Arrival: From<boxwise_core::Piece> {} };
const _: () = { fn pin() where boxwise_core::Demand: FromIterator<boxwise_core::Piece> {} };
const _: () = { fn pin() where boxwise_core::Piece: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::fmt::Display {} };
const _: () = { fn pin() { is::<f64>(<boxwise_core::Piece>::MIN_SIDE) } };
const _: () = { fn pin() { is::<f64>(<boxwise_core::Piece>::MAX_SIDE) } };
const _: () = { fn pin(p0: f64, p1: f64) { is::<Result<boxwise_core::Piece, boxwise_core::SizeError>>(<boxwise_core::Piece>::new(p0, p1)) } };
const _: () = { fn pin(p0: f64, p1: f64) { is::<boxwise_core::Piece>(<boxwise_core::Piece>::clamped(p0, p1)) } };
const _: () = { fn pin(p0: f64) { is::<Result<f64, boxwise_core::SizeError>>(<boxwise_core::Piece>::check_side(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Piece) { is::<f64>(<boxwise_core::Piece>::width(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Piece) { is::<f64>(<boxwise_core::Piece>::height(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Piece) { is::<f64>(<boxwise_core::Piece>::area(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Piece) { is::<boxwise_core::Piece>(<boxwise_core::Piece>::turned(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Piece, p1: bool) { is::<boxwise_core::Piece>(<boxwise_core::Piece>::turned_if(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::Piece) { is::<bool>(<boxwise_core::Piece>::is_wide(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Piece) { is::<boxwise_core::Piece>(<boxwise_core::Piece>::upright(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Piece) { is::<bool>(<boxwise_core::Piece>::is_whole(p0)) } };
const _: () = { use boxwise_core::SizeError; };
const _: () = { fn pin(it: &boxwise_core::SizeError) { match it {
    boxwise_core::SizeError::NotANumber {  } => { }
    boxwise_core::SizeError::Zero {  } => { }
    boxwise_core::SizeError::Negative { 0: f0 } => { is::<&f64>(f0); }
    boxwise_core::SizeError::TooSmall { 0: f0 } => { is::<&f64>(f0); }
    boxwise_core::SizeError::TooLarge { 0: f0 } => { is::<&f64>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_core::polygon::PolygonError: From<boxwise_core::SizeError> {} };
const _: () = { fn pin() where boxwise_core::SizeError: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_core::Placement; };
const _: () = { fn pin(it: &boxwise_core::Placement) { match it {
    boxwise_core::Placement { x: f0, y: f1, rotated: f2, sheet: f3, .. } => { is::<&f64>(f0); is::<&f64>(f1); is::<&bool>(f2); is::<&u32>(f3); }
} } };
const _: () = { fn pin() where boxwise_core::Response: From<boxwise_core::Placement> {} };
const _: () = { fn pin() where boxwise_core::Placement: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::fmt::Display {} };
const _: () = { const fn pin(p0: f64, p1: f64) { is::<boxwise_core::Placement>(<boxwise_core::Placement>::at(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::Placement, p1: bool) { is::<boxwise_core::Placement>(<boxwise_core::Placement>::turned_if(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_core::Placement, p1: u32) { is::<boxwise_core::Placement>(<boxwise_core::Placement>::on_sheet(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_core::Placement, p1: boxwise_core::Piece) { is::<boxwise_core::Rect>(<boxwise_core::Placement>::rect(p0, p1)) } };
const _: () = { use boxwise_core::Rect; };
const _: () = { fn pin(it: &boxwise_core::Rect) { match it {
    boxwise_core::Rect { x: f0, y: f1, width: f2, height: f3 } => { is::<&f64>(f0); is::<&f64>(f1); is::<&f64>(f2); is::<&f64>(f3); }
} } };
const _: () = { fn pin() where boxwise_core::BoundingBox: FromIterator<boxwise_core::Rect> {} };
const _: () = { fn pin() where boxwise_core::Rect: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::fmt::Display {} };
const _: () = { const fn pin(p0: f64, p1: f64, p2: f64, p3: f64) { is::<boxwise_core::Rect>(<boxwise_core::Rect>::new(p0, p1, p2, p3)) } };
const _: () = { fn pin(p0: &boxwise_core::Rect) { is::<f64>(<boxwise_core::Rect>::right(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Rect) { is::<f64>(<boxwise_core::Rect>::top(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Rect, p1: &boxwise_core::Rect) { is::<bool>(<boxwise_core::Rect>::overlaps(p0, p1)) } };
const _: () = { use boxwise_core::Rotation; };
const _: () = { fn pin(it: &boxwise_core::Rotation) { match it {
    boxwise_core::Rotation::Forbidden {  } => { }
    boxwise_core::Rotation::Allowed {  } => { }
} } };
const _: () = { fn pin() where boxwise_core::Rotation: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::hash::Hash {} };
const _: () = { const fn pin(p0: bool) { is::<boxwise_core::Rotation>(<boxwise_core::Rotation>::allowed_if(p0)) } };
const _: () = { const fn pin(p0: boxwise_core::Rotation) { is::<bool>(<boxwise_core::Rotation>::is_allowed(p0)) } };
const _: () = { use boxwise_core::Outline; };
const _: () = { fn pin(it: &boxwise_core::Outline) { match it {
    boxwise_core::Outline { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::Outline: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: std::sync::Arc<boxwise_core::polygon::Polygon>, p1: boxwise_core::polygon::Pose) { is::<Result<boxwise_core::polygon::Outline, boxwise_core::polygon::PolygonError>>(<boxwise_core::polygon::Outline>::new(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline) { is::<&std::sync::Arc<boxwise_core::polygon::Polygon>>(<boxwise_core::polygon::Outline>::polygon(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline) { is::<boxwise_core::polygon::Pose>(<boxwise_core::polygon::Outline>::pose(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline) { is::<boxwise_core::Piece>(<boxwise_core::polygon::Outline>::piece(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline) { is::<bool>(<boxwise_core::polygon::Outline>::has_grain(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline, p1: boxwise_core::Piece) { is::<bool>(<boxwise_core::polygon::Outline>::fits(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline) { is::<bool>(<boxwise_core::polygon::Outline>::keeps_guarantee(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::polygon::Outline, p1: boxwise_core::Piece, p2: boxwise_core::Placement) { is::<boxwise_core::polygon::Placed>(<boxwise_core::polygon::Outline>::placed(p0, p1, p2)) } };
const _: () = { use boxwise_core::Explanation; };
const _: () = { fn pin(it: &boxwise_core::Explanation) { match it {
    boxwise_core::Explanation { text: f0, region: f1, .. } => { is::<&String>(f0); is::<&Option<boxwise_core::Rect>>(f1); }
} } };
const _: () = { fn pin() where boxwise_core::Explanation: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: impl Into<String>) { is::<boxwise_core::Explanation>(<boxwise_core::Explanation>::new(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Explanation, p1: boxwise_core::Rect) { is::<boxwise_core::Explanation>(<boxwise_core::Explanation>::marking(p0, p1)) } };
const _: () = { use boxwise_core::Request; };
const _: () = { fn pin(it: &boxwise_core::Request) { match it {
    boxwise_core::Request { piece: f0, has_grain: f1, wants_explanation: f2, .. } => { is::<&boxwise_core::Piece>(f0); is::<&bool>(f1); is::<&bool>(f2); }
} } };
const _: () = { fn pin() where boxwise_core::Request: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + From<boxwise_core::Piece> + From<&'static boxwise_core::Arrival> {} };
const _: () = { use boxwise_core::Response; };
const _: () = { fn pin(it: &boxwise_core::Response) { match it {
    boxwise_core::Response { placement: f0, explanation: f1, .. } => { is::<&boxwise_core::Placement>(f0); is::<&Option<boxwise_core::Explanation>>(f1); }
} } };
const _: () = { fn pin() where boxwise_core::Response: Send + Sync + Clone + std::fmt::Debug + PartialEq + From<boxwise_core::Placement> {} };
const _: () = { fn pin(p0: boxwise_core::Request, p1: boxwise_core::Placement, p2: impl FnOnce() -> boxwise_core::Explanation) { is::<boxwise_core::Response>(<boxwise_core::Response>::explained(p0, p1, p2)) } };
const _: () = { use boxwise_core::brief; };
const _: () = { fn pin(p0: f64) { is::<String>(boxwise_core::brief(p0)) } };
const _: () = { use boxwise_core::Arrival; };
const _: () = { fn pin(it: &boxwise_core::Arrival) { match it {
    boxwise_core::Arrival { piece: f0, label: f1, reason: f2, has_grain: f3, row: f4, outline: f5, .. } => { is::<&boxwise_core::Piece>(f0); is::<&Option<std::sync::Arc<str>>>(f1); is::<&Option<std::sync::Arc<str>>>(f2); is::<&bool>(f3); is::<&Option<u32>>(f4); is::<&Option<std::sync::Arc<boxwise_core::polygon::Outline>>>(f5); }
} } };
const _: () = { fn pin() where boxwise_core::Request: From<&'static boxwise_core::Arrival> {} };
const _: () = { fn pin() where boxwise_core::Arrival: Send + Sync + From<std::sync::Arc<boxwise_core::polygon::Outline>> + Clone + std::fmt::Debug + PartialEq + From<boxwise_core::Piece> {} };
const _: () = { use boxwise_core::Listed; };
const _: () = { fn pin(it: &boxwise_core::Listed<std::vec::IntoIter<boxwise_core::Piece>>) { match it {
    boxwise_core::Listed { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::Listed<std::vec::IntoIter<boxwise_core::Piece>>: Send + Sync + Clone + std::fmt::Debug + boxwise_core::Source {} };
const _: () = { fn pin<I: Iterator<Item: Into<boxwise_core::Arrival>>>(p0: impl IntoIterator<IntoIter = I>) { is::<boxwise_core::Listed<I>>(<boxwise_core::Listed<I>>::new(p0)) } };
const _: () = { use boxwise_core::Source; };
const _: () = { struct Own; impl boxwise_core::Source for Own {
    fn next_piece(self: &mut Self, p1: &boxwise_core::BoundingBox) -> Result<Option<boxwise_core::Arrival>, boxwise_core::InputError> { loop {} }
} };
const _: () = { struct Own; impl boxwise_core::Source for Own {
    fn next_piece(self: &mut Self, p1: &boxwise_core::BoundingBox) -> Result<Option<boxwise_core::Arrival>, boxwise_core::InputError> { loop {} }
    fn total(self: &Self) -> Option<usize> { loop {} }
    fn offline_packing(self: &Self) -> Option<Vec<boxwise_core::Placement>> { loop {} }
} };
const _: () = { use boxwise_core::Demand; };
const _: () = { fn pin(it: &boxwise_core::Demand) { match it {
    boxwise_core::Demand { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::Demand: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + FromIterator<boxwise_core::Piece> {} };
const _: () = { fn pin(p0: &mut boxwise_core::Demand, p1: boxwise_core::Piece) { is::<()>(<boxwise_core::Demand>::add(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Demand) { is::<usize>(<boxwise_core::Demand>::count(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Demand) { is::<f64>(<boxwise_core::Demand>::area(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Demand) { is::<bool>(<boxwise_core::Demand>::all_squares(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Demand) { is::<bool>(<boxwise_core::Demand>::all_sides_long(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Demand, p1: boxwise_core::Rotation) { is::<(f64, f64)>(<boxwise_core::Demand>::least_sides(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Demand, p1: boxwise_core::Objective, p2: boxwise_core::Rotation) { is::<f64>(<boxwise_core::Demand>::lower_bound(p0, p1, p2)) } };
const _: () = { use boxwise_core::Tally; };
const _: () = { fn pin(it: &boxwise_core::Tally) { match it {
    boxwise_core::Tally { .. } => { }
} } };
const _: () = { fn pin() where boxwise_core::Tally: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq {} };
const _: () = { fn pin(p0: &mut boxwise_core::Tally, p1: boxwise_core::Piece, p2: boxwise_core::Placement) { is::<()>(<boxwise_core::Tally>::add(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_core::Tally) { is::<&boxwise_core::Demand>(<boxwise_core::Tally>::demand(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Tally) { is::<&boxwise_core::BoundingBox>(<boxwise_core::Tally>::bounds(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Tally) { is::<usize>(<boxwise_core::Tally>::sheets(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Tally, p1: boxwise_core::Objective) { is::<f64>(<boxwise_core::Tally>::cost(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_core::Tally) { is::<f64>(<boxwise_core::Tally>::density(p0)) } };
const _: () = { fn pin(p0: &boxwise_core::Tally, p1: boxwise_core::Objective, p2: boxwise_core::Rotation) { is::<f64>(<boxwise_core::Tally>::ratio_to_bound(p0, p1, p2)) } };
const _: () = { use boxwise_core::register; };
