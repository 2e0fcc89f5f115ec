//! The searches, through their public interface.

mod certify;
mod worst;
