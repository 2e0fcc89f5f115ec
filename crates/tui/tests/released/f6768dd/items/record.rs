use super::is;

const _: () = { use boxwise_record::memory::OutOfMemory; };
const _: () = { fn pin(it: &boxwise_record::memory::OutOfMemory) { match it {
    boxwise_record::memory::OutOfMemory { .. } => { }
} } };
const _: () = { fn pin() where boxwise_record::RecordError: From<boxwise_record::memory::OutOfMemory> {} };
const _: () = { fn pin() where boxwise_record::memory::OutOfMemory: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_record::memory::check; };
const _: () = { fn pin(p0: usize, p1: usize) { is::<Result<(), boxwise_record::memory::OutOfMemory>>(boxwise_record::memory::check(p0, p1)) } };
const _: () = { use boxwise_record::memory::check_growing; };
const _: () = { fn pin(p0: usize) { is::<Result<(), boxwise_record::memory::OutOfMemory>>(boxwise_record::memory::check_growing(p0)) } };
const _: () = { use boxwise_record::Destination; };
const _: () = { fn pin(it: &boxwise_record::Destination) { match it {
    boxwise_record::Destination::Nowhere {  } => { }
    boxwise_record::Destination::Exactly { path: f0, force: f1 } => { is::<&std::path::PathBuf>(f0); is::<&bool>(f1); }
    boxwise_record::Destination::Near { 0: f0 } => { is::<&std::path::PathBuf>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_record::Destination: Send + Sync + Clone + std::fmt::Debug {} };
const _: () = { fn pin(p0: impl Into<std::path::PathBuf>) { is::<boxwise_record::Destination>(<boxwise_record::Destination>::new_file(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Destination) { is::<Option<&std::path::Path>>(<boxwise_record::Destination>::path(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Destination) { is::<boxwise_record::Destination>(<boxwise_record::Destination>::next(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Destination) { is::<Result<(), boxwise_record::RecordError>>(<boxwise_record::Destination>::check(p0)) } };
const _: () = { use boxwise_record::is_being_written; };
const _: () = { fn pin(p0: &std::path::Path) { is::<bool>(boxwise_record::is_being_written(p0)) } };
const _: () = { use boxwise_record::write_whole; };
const _: () = { fn pin(p0: &std::path::Path, p1: impl FnOnce(&mut (dyn std::io::Write)) -> std::io::Result<()>) { is::<Result<(), boxwise_record::RecordError>>(boxwise_record::write_whole(p0, p1)) } };
const _: () = { use boxwise_record::RecordError; };
const _: () = { fn pin(it: &boxwise_record::RecordError) { match it {
    boxwise_record::RecordError::Start { 0: f0 } => { is::<&boxwise_engine::StartError>(f0); }
    boxwise_record::RecordError::Input { 0: f0 } => { is::<&boxwise_core::InputError>(f0); }
    boxwise_record::RecordError::Memory { 0: f0 } => { is::<&boxwise_record::memory::OutOfMemory>(f0); }
    boxwise_record::RecordError::Unreadable { 0: f0, 1: f1 } => { is::<&std::path::PathBuf>(f0); is::<&String>(f1); }
    boxwise_record::RecordError::Exists { 0: f0 } => { is::<&std::path::PathBuf>(f0); }
    boxwise_record::RecordError::Busy { 0: f0 } => { is::<&std::path::PathBuf>(f0); }
    boxwise_record::RecordError::Write { 0: f0, 1: f1 } => { is::<&std::path::PathBuf>(f0); is::<&std::io::Error>(f1); }
    boxwise_record::RecordError::WriteLog { 0: f0, 1: f1 } => { is::<&std::path::PathBuf>(f0); is::<&std::io::Error>(f1); }
    boxwise_record::RecordError::Diverged { 0: f0 } => { is::<&boxwise_record::Divergence>(f0); }
    boxwise_record::RecordError::PastLost { 0: f0 } => { is::<&String>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_record::RecordError: Send + Sync + std::fmt::Debug + std::error::Error + std::fmt::Display + From<boxwise_engine::StartError> + From<boxwise_core::InputError> + From<boxwise_record::memory::OutOfMemory> + From<boxwise_record::Divergence> {} };
const _: () = { use boxwise_record::RunHistory; };
const _: () = { fn pin(it: &boxwise_record::RunHistory) { match it {
    boxwise_record::RunHistory { .. } => { }
} } };
const _: () = { fn pin() where boxwise_record::RunHistory: Send + Sync + Clone + std::fmt::Debug {} };
const _: () = { fn pin(p0: boxwise_engine::Identity, p1: boxwise_engine::Spacing) { is::<boxwise_record::RunHistory>(<boxwise_record::RunHistory>::new(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_engine::Contender, p1: &mut (dyn boxwise_core::Source), p2: boxwise_engine::Spacing) { is::<Result<boxwise_record::RunHistory, boxwise_record::RecordError>>(<boxwise_record::RunHistory>::play(p0, p1, p2)) } };
const _: () = { fn pin(p0: &mut boxwise_record::RunHistory, p1: boxwise_engine::Event) { is::<()>(<boxwise_record::RunHistory>::apply(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<Option<boxwise_core::polygon::PolygonDemand>>(<boxwise_record::RunHistory>::shapes_at(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<boxwise_record::RunHistory>(<boxwise_record::RunHistory>::prefix(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: &[boxwise_core::Placement]) { is::<boxwise_record::RunHistory>(<boxwise_record::RunHistory>::placed_at(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<&boxwise_engine::Identity>(<boxwise_record::RunHistory>::identity(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<boxwise_engine::Spacing>(<boxwise_record::RunHistory>::spacing(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<usize>(<boxwise_record::RunHistory>::len(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<bool>(<boxwise_record::RunHistory>::is_empty(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<&[boxwise_core::Piece]>(<boxwise_record::RunHistory>::pieces(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<&[boxwise_core::Placement]>(<boxwise_record::RunHistory>::placements(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<boxwise_core::Rect>(<boxwise_record::RunHistory>::rect(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<&boxwise_record::Layout>(<boxwise_record::RunHistory>::layout(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<boxwise_core::Tally>(<boxwise_record::RunHistory>::tally(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<boxwise_core::Tally>(<boxwise_record::RunHistory>::tally_at(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<Option<&std::sync::Arc<str>>>(<boxwise_record::RunHistory>::label(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<std::borrow::Cow<'_, str>>(<boxwise_record::RunHistory>::id(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<usize>(<boxwise_record::RunHistory>::row(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<usize>(<boxwise_record::RunHistory>::first_row_after(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<bool>(<boxwise_record::RunHistory>::is_reordered(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { fn is<'r>(_: impl Iterator<Item = usize>) {} is(<boxwise_record::RunHistory>::in_rows(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<bool>(<boxwise_record::RunHistory>::has_grain(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<bool>(<boxwise_record::RunHistory>::has_any_grain(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<Option<&std::sync::Arc<boxwise_core::polygon::Outline>>>(<boxwise_record::RunHistory>::outline(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<bool>(<boxwise_record::RunHistory>::has_outlines(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<Option<&std::sync::Arc<str>>>(<boxwise_record::RunHistory>::reason(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize) { is::<boxwise_core::Arrival>(<boxwise_record::RunHistory>::arrival(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { fn is<'r>(_: impl Iterator<Item = boxwise_core::Arrival>) {} is(<boxwise_record::RunHistory>::arrivals(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { fn is<'r>(_: impl Iterator<Item = boxwise_engine::Event>) {} is(<boxwise_record::RunHistory>::placed(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { fn is<'r>(_: impl Iterator<Item = boxwise_engine::Event>) {} is(<boxwise_record::RunHistory>::events(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<bool>(<boxwise_record::RunHistory>::has_ended(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<Option<&str>>(<boxwise_record::RunHistory>::failure(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory) { is::<Option<&[boxwise_core::Placement]>>(<boxwise_record::RunHistory>::offline(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize, p2: boxwise_core::Goal) { is::<boxwise_record::OfflineProblem<'_>>(<boxwise_record::RunHistory>::offline_problem(p0, p1, p2)) } };
const _: () = { use boxwise_record::Interval; };
const _: () = { fn pin(it: &boxwise_record::Interval) { match it {
    boxwise_record::Interval { lower: f0, upper: f1 } => { is::<&f64>(f0); is::<&f64>(f1); }
} } };
const _: () = { fn pin() where boxwise_record::Interval: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + From<f64> + From<&'static boxwise_opt::Bounds> {} };
const _: () = { fn pin(p0: boxwise_record::Interval) { is::<bool>(<boxwise_record::Interval>::is_exact(p0)) } };
const _: () = { fn pin(p0: boxwise_record::Interval, p1: boxwise_record::Interval) { is::<boxwise_record::Interval>(<boxwise_record::Interval>::divided_by(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_record::Interval) { is::<[String; 2]>(<boxwise_record::Interval>::ends(p0)) } };
const _: () = { fn pin(p0: boxwise_record::Interval, p1: usize) { is::<String>(<boxwise_record::Interval>::show(p0, p1)) } };
const _: () = { use boxwise_record::Layout; };
const _: () = { fn pin(it: &boxwise_record::Layout) { match it {
    boxwise_record::Layout { .. } => { }
} } };
const _: () = { fn pin() where boxwise_record::Layout: Send + Sync + Clone + std::fmt::Debug + Default {} };
const _: () = { fn pin(p0: &[boxwise_core::Piece], p1: &[boxwise_core::Placement]) { is::<boxwise_record::Layout>(<boxwise_record::Layout>::of(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::Layout) { is::<&[boxwise_core::Placement]>(<boxwise_record::Layout>::placements(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Layout, p1: &[boxwise_core::Piece], p2: usize) { is::<boxwise_core::Tally>(<boxwise_record::Layout>::tally_at(p0, p1, p2)) } };
const _: () = { use boxwise_record::OfflineProblem; };
const _: () = { fn pin(it: &boxwise_record::OfflineProblem<'_>) { match it {
    boxwise_record::OfflineProblem { .. } => { }
} } };
const _: () = { fn pin() where boxwise_record::OfflineProblem<'static>: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: &mut (dyn boxwise_core::Source), p1: boxwise_core::Rotation, p2: boxwise_engine::Spacing, p3: boxwise_core::Goal) { is::<Option<boxwise_record::OfflineProblem<'static>>>(<boxwise_record::OfflineProblem<'_>>::foreseen(p0, p1, p2, p3)) } };
const _: () = { fn pin(p0: &boxwise_record::OfflineProblem<'_>) { is::<boxwise_record::Interval>(<boxwise_record::OfflineProblem<'_>>::quick_optimum(p0)) } };
const _: () = { fn pin(p0: boxwise_record::OfflineProblem<'_>) { is::<boxwise_record::OfflineProblem<'static>>(<boxwise_record::OfflineProblem<'_>>::into_owned(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::OfflineProblem<'_>) { is::<&[boxwise_core::Piece]>(<boxwise_record::OfflineProblem<'_>>::pieces(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::OfflineProblem<'_>, p1: boxwise_opt::Effort) { is::<boxwise_opt::Search<'_>>(<boxwise_record::OfflineProblem<'_>>::search(p0, p1)) } };
const _: () = { use boxwise_record::ranks; };
const _: () = { fn pin(p0: &[Option<f64>]) { is::<Vec<Option<usize>>>(boxwise_record::ranks(p0)) } };
const _: () = { use boxwise_record::Recorder; };
const _: () = { fn pin(it: &boxwise_record::Recorder) { match it {
    boxwise_record::Recorder { .. } => { }
} } };
const _: () = { fn pin() where boxwise_record::Recorder: Send + Sync + std::fmt::Debug + Default {} };
const _: () = { fn pin(p0: &boxwise_record::Destination, p1: &boxwise_log::Header) { is::<Result<boxwise_record::Recorder, boxwise_record::RecordError>>(<boxwise_record::Recorder>::create(p0, p1)) } };
const _: () = { fn pin<'a>(p0: &boxwise_record::Destination, p1: &boxwise_log::Header, p2: impl IntoIterator<Item = &'a boxwise_record::RunHistory>) { is::<Result<Option<std::path::PathBuf>, boxwise_record::RecordError>>(<boxwise_record::Recorder>::save(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_record::Recorder) { is::<Option<&std::path::Path>>(<boxwise_record::Recorder>::path(p0)) } };
const _: () = { fn pin(p0: &mut boxwise_record::Recorder, p1: usize, p2: &boxwise_engine::Event) { is::<Result<(), boxwise_record::RecordError>>(<boxwise_record::Recorder>::record(p0, p1, p2)) } };
const _: () = { fn pin(p0: &mut boxwise_record::Recorder) { is::<Result<(), boxwise_record::RecordError>>(<boxwise_record::Recorder>::flush(p0)) } };
const _: () = { fn pin(p0: &mut boxwise_record::Recorder) { is::<Result<Option<std::path::PathBuf>, boxwise_record::RecordError>>(<boxwise_record::Recorder>::finish(p0)) } };
const _: () = { use boxwise_record::LogFile; };
const _: () = { fn pin(it: &boxwise_record::LogFile) { match it {
    boxwise_record::LogFile { .. } => { }
} } };
const _: () = { fn pin() where boxwise_record::LogFile:  {} };
const _: () = { fn pin(p0: &std::path::Path) { is::<Result<boxwise_record::LogFile, boxwise_record::RecordError>>(<boxwise_record::LogFile>::open(p0)) } };
const _: () = { fn pin(p0: boxwise_record::LogFile) { is::<boxwise_record::LogFile>(<boxwise_record::LogFile>::without_referee(p0)) } };
const _: () = { fn pin(p0: boxwise_record::LogFile, p1: impl FnMut(u64) + 'static) { is::<boxwise_record::LogFile>(<boxwise_record::LogFile>::on_progress(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::LogFile) { is::<u64>(<boxwise_record::LogFile>::length(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::LogFile) { is::<&boxwise_log::Header>(<boxwise_record::LogFile>::header(p0)) } };
const _: () = { fn pin(p0: boxwise_record::LogFile, p1: impl FnMut(usize, boxwise_engine::Event)) { is::<Result<Option<boxwise_record::Loss>, boxwise_record::RecordError>>(<boxwise_record::LogFile>::play(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_record::LogFile) { is::<Result<boxwise_record::Recording, boxwise_record::RecordError>>(<boxwise_record::LogFile>::load(p0)) } };
const _: () = { use boxwise_record::Loss; };
const _: () = { fn pin(it: &boxwise_record::Loss) { match it {
    boxwise_record::Loss { path: f0, damage: f1, intact: f2, .. } => { is::<&std::path::PathBuf>(f0); is::<&boxwise_log::Damage>(f1); is::<&usize>(f2); }
} } };
const _: () = { fn pin() where boxwise_record::Loss: Send + Sync + std::fmt::Debug + std::fmt::Display {} };
const _: () = { fn pin(p0: &boxwise_record::Loss) { is::<bool>(<boxwise_record::Loss>::is_cut(p0)) } };
const _: () = { use boxwise_record::Recording; };
const _: () = { fn pin(it: &boxwise_record::Recording) { match it {
    boxwise_record::Recording { path: f0, header: f1, runs: f2, loss: f3, .. } => { is::<&std::path::PathBuf>(f0); is::<&boxwise_log::Header>(f1); is::<&Vec<boxwise_record::RunHistory>>(f2); is::<&Option<boxwise_record::Loss>>(f3); }
} } };
const _: () = { fn pin() where boxwise_record::Recording: Send + Sync + std::fmt::Debug {} };
const _: () = { fn pin(p0: &std::path::Path) { is::<Result<boxwise_record::Recording, boxwise_record::RecordError>>(<boxwise_record::Recording>::load(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Recording) { is::<usize>(<boxwise_record::Recording>::longest(p0)) } };
const _: () = { use boxwise_record::Divergence; };
const _: () = { fn pin(it: &boxwise_record::Divergence) { match it {
    boxwise_record::Divergence { index: f0, piece: f1, recorded: f2, now: f3, .. } => { is::<&usize>(f0); is::<&boxwise_core::Piece>(f1); is::<&String>(f2); is::<&String>(f3); }
} } };
const _: () = { fn pin() where boxwise_record::RecordError: From<boxwise_record::Divergence> {} };
const _: () = { fn pin() where boxwise_record::Divergence: Send + Sync + Clone + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_record::Rerun; };
const _: () = { fn pin(it: &boxwise_record::Rerun) { match it {
    boxwise_record::Rerun { .. } => { }
} } };
const _: () = { fn pin() where boxwise_record::Rerun: Send {} };
const _: () = { fn pin(p0: &boxwise_engine::Contender, p1: boxwise_engine::Spacing) { is::<Result<boxwise_record::Rerun, boxwise_engine::StartError>>(<boxwise_record::Rerun>::start(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::Rerun) { is::<usize>(<boxwise_record::Rerun>::len(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Rerun) { is::<bool>(<boxwise_record::Rerun>::is_empty(p0)) } };
const _: () = { fn pin(p0: &mut boxwise_record::Rerun, p1: &boxwise_engine::Event) { is::<Result<(), boxwise_record::Divergence>>(<boxwise_record::Rerun>::repeat(p0, p1)) } };
const _: () = { fn pin(p0: &mut boxwise_record::Rerun, p1: &boxwise_record::RunHistory, p2: usize) { is::<Result<(), boxwise_record::Divergence>>(<boxwise_record::Rerun>::advance_to(p0, p1, p2)) } };
const _: () = { fn pin(p0: &mut boxwise_record::Rerun, p1: &boxwise_core::Arrival, p2: boxwise_core::Placement) { is::<Result<Option<boxwise_core::Explanation>, boxwise_record::Divergence>>(<boxwise_record::Rerun>::explain(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_record::Rerun) { is::<Vec<boxwise_core::Shape>>(<boxwise_record::Rerun>::overlay(p0)) } };
const _: () = { fn pin(p0: boxwise_record::Rerun) { is::<boxwise_engine::Run>(<boxwise_record::Rerun>::into_run(p0)) } };
const _: () = { use boxwise_record::Overlap; };
const _: () = { fn pin(it: &boxwise_record::Overlap) { match it {
    boxwise_record::Overlap::Nothing {  } => { }
    boxwise_record::Overlap::From { 0: f0 } => { is::<&usize>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_record::Overlap: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { use boxwise_record::Resumption; };
const _: () = { fn pin(it: &boxwise_record::Resumption) { match it {
    boxwise_record::Resumption { .. } => { }
} } };
const _: () = { fn pin() where boxwise_record::Resumption: Send + Sync + std::fmt::Debug {} };
const _: () = { fn pin(p0: boxwise_record::Recording, p1: usize) { is::<Result<boxwise_record::Resumption, boxwise_record::RecordError>>(<boxwise_record::Resumption>::new(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption, p1: &str) { is::<Option<std::path::PathBuf>>(<boxwise_record::Resumption>::locate(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption) { is::<&boxwise_log::Header>(<boxwise_record::Resumption>::header(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption) { is::<&boxwise_record::RunHistory>(<boxwise_record::Resumption>::history(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption) { is::<bool>(<boxwise_record::Resumption>::is_stopped(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption) { is::<bool>(<boxwise_record::Resumption>::has_finished(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption) { is::<Option<&boxwise_record::Loss>>(<boxwise_record::Resumption>::loss(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption) { is::<Option<&std::path::Path>>(<boxwise_record::Resumption>::recovered_from(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption) { is::<bool>(<boxwise_record::Resumption>::has_whole_past(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption, p1: impl FnMut() -> Box<(dyn boxwise_core::Source)>) { is::<Option<boxwise_record::Overlap>>(<boxwise_record::Resumption>::last_day_in(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption, p1: &mut (dyn boxwise_core::Source), p2: boxwise_record::Overlap) { is::<Result<Vec<boxwise_core::Arrival>, boxwise_core::InputError>>(<boxwise_record::Resumption>::skip(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption, p1: boxwise_log::Origin, p2: boxwise_record::Overlap) { is::<boxwise_log::Header>(<boxwise_record::Resumption>::next_header(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_record::Resumption, p1: &boxwise_engine::Contender) { is::<Result<boxwise_engine::Run, boxwise_record::RecordError>>(<boxwise_record::Resumption>::restore(p0, p1)) } };
const _: () = { use boxwise_record::Score; };
const _: () = { fn pin(it: &boxwise_record::Score) { match it {
    boxwise_record::Score { goal: f0, tally: f1, shapes: f2, optimum: f3, .. } => { is::<&boxwise_core::Goal>(f0); is::<&boxwise_core::Tally>(f1); is::<&Option<boxwise_core::polygon::PolygonDemand>>(f2); is::<&boxwise_record::Interval>(f3); }
} } };
const _: () = { fn pin() where boxwise_record::Score: Send + Sync + Clone + Copy + std::fmt::Debug {} };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: usize, p2: boxwise_core::Goal, p3: boxwise_record::Interval) { is::<boxwise_record::Score>(<boxwise_record::Score>::new(p0, p1, p2, p3)) } };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: boxwise_core::Goal) { is::<boxwise_record::Score>(<boxwise_record::Score>::of(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_record::Score, p1: f64) { is::<boxwise_record::Score>(<boxwise_record::Score>::at_most(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::Score) { is::<usize>(<boxwise_record::Score>::count(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Score) { is::<f64>(<boxwise_record::Score>::cost(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Score) { is::<f64>(<boxwise_record::Score>::density(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Score) { is::<[f64; 2]>(<boxwise_record::Score>::size(p0)) } };
const _: () = { fn pin(p0: &boxwise_record::Score, p1: &boxwise_record::RunHistory, p2: &boxwise_engine::Contender) { is::<Option<boxwise_core::Guarantee>>(<boxwise_record::Score>::guarantee(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_record::Score, p1: bool) { is::<f64>(<boxwise_record::Score>::standing(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_record::Score) { is::<boxwise_record::Interval>(<boxwise_record::Score>::ratio(p0)) } };
const _: () = { use boxwise_record::SheetUse; };
const _: () = { fn pin(it: &boxwise_record::SheetUse) { match it {
    boxwise_record::SheetUse { pieces: f0, density: f1, offcut: f2, .. } => { is::<&usize>(f0); is::<&f64>(f1); is::<&Option<boxwise_core::Rect>>(f2); }
} } };
const _: () = { fn pin() where boxwise_record::SheetUse: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: &boxwise_record::RunHistory, p1: &[boxwise_core::Placement]) { is::<Vec<boxwise_record::SheetUse>>(<boxwise_record::SheetUse>::of(p0, p1)) } };
