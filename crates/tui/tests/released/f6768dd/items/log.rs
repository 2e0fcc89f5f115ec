use super::is;

const _: () = { use boxwise_log::Damage; };
const _: () = { fn pin(it: &boxwise_log::Damage) { match it {
    boxwise_log::Damage { offset: f0, flaw: f1, .. } => { is::<&u64>(f0); is::<&boxwise_log::Flaw>(f1); }
} } };
const _: () = { fn pin() where boxwise_log::Damage: Send + Sync + std::fmt::Debug + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_log::Flaw; };
const _: () = { fn pin(it: &boxwise_log::Flaw) { match it {
    boxwise_log::Flaw::NoEnd {  } => { }
    boxwise_log::Flaw::Cut {  } => { }
    boxwise_log::Flaw::Length {  } => { }
    boxwise_log::Flaw::Checksum {  } => { }
    boxwise_log::Flaw::Invalid { 0: f0 } => { is::<&String>(f0); }
    boxwise_log::Flaw::Io { 0: f0 } => { is::<&std::io::Error>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_log::Flaw: Send + Sync + std::fmt::Debug + std::error::Error + std::fmt::Display + From<std::io::Error> {} };
const _: () = { fn pin(p0: &boxwise_log::Flaw) { is::<bool>(<boxwise_log::Flaw>::is_cut(p0)) } };
const _: () = { use boxwise_log::OpenError; };
const _: () = { fn pin(it: &boxwise_log::OpenError) { match it {
    boxwise_log::OpenError::NotALog {  } => { }
    boxwise_log::OpenError::Newer { 0: f0 } => { is::<&u16>(f0); }
    boxwise_log::OpenError::Header { 0: f0 } => { is::<&boxwise_log::Flaw>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_log::OpenError: Send + Sync + std::fmt::Debug + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_log::Header; };
const _: () = { fn pin(it: &boxwise_log::Header) { match it {
    boxwise_log::Header { algorithms: f0, objective: f1, origin: f2, spacing: f3, moved_to_origin: f4, reading: f5, past: f6, .. } => { is::<&Vec<boxwise_engine::Identity>>(f0); is::<&boxwise_core::Objective>(f1); is::<&boxwise_log::Origin>(f2); is::<&boxwise_engine::Spacing>(f3); is::<&bool>(f4); is::<&Vec<(String, String)>>(f5); is::<&Option<boxwise_log::Past>>(f6); }
} } };
const _: () = { fn pin() where boxwise_log::Header: Send + Sync + Clone + std::fmt::Debug + PartialEq {} };
const _: () = { fn pin(p0: Vec<boxwise_engine::Identity>, p1: boxwise_core::Objective, p2: boxwise_log::Origin) { is::<boxwise_log::Header>(<boxwise_log::Header>::new(p0, p1, p2)) } };
const _: () = { fn pin(p0: &boxwise_log::Header) { is::<boxwise_core::Goal>(<boxwise_log::Header>::goal(p0)) } };
const _: () = { fn pin(p0: &boxwise_log::Header) { is::<String>(<boxwise_log::Header>::sources(p0)) } };
const _: () = { use boxwise_log::Origin; };
const _: () = { fn pin(it: &boxwise_log::Origin) { match it {
    boxwise_log::Origin::File { 0: f0 } => { is::<&String>(f0); }
    boxwise_log::Origin::StandardInput {  } => { }
    boxwise_log::Origin::Generator { name: f0, count: f1, seed: f2 } => { is::<&String>(f0); is::<&u64>(f1); is::<&u64>(f2); }
    boxwise_log::Origin::Adversary { name: f0, size: f1 } => { is::<&String>(f0); is::<&Option<u64>>(f1); }
    boxwise_log::Origin::Described { 0: f0 } => { is::<&String>(f0); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_log::Origin: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::fmt::Display {} };
const _: () = { use boxwise_log::Past; };
const _: () = { fn pin(it: &boxwise_log::Past) { match it {
    boxwise_log::Past { log: f0, origins: f1, pieces: f2, fingerprint: f3, .. } => { is::<&String>(f0); is::<&Vec<boxwise_log::Origin>>(f1); is::<&u64>(f2); is::<&u32>(f3); }
} } };
const _: () = { fn pin() where boxwise_log::Past: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { fn pin(p0: String, p1: Vec<boxwise_log::Origin>, p2: u64, p3: u32) { is::<boxwise_log::Past>(<boxwise_log::Past>::new(p0, p1, p2, p3)) } };
const _: () = { use boxwise_log::LogReader; };
const _: () = { fn pin(it: &boxwise_log::LogReader<std::fs::File>) { match it {
    boxwise_log::LogReader { .. } => { }
} } };
const _: () = { fn pin() where boxwise_log::LogReader<std::fs::File>: Send + Sync + std::fmt::Debug + Iterator {} };
const _: () = { fn pin<R: std::io::Read>(p0: R) { is::<Result<boxwise_log::LogReader<R>, boxwise_log::OpenError>>(<boxwise_log::LogReader<R>>::new(p0)) } };
const _: () = { fn pin<R: std::io::Read>(p0: boxwise_log::LogReader<R>) { is::<boxwise_log::LogReader<R>>(<boxwise_log::LogReader<R>>::without_referee(p0)) } };
const _: () = { fn pin<R: std::io::Read>(p0: &boxwise_log::LogReader<R>) { is::<&boxwise_log::Header>(<boxwise_log::LogReader<R>>::header(p0)) } };
const _: () = { fn pin<R: std::io::Read>(p0: &boxwise_log::LogReader<R>) { is::<u64>(<boxwise_log::LogReader<R>>::offset(p0)) } };
const _: () = { use boxwise_log::LogWriter; };
const _: () = { fn pin(it: &boxwise_log::LogWriter<std::fs::File>) { match it {
    boxwise_log::LogWriter { .. } => { }
} } };
const _: () = { fn pin() where boxwise_log::LogWriter<std::fs::File>: Send + Sync + std::fmt::Debug {} };
const _: () = { fn pin<W: std::io::Write>(p0: W, p1: &boxwise_log::Header) { is::<std::io::Result<boxwise_log::LogWriter<W>>>(<boxwise_log::LogWriter<W>>::new(p0, p1)) } };
const _: () = { fn pin<W: std::io::Write>(p0: &mut boxwise_log::LogWriter<W>, p1: usize, p2: &boxwise_engine::Event) { is::<std::io::Result<()>>(<boxwise_log::LogWriter<W>>::record(p0, p1, p2)) } };
const _: () = { fn pin<W: std::io::Write>(p0: &mut boxwise_log::LogWriter<W>) { is::<std::io::Result<()>>(<boxwise_log::LogWriter<W>>::flush(p0)) } };
const _: () = { fn pin<W: std::io::Write>(p0: boxwise_log::LogWriter<W>) { is::<std::io::Result<W>>(<boxwise_log::LogWriter<W>>::finish(p0)) } };
const _: () = { use boxwise_log::FORMAT_VERSION; };
const _: () = { fn pin() { is::<u16>(boxwise_log::FORMAT_VERSION) } };
