use super::is;

const _: () = { use boxwise_sprites::Rect; };
const _: () = { use boxwise_sprites::Error; };
const _: () = { fn pin(it: &boxwise_sprites::Error) { match it {
    boxwise_sprites::Error::BadRequest { 0: f0 } => { is::<&String>(f0); }
    boxwise_sprites::Error::Read { path: f0, cause: f1 } => { is::<&std::path::PathBuf>(f0); is::<&std::io::Error>(f1); }
    boxwise_sprites::Error::Write { path: f0, cause: f1 } => { is::<&std::path::PathBuf>(f0); is::<&std::io::Error>(f1); }
    boxwise_sprites::Error::NoImages { folders: f0 } => { is::<&String>(f0); }
    boxwise_sprites::Error::BadImage { path: f0, cause: f1 } => { is::<&std::path::PathBuf>(f0); is::<&String>(f1); }
    boxwise_sprites::Error::TooLarge { path: f0, needs: f1, most: f2 } => { is::<&std::path::PathBuf>(f0); is::<&boxwise_sprites::Size>(f1); is::<&u32>(f2); }
    boxwise_sprites::Error::NameClash { name: f0, first: f1, second: f2 } => { is::<&String>(f0); is::<&std::path::PathBuf>(f1); is::<&std::path::PathBuf>(f2); }
    boxwise_sprites::Error::BadIndex { path: f0, cause: f1 } => { is::<&std::path::PathBuf>(f0); is::<&String>(f1); }
    boxwise_sprites::Error::BadLayout { path: f0, cause: f1 } => { is::<&std::path::PathBuf>(f0); is::<&String>(f1); }
    boxwise_sprites::Error::NeedsRepack { path: f0, flag: f1, cause: f2 } => { is::<&std::path::PathBuf>(f0); is::<&String>(f1); is::<&String>(f2); }
    boxwise_sprites::Error::NotOurs { path: f0, cause: f1 } => { is::<&std::path::PathBuf>(f0); is::<&String>(f1); }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_sprites::Error: Send + Sync + std::fmt::Debug + std::error::Error + std::fmt::Display {} };
const _: () = { use boxwise_sprites::Size; };
const _: () = { fn pin(it: &boxwise_sprites::Size) { match it {
    boxwise_sprites::Size { width: f0, height: f1 } => { is::<&u32>(f0); is::<&u32>(f1); }
} } };
const _: () = { fn pin() where boxwise_sprites::Size: Send + Sync + Clone + Copy + std::fmt::Debug + Default + PartialEq + Eq + std::hash::Hash + PartialOrd + Ord + std::fmt::Display {} };
const _: () = { const fn pin(p0: u32, p1: u32) { is::<boxwise_sprites::Size>(<boxwise_sprites::Size>::new(p0, p1)) } };
const _: () = { const fn pin(p0: boxwise_sprites::Size) { is::<u64>(<boxwise_sprites::Size>::area(p0)) } };
const _: () = { use boxwise_sprites::Note; };
const _: () = { fn pin(it: &boxwise_sprites::Note) { match it {
    boxwise_sprites::Note::OtherFiles { 0: f0 } => { is::<&Vec<std::path::PathBuf>>(f0); }
    boxwise_sprites::Note::Loop { 0: f0 } => { is::<&std::path::PathBuf>(f0); }
    boxwise_sprites::Note::PageAmongImages { 0: f0 } => { is::<&std::path::PathBuf>(f0); }
    boxwise_sprites::Note::TakenOver { 0: f0 } => { is::<&boxwise_sprites::Settings>(f0); }
    boxwise_sprites::Note::NoLongerUsed { 0: f0 } => { is::<&std::path::PathBuf>(f0); }
    boxwise_sprites::Note::PageMended { 0: f0 } => { is::<&String>(f0); }
    boxwise_sprites::Note::AllReplaced {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_sprites::Note: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq + std::fmt::Display {} };
const _: () = { use boxwise_sprites::Page; };
const _: () = { fn pin(it: &boxwise_sprites::Page) { match it {
    boxwise_sprites::Page { file: f0, size: f1, .. } => { is::<&String>(f0); is::<&boxwise_sprites::Size>(f1); }
} } };
const _: () = { fn pin() where boxwise_sprites::Page: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { use boxwise_sprites::Placed; };
const _: () = { fn pin(it: &boxwise_sprites::Placed) { match it {
    boxwise_sprites::Placed { name: f0, page: f1, rect: f2, rotated: f3, .. } => { is::<&String>(f0); is::<&usize>(f1); is::<&boxwise_atlas::Rect>(f2); is::<&bool>(f3); }
} } };
const _: () = { fn pin() where boxwise_sprites::Placed: Send + Sync + Clone + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { use boxwise_sprites::Progress; };
const _: () = { fn pin(it: &boxwise_sprites::Progress) { match it {
    boxwise_sprites::Progress::Waiting {  } => { }
    boxwise_sprites::Progress::Decoded { 0: f0 } => { is::<&usize>(f0); }
    boxwise_sprites::Progress::Packing {  } => { }
    boxwise_sprites::Progress::Drawn { 0: f0 } => { is::<&usize>(f0); }
    boxwise_sprites::Progress::Committed {  } => { }
    _ => {}
} } };
const _: () = { fn pin() where boxwise_sprites::Progress: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq {} };
const _: () = { use boxwise_sprites::Report; };
const _: () = { fn pin(it: &boxwise_sprites::Report) { match it {
    boxwise_sprites::Report { settings: f0, kept: f1, added: f2, changed: f3, removed: f4, moved: f5, pages: f6, sprites: f7, gap: f8, repacked_area: f9, written: f10, deleted: f11, notes: f12, .. } => { is::<&boxwise_sprites::Settings>(f0); is::<&Vec<String>>(f1); is::<&Vec<String>>(f2); is::<&Vec<String>>(f3); is::<&Vec<String>>(f4); is::<&Vec<String>>(f5); is::<&Vec<boxwise_sprites::Page>>(f6); is::<&Vec<boxwise_sprites::Placed>>(f7); is::<&u32>(f8); is::<&u64>(f9); is::<&Vec<String>>(f10); is::<&Vec<String>>(f11); is::<&Vec<boxwise_sprites::Note>>(f12); }
} } };
const _: () = { fn pin() where boxwise_sprites::Report: Send + Sync + Clone + std::fmt::Debug + Default {} };
const _: () = { fn pin(p0: &boxwise_sprites::Report) { is::<bool>(<boxwise_sprites::Report>::is_up_to_date(p0)) } };
const _: () = { fn pin(p0: &boxwise_sprites::Report) { is::<usize>(<boxwise_sprites::Report>::frames(p0)) } };
const _: () = { fn pin(p0: &boxwise_sprites::Report) { is::<u64>(<boxwise_sprites::Report>::area(p0)) } };
const _: () = { fn pin(p0: &boxwise_sprites::Report) { is::<f64>(<boxwise_sprites::Report>::density(p0)) } };
const _: () = { fn pin(p0: &boxwise_sprites::Report) { is::<f64>(<boxwise_sprites::Report>::repack_saving(p0)) } };
const _: () = { use boxwise_sprites::build; };
const _: () = { fn pin(p0: &boxwise_sprites::Request, p1: &(dyn Fn(boxwise_sprites::Progress) + Sync)) { is::<Result<boxwise_sprites::Report, boxwise_sprites::Error>>(boxwise_sprites::build(p0, p1)) } };
const _: () = { use boxwise_sprites::check; };
const _: () = { fn pin(p0: &boxwise_sprites::Request, p1: &(dyn Fn(boxwise_sprites::Progress) + Sync)) { is::<Result<boxwise_sprites::Report, boxwise_sprites::Error>>(boxwise_sprites::check(p0, p1)) } };
const _: () = { use boxwise_sprites::Request; };
const _: () = { fn pin(it: &boxwise_sprites::Request) { match it {
    boxwise_sprites::Request { folders: f0, out: f1, repack: f2, max: f3, padding: f4, extrude: f5, trim: f6, pot: f7, rotate: f8, phaser: f9, css: f10, .. } => { is::<&Vec<std::path::PathBuf>>(f0); is::<&std::path::PathBuf>(f1); is::<&bool>(f2); is::<&Option<u32>>(f3); is::<&Option<u32>>(f4); is::<&Option<u32>>(f5); is::<&Option<bool>>(f6); is::<&Option<bool>>(f7); is::<&Option<bool>>(f8); is::<&Option<bool>>(f9); is::<&Option<bool>>(f10); }
} } };
const _: () = { fn pin() where boxwise_sprites::Request: Send + Sync + Clone + std::fmt::Debug + Default {} };
const _: () = { fn pin(p0: impl IntoIterator<Item = impl Into<std::path::PathBuf>>, p1: impl Into<std::path::PathBuf>) { is::<boxwise_sprites::Request>(<boxwise_sprites::Request>::new(p0, p1)) } };
const _: () = { use boxwise_sprites::Settings; };
const _: () = { fn pin(it: &boxwise_sprites::Settings) { match it {
    boxwise_sprites::Settings { max: f0, padding: f1, extrude: f2, trim: f3, pot: f4, rotate: f5, phaser: f6, css: f7, .. } => { is::<&u32>(f0); is::<&u32>(f1); is::<&u32>(f2); is::<&bool>(f3); is::<&bool>(f4); is::<&bool>(f5); is::<&bool>(f6); is::<&bool>(f7); }
} } };
const _: () = { fn pin() where boxwise_sprites::Settings: Send + Sync + Clone + Copy + std::fmt::Debug + PartialEq + Eq + Default {} };
const _: () = { fn pin() { is::<u32>(<boxwise_sprites::Settings>::MOST_SIDE) } };
const _: () = { fn pin() { is::<u32>(<boxwise_sprites::Settings>::MOST_MARGIN) } };
