//! The flags, JSON fields, CSV columns and generated streams that the released program gave.

use super::{folder_with_samples, sample};
use crate::support::Folder;
use serde_json::{Map, Value};
use sha2::{Digest, Sha256};
use std::collections::BTreeSet;

fn section(file: &str, name: &str) -> Map<String, Value> {
    let text = std::fs::read(sample(file)).expect("a sample");
    let whole: Value = serde_json::from_slice(&text).expect("JSON");
    whole[name].as_object().expect("a section").clone()
}

fn strings(list: &Value) -> impl Iterator<Item = &str> {
    let list = list.as_array().expect("a list");
    list.iter().map(|each| each.as_str().expect("a string"))
}

/// Adds the name of every field, such as `placements.x`.
fn collect_fields(value: &Value, prefix: &str, found: &mut BTreeSet<String>) {
    match value {
        Value::Object(fields) => {
            for (name, inner) in fields {
                found.insert(format!("{prefix}{name}"));
                collect_fields(inner, &format!("{prefix}{name}."), found);
            }
        }
        Value::Array(items) => {
            for item in items {
                collect_fields(item, prefix, found);
            }
        }
        _ => {}
    }
}

#[test]
fn every_command_takes_its_flags() {
    let folder = Folder::new();
    for (command, flags) in section("interface.json", "flags") {
        let help = folder.stdout(&format!("{command} --help"));
        let lines = help
            .lines()
            .filter(|line| line.trim_start().starts_with('-'));
        let listed: BTreeSet<&str> = lines
            .flat_map(|line| line.split_whitespace().take(2))
            .collect();
        // A flag that the help no longer lists must still be accepted.
        for flag in strings(&flags).filter(|flag| !listed.contains(flag)) {
            let errors = folder.run(&format!("{command} {flag} --help")).stderr;
            assert!(
                !errors.contains("unexpected argument"),
                "{command}: {errors}"
            );
        }
    }
}

#[test]
fn json_keeps_its_fields() {
    let folder = folder_with_samples();
    for file in ["interface.json", "outputs.json"] {
        for (command, fields) in section(file, "fields") {
            let mut found = BTreeSet::new();
            collect_fields(&folder.json(&command), "", &mut found);
            for field in strings(&fields) {
                assert!(found.contains(field), "{command} lost {field}");
            }
        }
    }
}

#[test]
fn csv_keeps_its_columns() {
    let folder = folder_with_samples();
    for (command, columns) in section("outputs.json", "columns") {
        let table = folder.stdout(&format!("{command} --format csv"));
        assert_eq!(table.lines().next(), columns.as_str(), "{command}");
    }
}

#[test]
fn generators_keep_their_streams() {
    let folder = Folder::new();
    for (name, hash) in section("interface.json", "generators") {
        let stream = folder.stdout(&format!("gen {name} -n 200 --seed 5"));
        assert_eq!(format!("{:x}", Sha256::digest(stream)), hash, "{name}");
    }
}
