//! The engine, through its public interface.

mod containers;
#[cfg(unix)]
mod programs;
mod referee;
