//! `tui new-plugin` and `tui link-plugin`.

use crate::checkout::Checkout;
use crate::failure::{Failure, Outcome};
use crate::output::print;
use boxwise_engine::suggest_command;
use std::fs::{self, File};
use std::io::{ErrorKind, Write};
use std::path::Path;

#[derive(Clone, Copy, clap::ValueEnum)]
pub enum Language {
    /// A crate in plugins/ of this checkout, linked into the program
    Rust,
    /// A script in the current folder, which needs no checkout
    Python,
}

const TEMPLATES: [(&str, &str); 3] = [
    ("Cargo.toml", include_str!("../../templates/manifest.txt")),
    ("src/lib.rs", include_str!("../../templates/lib.txt")),
    (
        "tests/conformance.rs",
        include_str!("../../templates/conformance.txt"),
    ),
];
const SCRIPT: &str = include_str!("../../templates/packer.py");
const LONGEST_NAME: usize = 32;

fn checkout() -> Outcome<Checkout> {
    Checkout::find().ok_or_else(|| {
        Failure::Usage(
            "a plugin in Rust is made inside a checkout of boxwise; `tui new-plugin NAME --lang \
             python` works anywhere"
                .into(),
        )
    })
}

fn check_name(name: &str) -> Outcome {
    let is_allowed = |character| matches!(character, 'a'..='z' | '0'..='9' | '-' | '_');
    let starts_well = name.starts_with(|first: char| first.is_ascii_lowercase());
    if !starts_well || !name.chars().all(is_allowed) || name.len() > LONGEST_NAME {
        return Err(Failure::Usage(format!(
            "{name:?} cannot name a plugin: use up to {LONGEST_NAME} lower-case letters, digits and hyphens, starting with a letter"
        )));
    }
    if name == "exec" || boxwise_core::registry::find(name).is_ok() {
        return Err(Failure::Usage(format!(
            "an algorithm named {name} already exists; choose another name"
        )));
    }
    Ok(())
}

pub fn create(name: &str, language: Language) -> Outcome {
    match language {
        Language::Rust => create_crate(name),
        Language::Python => create_script(name.strip_suffix(".py").unwrap_or(name)),
    }
}

fn create_script(name: &str) -> Outcome {
    check_name(name)?;
    let file = format!("{name}.py");
    let command = suggest_command(&file).unwrap_or_default();
    let text = SCRIPT
        .replace("{{name}}", name)
        .replace("{{command}}", &command);
    match File::create_new(&file).and_then(|mut script| script.write_all(text.as_bytes())) {
        Err(error) if error.kind() == ErrorKind::AlreadyExists => Err(Failure::Usage(format!(
            "{file} already exists; choose another name"
        ))),
        Err(error) => Err(Failure::cannot_write(Path::new(&file), error)),
        Ok(()) => print(format_args!(
            "Created {file}. Put your algorithm in its class Packer, then:\n  \
             tui attack --algo \"{command}\"\n  \
             tui run --gen uniform --algo \"{command}\" --algo shelf"
        )),
    }
}

fn create_crate(name: &str) -> Outcome {
    check_name(name)?;
    let checkout = checkout()?;
    if checkout.has_crate(name) {
        return Err(Failure::Usage(format!(
            "a crate named {name} already exists; choose another name"
        )));
    }
    for (file, template) in TEMPLATES {
        let path = checkout.plugin(name).join(file);
        let text = template
            .replace("{{name}}", name)
            .replace("{{identifier}}", &name.replace('-', "_"));
        let written = path
            .parent()
            .map_or(Ok(()), fs::create_dir_all)
            .and_then(|()| fs::write(&path, text));
        written.map_err(|error| Failure::cannot_write(&path, error))?;
    }
    checkout.link(name)?;
    print(format_args!(
        "Created and linked plugins/{name}. Edit plugins/{name}/src/lib.rs, then:\n  \
         cargo run --release -- compare --gen uniform\n  \
         cargo run --release -- attack --algo {name}\n  \
         cargo test -p boxwise-{name}"
    ))
}

pub fn link(name: &str) -> Outcome {
    let name = name.trim_start_matches("plugins/").trim_end_matches('/');
    let state = if checkout()?.link(name)? {
        "is now linked; the next `cargo run` has it"
    } else {
        "was already linked"
    };
    print(format_args!("plugins/{name} {state}."))
}
