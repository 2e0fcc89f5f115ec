use super::is;

const _: () = { use boxwise_streams::input::Columns; };
const _: () = { fn pin(it: &boxwise_streams::input::Columns) { match it {
    boxwise_streams::input::Columns { .. } => { }
} } };
const _: () = { fn pin() where boxwise_streams::input::Columns: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display + std::str::FromStr {} };
const _: () = { use boxwise_streams::input::InputError; };
const _: () = { use boxwise_streams::input::Filter; };
const _: () = { fn pin(it: &boxwise_streams::input::Filter) { match it {
    boxwise_streams::input::Filter { .. } => { }
} } };
const _: () = { fn pin() where boxwise_streams::input::Filter: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::str::FromStr + std::fmt::Display {} };
const _: () = { use boxwise_streams::input::PieceList; };
const _: () = { fn pin(it: &boxwise_streams::input::PieceList) { match it {
    boxwise_streams::input::PieceList { .. } => { }
} } };
const _: () = { fn pin() where boxwise_streams::input::PieceList: Send + Sync + Clone + std::fmt::Debug + boxwise_core::Source {} };
const _: () = { fn pin(p0: &boxwise_streams::input::PieceList) { is::<&[String]>(<boxwise_streams::input::PieceList>::notices(p0)) } };
const _: () = { fn pin(p0: &boxwise_streams::input::PieceList) { is::<bool>(<boxwise_streams::input::PieceList>::has_grain(p0)) } };
const _: () = { fn pin(p0: &boxwise_streams::input::PieceList) { is::<bool>(<boxwise_streams::input::PieceList>::has_polygons(p0)) } };
const _: () = { fn pin(p0: &boxwise_streams::input::PieceList) { fn is<'r>(_: impl Iterator<Item = (boxwise_core::Arrival, usize)>) {} is(<boxwise_streams::input::PieceList>::rows(p0)) } };
const _: () = { use boxwise_streams::input::open; };
const _: () = { fn pin(p0: &std::path::Path, p1: &boxwise_streams::input::ReadOptions) { is::<Result<boxwise_streams::input::PieceList, boxwise_core::InputError>>(boxwise_streams::input::open(p0, p1)) } };
const _: () = { use boxwise_streams::input::Decimal; };
const _: () = { fn pin(it: &boxwise_streams::input::Decimal) { match it {
    boxwise_streams::input::Decimal::Point {  } => { }
    boxwise_streams::input::Decimal::Comma {  } => { }
} } };
const _: () = { fn pin() where boxwise_streams::input::Decimal: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display + std::str::FromStr {} };
const _: () = { use boxwise_streams::input::Format; };
const _: () = { fn pin(it: &boxwise_streams::input::Format) { match it {
    boxwise_streams::input::Format::Lines {  } => { }
    boxwise_streams::input::Format::Csv {  } => { }
    boxwise_streams::input::Format::Json {  } => { }
    boxwise_streams::input::Format::JsonLines {  } => { }
    boxwise_streams::input::Format::BmFont {  } => { }
    boxwise_streams::input::Format::Counted {  } => { }
    boxwise_streams::input::Format::HopperTurton {  } => { }
    boxwise_streams::input::Format::Burke {  } => { }
    boxwise_streams::input::Format::PintoOliveira {  } => { }
    boxwise_streams::input::Format::Zdf {  } => { }
    boxwise_streams::input::Format::TwoDPackLib {  } => { }
    boxwise_streams::input::Format::Ganging {  } => { }
    boxwise_streams::input::Format::Sparrow {  } => { }
    boxwise_streams::input::Format::LibGdx {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_streams::input::Format: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::str::FromStr {} };
const _: () = { fn pin() { is::<&[boxwise_streams::input::Format]>(<boxwise_streams::input::Format>::ALL) } };
const _: () = { fn pin(p0: boxwise_streams::input::Format) { is::<&'static str>(<boxwise_streams::input::Format>::name(p0)) } };
const _: () = { use boxwise_streams::input::ReadOptions; };
const _: () = { fn pin(it: &boxwise_streams::input::ReadOptions) { match it {
    boxwise_streams::input::ReadOptions { format: f0, columns: f1, decimal: f2, encoding: f3, whole_only: f4, filters: f5, worksheet: f6, .. } => { is::<&Option<boxwise_streams::input::Format>>(f0); is::<&Option<boxwise_streams::input::Columns>>(f1); is::<&Option<boxwise_streams::input::Decimal>>(f2); is::<&Option<String>>(f3); is::<&bool>(f4); is::<&Vec<boxwise_streams::input::Filter>>(f5); is::<&Option<String>>(f6); }
} } };
const _: () = { fn pin() where boxwise_streams::input::ReadOptions: Send + Sync + Clone + std::fmt::Debug + Default {} };
const _: () = { use boxwise_streams::input::Stream; };
const _: () = { fn pin(it: &boxwise_streams::input::Stream<std::fs::File>) { match it {
    boxwise_streams::input::Stream { .. } => { }
} } };
const _: () = { fn pin() where boxwise_streams::input::Stream<std::fs::File>: Send + Sync + boxwise_core::Source {} };
const _: () = { fn pin<R: std::io::Read>(p0: R, p1: &str, p2: &boxwise_streams::input::ReadOptions) { is::<boxwise_streams::input::Stream<R>>(<boxwise_streams::input::Stream<R>>::new(p0, p1, p2)) } };
const _: () = { fn pin<R: std::io::Read>(p0: &mut boxwise_streams::input::Stream<R>) { is::<Vec<String>>(<boxwise_streams::input::Stream<R>>::take_notices(p0)) } };
const _: () = { use boxwise_streams::input::parse_typed; };
const _: () = { fn pin(p0: &str) { is::<Result<(boxwise_core::Piece, usize), boxwise_core::InputError>>(boxwise_streams::input::parse_typed(p0)) } };
const _: () = { use boxwise_streams::Adversary; };
const _: () = { fn pin(it: &boxwise_streams::Adversary) { match it {
    boxwise_streams::Adversary { name: f0, summary: f1, objective: f2, sizes: f3, aimed_at: f4, .. } => { is::<&&'static str>(f0); is::<&&'static str>(f1); is::<&boxwise_core::Objective>(f2); is::<&Option<boxwise_streams::Sizes>>(f3); is::<&Option<&'static str>>(f4); }
} } };
const _: () = { fn pin() where boxwise_streams::Adversary: Send + Sync + std::fmt::Debug {} };
const _: () = { fn pin() { is::<&'static [boxwise_streams::Adversary]>(<boxwise_streams::Adversary>::ALL) } };
const _: () = { fn pin(p0: &str) { is::<Option<&'static boxwise_streams::Adversary>>(<boxwise_streams::Adversary>::find(p0)) } };
const _: () = { fn pin(p0: &boxwise_streams::Adversary) { is::<Option<boxwise_streams::LowerBound>>(<boxwise_streams::Adversary>::certified(p0)) } };
const _: () = { fn pin(p0: &'static boxwise_streams::Adversary, p1: Option<usize>) { is::<Result<boxwise_streams::Attack, boxwise_streams::SizeOutOfRange>>(<boxwise_streams::Adversary>::start(p0, p1)) } };
const _: () = { use boxwise_streams::Attack; };
const _: () = { fn pin(it: &boxwise_streams::Attack) { match it {
    boxwise_streams::Attack { .. } => { }
} } };
const _: () = { fn pin() where boxwise_streams::Attack: Send + Sync + Clone + std::fmt::Debug + boxwise_core::Source {} };
const _: () = { fn pin(p0: boxwise_streams::Attack, p1: i32) { is::<boxwise_streams::Attack>(<boxwise_streams::Attack>::scaled(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_streams::Attack) { is::<&'static boxwise_streams::Adversary>(<boxwise_streams::Attack>::adversary(p0)) } };
const _: () = { fn pin(p0: &boxwise_streams::Attack) { is::<Option<usize>>(<boxwise_streams::Attack>::size(p0)) } };
const _: () = { fn pin(p0: &boxwise_streams::Attack, p1: boxwise_core::Rotation) { is::<Option<f64>>(<boxwise_streams::Attack>::forces(p0, p1)) } };
const _: () = { use boxwise_streams::LowerBound; };
const _: () = { fn pin(it: &boxwise_streams::LowerBound) { match it {
    boxwise_streams::LowerBound { objective: f0, rotation: f1, fraction: f2, .. } => { is::<&boxwise_core::Objective>(f0); is::<&boxwise_core::Rotation>(f1); is::<&(u32, u32)>(f2); }
} } };
const _: () = { fn pin() where boxwise_streams::LowerBound: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::fmt::Display {} };
const _: () = { fn pin(p0: boxwise_core::Objective, p1: boxwise_core::Rotation, p2: bool) { is::<Option<boxwise_streams::LowerBound>>(<boxwise_streams::LowerBound>::best(p0, p1, p2)) } };
const _: () = { fn pin(p0: boxwise_streams::LowerBound) { is::<f64>(<boxwise_streams::LowerBound>::value(p0)) } };
const _: () = { fn pin(p0: boxwise_streams::LowerBound) { is::<Vec<boxwise_core::Piece>>(<boxwise_streams::LowerBound>::pieces(p0)) } };
const _: () = { use boxwise_streams::SizeOutOfRange; };
const _: () = { fn pin(it: &boxwise_streams::SizeOutOfRange) { match it {
    boxwise_streams::SizeOutOfRange { .. } => { }
} } };
const _: () = { fn pin() where boxwise_streams::SizeOutOfRange: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_streams::Sizes; };
const _: () = { fn pin(it: &boxwise_streams::Sizes) { match it {
    boxwise_streams::Sizes { least: f0, greatest: f1, step: f2, default: f3, .. } => { is::<&usize>(f0); is::<&usize>(f1); is::<&usize>(f2); is::<&usize>(f3); }
} } };
const _: () = { fn pin() where boxwise_streams::Sizes: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { use boxwise_streams::Arrival; };
const _: () = { use boxwise_streams::Listed; };
const _: () = { use boxwise_streams::Source; };
const _: () = { use boxwise_streams::Generated; };
const _: () = { fn pin(it: &boxwise_streams::Generated) { match it {
    boxwise_streams::Generated { .. } => { }
} } };
const _: () = { fn pin() where boxwise_streams::Generated: Send + Sync + Clone + std::fmt::Debug + Iterator + boxwise_core::Source {} };
const _: () = { use boxwise_streams::Generator; };
const _: () = { fn pin(it: &boxwise_streams::Generator) { match it {
    boxwise_streams::Generator { name: f0, summary: f1, .. } => { is::<&&'static str>(f0); is::<&&'static str>(f1); }
} } };
const _: () = { fn pin() where boxwise_streams::Generator: Send + Sync + std::fmt::Debug {} };
const _: () = { fn pin() { is::<&'static [boxwise_streams::Generator]>(<boxwise_streams::Generator>::ALL) } };
const _: () = { fn pin(p0: &str) { is::<Option<&'static boxwise_streams::Generator>>(<boxwise_streams::Generator>::find(p0)) } };
const _: () = { fn pin(p0: &boxwise_streams::Generator, p1: usize, p2: u64) { is::<boxwise_streams::Generated>(<boxwise_streams::Generator>::start(p0, p1, p2)) } };
const _: () = { use boxwise_streams::Random; };
const _: () = { fn pin(it: &boxwise_streams::Random) { match it {
    boxwise_streams::Random { .. } => { }
} } };
const _: () = { fn pin() where boxwise_streams::Random: Send + Sync + Clone + std::fmt::Debug {} };
const _: () = { fn pin(p0: u64) { is::<boxwise_streams::Random>(<boxwise_streams::Random>::new(p0)) } };
const _: () = { fn pin(p0: &mut boxwise_streams::Random, p1: usize) { is::<usize>(<boxwise_streams::Random>::below(p0, p1)) } };
const _: () = { fn pin(p0: &mut boxwise_streams::Random, p1: usize, p2: usize) { is::<usize>(<boxwise_streams::Random>::between(p0, p1, p2)) } };
const _: () = { fn pin(p0: &mut boxwise_streams::Random) { is::<f64>(<boxwise_streams::Random>::fraction(p0)) } };
const _: () = { fn pin(p0: &mut boxwise_streams::Random, p1: i32, p2: i32) { is::<f64>(<boxwise_streams::Random>::log_uniform(p0, p1, p2)) } };
const _: () = { fn pin<T: >(p0: &mut boxwise_streams::Random, p1: &mut [T]) { is::<()>(<boxwise_streams::Random>::shuffle::<T>(p0, p1)) } };
