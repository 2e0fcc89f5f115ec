//! The engine, through its public interface.

mod containers;
mod referee;
