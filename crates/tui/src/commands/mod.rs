//! One module for each command that is more than a call of `Job`. Each takes plain values, which
//! `cli` has made of the arguments.

pub mod atlas;
pub mod certify;
pub mod generate;
pub mod hunt;
pub mod list;
pub mod play;
pub mod plugins;
pub mod recordings;
pub mod replay;
pub mod reproduce;
pub mod rounds;
pub mod run;
pub mod tour;
pub mod verify;
