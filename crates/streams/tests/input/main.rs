//! The readers, through their public interface.

mod faults;
mod formats;
mod json;
mod layouts;
mod online;
mod properties;
mod saved;
mod support;
