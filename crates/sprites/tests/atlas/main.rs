//! Whole runs on real folders. The tests draw their images, and cut each sprite back out.

#![allow(clippy::unwrap_used)]

mod animations;
mod by_hand;
mod days;
mod fields;
mod foreign;
mod histories;
mod images;
mod merges;
mod repository;
mod safety;
mod settings;
mod studio;
