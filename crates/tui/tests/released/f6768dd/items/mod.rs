//! Every public item of this release, written by `pin_items.py`. It only has to compile.
#![allow(warnings, clippy::all, reason = "generated, and never run")]

#[rustfmt::skip]
mod atlas;
#[rustfmt::skip]
mod brick;
#[rustfmt::skip]
mod conformance;
#[rustfmt::skip]
mod core;
#[rustfmt::skip]
mod dynamic_box;
#[rustfmt::skip]
mod dynamic_shelf;
#[rustfmt::skip]
mod engine;
#[rustfmt::skip]
mod hunt;
#[rustfmt::skip]
mod log;
#[rustfmt::skip]
mod opt;
#[rustfmt::skip]
mod record;
#[rustfmt::skip]
mod snug;
#[rustfmt::skip]
mod sprites;
#[rustfmt::skip]
mod streams;

const fn is<T>(value: T) {
    std::mem::forget(value);
}
