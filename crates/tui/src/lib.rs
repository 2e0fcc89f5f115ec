//! Online rectangle packing: rectangles arrive one at a time, and what is placed never moves.
//!
//! A [`Job`] takes a list to a finished packing, with every algorithm of boxwise linked:
//!
//! ```
//! # let folder = tempfile::tempdir()?;
//! # std::env::set_current_dir(&folder)?;
//! # std::fs::write("list.csv", "name,width,height,qty\nSide,720,560,6\nShelf,1164,300.5,5\n")?;
//! let packed = boxwise::Job::from_file("list.csv")
//!     .algorithm("snug-rot")
//!     .sheet(2440.0, 1220.0)
//!     .padding(3.2)
//!     .largest_first()
//!     .run()?;
//! assert_eq!(packed.placements().len(), 11);
//! packed.save("plan.svg")?;
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | Feature | Adds |
//! |---|---|
//! | `pictures` | PNG and GIF. The other formats are always there |
//! | `workbooks` | Lists in Excel and OpenDocument files |
//! | `cli`, the default | Both, and the `tui` program with its terminal crates |
//!
//! To get the whole program with a plugin of your own, link the plugin and call `main`:
//!
//! ```no_run
//! # use boxwise_brick as my_plugin;
//! use my_plugin as _;
//! fn main() -> std::process::ExitCode { boxwise::main() }
//! ```

#[cfg(feature = "cli")]
mod checkout;
#[cfg(feature = "cli")]
mod cli;
#[cfg(feature = "cli")]
mod commands;
#[cfg(feature = "cli")]
mod failure;
#[cfg(feature = "cli")]
mod output;
#[cfg(feature = "cli")]
mod screen;
#[cfg(feature = "cli")]
mod signals;

mod links {
    include!(concat!(env!("OUT_DIR"), "/links.rs"));
}

pub use boxwise_core::{Arrival, Piece};
pub use boxwise_job::*;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub use screen::Offscreen;

/// Runs the command in this process's arguments, with every linked plugin.
#[cfg(feature = "cli")]
pub fn main() -> std::process::ExitCode {
    exit_status_of(std::env::args_os().collect()).into()
}

/// The same with these arguments, of which the first is the program's name. The Python package's
/// `tui` calls this, once in its process.
#[cfg(feature = "cli")]
#[doc(hidden)]
pub fn exit_status_of(arguments: Vec<std::ffi::OsString>) -> u8 {
    failure::exit(cli::execute(arguments))
}
