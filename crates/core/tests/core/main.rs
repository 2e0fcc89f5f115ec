//! The core, through its public interface.

mod polygons;
mod versions;
