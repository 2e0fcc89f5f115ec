use super::is;

const _: () = { use boxwise_engine::largest_first::best_order; };
const _: () = { fn pin(p0: &boxwise_engine::Contender, p1: boxwise_engine::Spacing, p2: boxwise_core::Goal, p3: &[boxwise_core::Arrival], p4: &[boxwise_core::Arrival]) { is::<Vec<usize>>(boxwise_engine::largest_first::best_order(p0, p1, p2, p3, p4)) } };
const _: () = { use boxwise_engine::Contender; };
const _: () = { fn pin(it: &boxwise_engine::Contender) { match it {
    boxwise_engine::Contender { .. } => { }
} } };
const _: () = { fn pin() where boxwise_engine::Contender: Send + Sync + Clone + std::fmt::Debug + From<&'static boxwise_core::Algorithm> {} };
const _: () = { fn pin(p0: &str) { is::<Result<boxwise_engine::Contender, boxwise_engine::StartError>>(<boxwise_engine::Contender>::plugin(p0)) } };
const _: () = { fn pin(p0: &str, p1: boxwise_engine::ProgramSettings) { is::<Result<boxwise_engine::Contender, boxwise_engine::StartError>>(<boxwise_engine::Contender>::parse(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_engine::Identity) { is::<Result<boxwise_engine::Contender, boxwise_engine::StartError>>(<boxwise_engine::Contender>::recorded(p0)) } };
const _: () = { fn pin(p0: &boxwise_engine::Contender) { is::<&boxwise_engine::Identity>(<boxwise_engine::Contender>::identity(p0)) } };
const _: () = { fn pin(p0: &boxwise_engine::Contender) { is::<boxwise_core::Objective>(<boxwise_engine::Contender>::objective(p0)) } };
const _: () = { fn pin(p0: &boxwise_engine::Contender) { is::<&'static [boxwise_core::Guarantee]>(<boxwise_engine::Contender>::guarantees(p0)) } };
const _: () = { fn pin(p0: &boxwise_engine::Contender) { is::<bool>(<boxwise_engine::Contender>::fills_containers(p0)) } };
const _: () = { fn pin(p0: &boxwise_engine::Contender) { is::<bool>(<boxwise_engine::Contender>::obeys_grain(p0)) } };
const _: () = { use boxwise_engine::Identity; };
const _: () = { fn pin(it: &boxwise_engine::Identity) { match it {
    boxwise_engine::Identity { name: f0, version: f1, options: f2, rotation: f3, .. } => { is::<&String>(f0); is::<&String>(f1); is::<&Vec<(String, String)>>(f2); is::<&boxwise_core::Rotation>(f3); }
} } };
const _: () = { fn pin() where boxwise_engine::Identity: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::fmt::Display {} };
const _: () = { fn pin(p0: String, p1: String, p2: Vec<(String, String)>, p3: boxwise_core::Rotation) { is::<boxwise_engine::Identity>(<boxwise_engine::Identity>::new(p0, p1, p2, p3)) } };
const _: () = { fn pin(p0: &boxwise_engine::Identity) { is::<bool>(<boxwise_engine::Identity>::is_program(p0)) } };
const _: () = { use boxwise_engine::StartError; };
const _: () = { fn pin(it: &boxwise_engine::StartError) { match it {
    boxwise_engine::StartError::Registry { 0: f0 } => { is::<&boxwise_core::registry::RegistryError>(f0); }
    boxwise_engine::StartError::Syntax { 0: f0, 1: f1 } => { is::<&String>(f0); is::<&&'static str>(f1); }
    boxwise_engine::StartError::Options { 0: f0, 1: f1 } => { is::<&String>(f0); is::<&boxwise_core::OptionError>(f1); }
    boxwise_engine::StartError::NoContainers { 0: f0 } => { is::<&String>(f0); }
    boxwise_engine::StartError::Panicked { 0: f0, 1: f1 } => { is::<&String>(f0); is::<&String>(f1); }
    boxwise_engine::StartError::Program { 0: f0, 1: f1 } => { is::<&String>(f0); is::<&std::io::Error>(f1); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_engine::StartError: Send + Sync + std::fmt::Debug + std::error::Error + std::fmt::Display + From<boxwise_core::registry::RegistryError> {} };
const _: () = { use boxwise_engine::Event; };
const _: () = { fn pin(it: &boxwise_engine::Event) { match it {
    boxwise_engine::Event::Placed { arrival: f0, placement: f1 } => { is::<&boxwise_core::Arrival>(f0); is::<&boxwise_core::Placement>(f1); }
    boxwise_engine::Event::Failed { arrival: f0, message: f1 } => { is::<&boxwise_core::Arrival>(f0); is::<&String>(f1); }
    boxwise_engine::Event::Finished { offline: f0 } => { is::<&Option<Vec<boxwise_core::Placement>>>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_engine::Event: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { use boxwise_engine::ProgramSettings; };
const _: () = { fn pin(it: &boxwise_engine::ProgramSettings) { match it {
    boxwise_engine::ProgramSettings { rotation: f0, timeout: f1, echo_errors: f2, .. } => { is::<&boxwise_core::Rotation>(f0); is::<&std::time::Duration>(f1); is::<&bool>(f2); }
} } };
const _: () = { fn pin() where boxwise_engine::ProgramSettings: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + Default {} };
const _: () = { use boxwise_engine::kill_programs; };
const _: () = { fn pin() { is::<()>(boxwise_engine::kill_programs()) } };
const _: () = { use boxwise_engine::Foul; };
const _: () = { fn pin(it: &boxwise_engine::Foul) { match it {
    boxwise_engine::Foul::NotFinite { x: f0, y: f1 } => { is::<&f64>(f0); is::<&f64>(f1); }
    boxwise_engine::Foul::Rotated {  } => { }
    boxwise_engine::Foul::Overlap { rect: f0, other: f1, other_corner: f2 } => { is::<&boxwise_core::Rect>(f0); is::<&usize>(f1); is::<&[f64; 2]>(f2); }
    boxwise_engine::Foul::AgainstGrain {  } => { }
    boxwise_engine::Foul::Outside { 0: f0 } => { is::<&boxwise_core::Rect>(f0); }
    boxwise_engine::Foul::StripTooLong { 0: f0 } => { is::<&f64>(f0); }
    boxwise_engine::Foul::NoSuchSheet { 0: f0 } => { is::<&u32>(f0); }
    boxwise_engine::Foul::OffGrid { x: f0, y: f1 } => { is::<&f64>(f0); is::<&f64>(f1); }
    boxwise_engine::Foul::Spacing { 0: f0 } => { is::<&boxwise_engine::SpacingError>(f0); }
    boxwise_engine::Foul::TooMany {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_engine::Cause: From<boxwise_engine::Foul> {} };
const _: () = { fn pin() where boxwise_engine::Foul: Send + Sync + Clone + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display + From<boxwise_engine::SpacingError> {} };
const _: () = { use boxwise_engine::Overlap; };
const _: () = { fn pin(it: &boxwise_engine::Overlap) { match it {
    boxwise_engine::Overlap { size: f0, .. } => { is::<&[f64; 2]>(f0); }
} } };
const _: () = { fn pin() where boxwise_engine::Overlap: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: &boxwise_engine::Overlap) { is::<bool>(<boxwise_engine::Overlap>::is_rounding_error(p0)) } };
const _: () = { use boxwise_engine::move_to_origin; };
const _: () = { fn pin(p0: &[boxwise_core::Piece], p1: &mut [boxwise_core::Placement], p2: boxwise_engine::Spacing) { is::<()>(boxwise_engine::move_to_origin(p0, p1, p2)) } };
const _: () = { use boxwise_engine::Referee; };
const _: () = { fn pin(it: &boxwise_engine::Referee) { match it {
    boxwise_engine::Referee { .. } => { }
} } };
const _: () = { fn pin() where boxwise_engine::Referee: Send + Sync + Clone + std::fmt::Debug {} };
const _: () = { fn pin(p0: boxwise_core::Rotation) { is::<boxwise_engine::Referee>(<boxwise_engine::Referee>::new(p0)) } };
const _: () = { fn pin(p0: boxwise_core::Rotation, p1: boxwise_engine::Spacing) { is::<boxwise_engine::Referee>(<boxwise_engine::Referee>::with_spacing(p0, p1)) } };
const _: () = { fn pin(p0: impl IntoIterator<Item = (boxwise_core::Piece, boxwise_core::Placement)>, p1: boxwise_core::Rotation) { is::<Result<boxwise_core::Tally, (usize, boxwise_engine::Foul)>>(<boxwise_engine::Referee>::check_all(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_engine::Referee, p1: impl IntoIterator<Item = (boxwise_core::Piece, boxwise_core::Placement)>) { is::<Result<boxwise_core::Tally, (usize, boxwise_engine::Foul)>>(<boxwise_engine::Referee>::accept_all(p0, p1)) } };
const _: () = { fn pin(p0: &mut boxwise_engine::Referee, p1: boxwise_core::Piece, p2: boxwise_core::Placement) { is::<Result<(), boxwise_engine::Foul>>(<boxwise_engine::Referee>::accept(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_engine::Referee) { is::<Option<boxwise_engine::Overlap>>(<boxwise_engine::Referee>::last_overlap(p0)) } };
const _: () = { fn pin(p0: &boxwise_engine::Referee) { is::<&boxwise_core::Tally>(<boxwise_engine::Referee>::tally(p0)) } };
const _: () = { use boxwise_engine::Cause; };
const _: () = { fn pin(it: &boxwise_engine::Cause) { match it {
    boxwise_engine::Cause::Foul { 0: f0 } => { is::<&boxwise_engine::Foul>(f0); }
    boxwise_engine::Cause::Refused { 0: f0 } => { is::<&boxwise_core::PackError>(f0); }
    boxwise_engine::Cause::Spacing { 0: f0 } => { is::<&boxwise_engine::SpacingError>(f0); }
    boxwise_engine::Cause::Grain {  } => { }
    boxwise_engine::Cause::Panicked { 0: f0 } => { is::<&String>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_engine::Cause: Send + Sync + Clone + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display + From<boxwise_engine::Foul> + From<boxwise_core::PackError> + From<boxwise_engine::SpacingError> {} };
const _: () = { use boxwise_engine::Fault; };
const _: () = { fn pin(it: &boxwise_engine::Fault) { match it {
    boxwise_engine::Fault { algorithm: f0, index: f1, piece: f2, cause: f3, overlap: f4, .. } => { is::<&String>(f0); is::<&usize>(f1); is::<&boxwise_core::Piece>(f2); is::<&boxwise_engine::Cause>(f3); is::<&Option<boxwise_engine::Overlap>>(f4); }
} } };
const _: () = { fn pin() where boxwise_engine::Fault: Send + Sync + Clone + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_engine::Run; };
const _: () = { fn pin(it: &boxwise_engine::Run) { match it {
    boxwise_engine::Run { .. } => { }
} } };
const _: () = { fn pin() where boxwise_engine::Run: Send {} };
const _: () = { fn pin<E: From<boxwise_core::InputError> + From<std::io::Error>>(p0: &mut boxwise_engine::Run, p1: &mut (dyn boxwise_core::Source), p2: impl FnMut(boxwise_engine::Event) -> Result<(), E>) { is::<Result<(), E>>(<boxwise_engine::Run>::play_ahead::<E>(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_engine::Contender, p1: boxwise_engine::Spacing) { is::<Result<boxwise_engine::Run, boxwise_engine::StartError>>(<boxwise_engine::Run>::start(p0, p1)) } };
const _: () = { fn pin(p0: String, p1: Box<(dyn boxwise_core::Packer)>, p2: boxwise_core::Rotation, p3: boxwise_engine::Spacing) { is::<boxwise_engine::Run>(<boxwise_engine::Run>::with_packer(p0, p1, p2, p3)) } };
const _: () = { fn pin(p0: &mut boxwise_engine::Run, p1: boxwise_core::Piece) { is::<Result<boxwise_core::Placement, Box<boxwise_engine::Fault>>>(<boxwise_engine::Run>::place(p0, p1)) } };
const _: () = { fn pin(p0: &mut boxwise_engine::Run, p1: boxwise_core::Request) { is::<Result<boxwise_core::Response, Box<boxwise_engine::Fault>>>(<boxwise_engine::Run>::respond(p0, p1)) } };
const _: () = { fn pin(p0: &mut boxwise_engine::Run, p1: boxwise_core::Arrival) { is::<boxwise_engine::Event>(<boxwise_engine::Run>::receive(p0, p1)) } };
const _: () = { fn pin(p0: &mut boxwise_engine::Run, p1: &mut (impl boxwise_core::Source + Sized)) { is::<Result<Option<boxwise_engine::Event>, boxwise_core::InputError>>(<boxwise_engine::Run>::advance(p0, p1)) } };
const _: () = { fn pin(p0: &boxwise_engine::Run) { is::<&boxwise_core::Tally>(<boxwise_engine::Run>::tally(p0)) } };
const _: () = { fn pin(p0: &boxwise_engine::Run) { is::<boxwise_core::Rotation>(<boxwise_engine::Run>::rotation(p0)) } };
const _: () = { fn pin(p0: &boxwise_engine::Run) { is::<Option<&boxwise_engine::Fault>>(<boxwise_engine::Run>::fault(p0)) } };
const _: () = { fn pin(p0: &boxwise_engine::Run) { is::<Vec<boxwise_core::Shape>>(<boxwise_engine::Run>::overlay(p0)) } };
const _: () = { use boxwise_engine::is_inside_plugin; };
const _: () = { fn pin() { is::<bool>(boxwise_engine::is_inside_plugin()) } };
const _: () = { use boxwise_engine::Spacing; };
const _: () = { fn pin(it: &boxwise_engine::Spacing) { match it {
    boxwise_engine::Spacing { .. } => { }
} } };
const _: () = { fn pin() where boxwise_engine::Spacing: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq {} };
const _: () = { fn pin(p0: f64, p1: bool) { is::<Result<boxwise_engine::Spacing, boxwise_engine::SpacingError>>(<boxwise_engine::Spacing>::new(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_engine::Spacing, p1: impl Into<Option<boxwise_core::Container>>) { is::<boxwise_engine::Spacing>(<boxwise_engine::Spacing>::within(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_engine::Spacing) { is::<f64>(<boxwise_engine::Spacing>::padding(p0)) } };
const _: () = { fn pin(p0: boxwise_engine::Spacing) { is::<bool>(<boxwise_engine::Spacing>::snaps(p0)) } };
const _: () = { fn pin(p0: boxwise_engine::Spacing) { is::<Option<boxwise_core::Container>>(<boxwise_engine::Spacing>::container(p0)) } };
const _: () = { fn pin(p0: boxwise_engine::Spacing) { is::<Option<boxwise_core::Bin>>(<boxwise_engine::Spacing>::bin(p0)) } };
const _: () = { fn pin(p0: boxwise_engine::Spacing) { is::<bool>(<boxwise_engine::Spacing>::is_plain(p0)) } };
const _: () = { fn pin(p0: boxwise_engine::Spacing, p1: boxwise_core::Piece) { is::<boxwise_core::Piece>(<boxwise_engine::Spacing>::rounded(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_engine::Spacing, p1: boxwise_core::Piece, p2: boxwise_core::Rotation) { is::<Result<boxwise_core::Piece, boxwise_engine::SpacingError>>(<boxwise_engine::Spacing>::admit(p0, p1, p2)) } };
const _: () = { fn pin(p0: boxwise_engine::Spacing, p1: boxwise_core::Piece) { is::<Result<boxwise_core::Piece, boxwise_engine::SpacingError>>(<boxwise_engine::Spacing>::pad(p0, p1)) } };
const _: () = { fn pin(p0: boxwise_engine::Spacing, p1: boxwise_core::Placement) { is::<boxwise_core::Placement>(<boxwise_engine::Spacing>::settle(p0, p1)) } };
const _: () = { use boxwise_engine::SpacingError; };
const _: () = { fn pin(it: &boxwise_engine::SpacingError) { match it {
    boxwise_engine::SpacingError::BadPadding { 0: f0 } => { is::<&f64>(f0); }
    boxwise_engine::SpacingError::NotWhole {  } => { }
    boxwise_engine::SpacingError::TooLarge {  } => { }
    boxwise_engine::SpacingError::TooManySteps { 0: f0 } => { is::<&f64>(f0); }
    boxwise_engine::SpacingError::NoRoom { container: f0, fits_turned: f1 } => { is::<&boxwise_core::Container>(f0); is::<&bool>(f1); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_engine::Foul: From<boxwise_engine::SpacingError> {} };
const _: () = { fn pin() where boxwise_engine::Cause: From<boxwise_engine::SpacingError> {} };
const _: () = { fn pin() where boxwise_engine::SpacingError: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + std::error::Error + std::fmt::Display {} };
