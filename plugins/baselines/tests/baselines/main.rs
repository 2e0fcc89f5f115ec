//! The baselines, through the registry.

mod classics;
mod containers;
mod indexes;
mod naive;
