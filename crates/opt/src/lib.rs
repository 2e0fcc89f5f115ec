//! Bounds on the offline optimum.
