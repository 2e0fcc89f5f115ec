//! The allocator, through its public interface.

mod limits;
mod pixel_grid;
