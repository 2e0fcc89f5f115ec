//! The manifests of a boxwise checkout. A plugin is linked when the host depends on it.

use crate::failure::{Failure, Outcome};
use crate::output::text::say;
use std::fs;
use std::path::{Path, PathBuf};
use toml_edit::{DocumentMut, InlineTable, Item, Value};

const HOST_MANIFEST: &str = "crates/tui/Cargo.toml";

pub struct Checkout {
    root: PathBuf,
}

fn read(path: &Path) -> Outcome<DocumentMut> {
    let unreadable = |error: &dyn std::error::Error| {
        Failure::Usage(format!("cannot read {}: {error}", path.display()))
    };
    fs::read_to_string(path)
        .map_err(|error| unreadable(&error))?
        .parse()
        .map_err(|error| unreadable(&error))
}

fn text_at<'a>(manifest: &'a DocumentMut, keys: &[&str]) -> Option<&'a str> {
    keys.iter()
        .try_fold(manifest.as_item(), |item, key| item.get(key))?
        .as_str()
}

fn depends_on(host: &DocumentMut, package: &str) -> bool {
    let mut dependencies = host
        .get("dependencies")
        .and_then(Item::as_table_like)
        .into_iter()
        .flat_map(|table| table.iter());
    dependencies
        .any(|(key, entry)| entry.get("package").and_then(Item::as_str).unwrap_or(key) == package)
}

impl Checkout {
    /// The checkout that holds the working directory.
    pub fn find() -> Option<Self> {
        let is_root = |folder: &&Path| {
            read(&folder.join(HOST_MANIFEST))
                .is_ok_and(|host| text_at(&host, &["package", "name"]) == Some("boxwise"))
        };
        Some(Self {
            root: std::env::current_dir()
                .ok()?
                .ancestors()
                .find(is_root)?
                .into(),
        })
    }

    pub fn plugin(&self, name: &str) -> PathBuf {
        self.root.join("plugins").join(name)
    }

    /// Cargo takes `-` and `_` for the same character.
    pub fn has_crate(&self, name: &str) -> bool {
        let spellings = [name.replace('_', "-"), name.replace('-', "_"), name.into()];
        spellings
            .iter()
            .any(|name| self.plugin(name).exists() || self.root.join("crates").join(name).exists())
    }

    /// The folders of `plugins/` whose crates the host does not depend on.
    pub fn unlinked(&self) -> Vec<String> {
        let Ok(host) = read(&self.root.join(HOST_MANIFEST)) else {
            return Vec::new();
        };
        let is_unlinked = |name: &String| {
            let manifest = read(&self.plugin(name).join("Cargo.toml"));
            manifest.is_ok_and(|plugin| {
                text_at(&plugin, &["package", "name"]).is_some_and(|name| !depends_on(&host, name))
            })
        };
        let folders = fs::read_dir(self.plugin(""))
            .into_iter()
            .flatten()
            .flatten();
        let mut names: Vec<_> = folders
            .filter_map(|entry| entry.file_name().into_string().ok())
            .filter(is_unlinked)
            .collect();
        names.sort();
        names
    }

    /// Returns whether anything had to change.
    pub fn link(&self, folder: &str) -> Outcome<bool> {
        let plugin = read(&self.plugin(folder).join("Cargo.toml"))?;
        let path = self.root.join(HOST_MANIFEST);
        let package = text_at(&plugin, &["package", "name"]).ok_or_else(|| {
            Failure::Usage(format!("plugins/{folder}/Cargo.toml names no package"))
        })?;
        let mut host = read(&path)?;
        if depends_on(&host, package) {
            return Ok(false);
        }
        let mut entry = InlineTable::from_iter([("path", format!("../../plugins/{folder}"))]);
        // `cargo package` needs a version on every dependency.
        let workspace = read(&self.root.join("Cargo.toml"))?;
        let inherited = plugin["package"]
            .get("version")
            .and(text_at(&workspace, &["workspace", "package", "version"]));
        entry.extend(
            text_at(&plugin, &["package", "version"])
                .or(inherited)
                .map(|version| ("version", version)),
        );
        // The build script names a dependency by its key, so the key must be the library's name.
        let key = text_at(&plugin, &["lib", "name"]).unwrap_or(package);
        entry.extend((key != package).then_some(("package", package)));
        host["dependencies"][key] = Item::Value(Value::InlineTable(entry));
        fs::write(&path, host.to_string()).map_err(|error| Failure::cannot_write(&path, error))?;
        Ok(true)
    }
}

/// Says nothing outside a checkout.
pub fn report_unlinked() {
    for name in Checkout::find()
        .map(|checkout| checkout.unlinked())
        .unwrap_or_default()
    {
        say(format_args!(
            "note: plugins/{name} is not linked; link it with: cargo run -- link-plugin {}",
            boxwise_engine::quote_argument(&name)
        ));
    }
}
