//! Reads and edits the hand-written parts of a studio's index, on whichever page they are.

use crate::studio::{Studio, read_json};
use serde_json::{Value, json};

impl Studio {
    /// The name and the contents of each page's file.
    fn pages(&self) -> Vec<(String, Value)> {
        let first = read_json(&self.request.out);
        let further = first["meta"]["related_multi_packs"]
            .as_array()
            .into_iter()
            .flatten();
        let names = ["game.json"]
            .into_iter()
            .chain(further.flat_map(Value::as_str));
        names
            .map(|name| (name.into(), read_json(&self.path("out").join(name))))
            .collect()
    }

    pub fn field(&self, frame: &str, key: &str) -> Option<Value> {
        self.pages()
            .iter()
            .find_map(|(_, page)| page["frames"][frame].get(key).cloned())
    }

    /// The page that lists the animation, and its frames.
    pub fn animation(&self, name: &str) -> Option<(usize, Vec<String>)> {
        let list = |(number, (_, page)): (usize, (String, Value))| {
            Some((
                number,
                serde_json::from_value(page["animations"].get(name)?.clone()).unwrap(),
            ))
        };
        let mut lists = self.pages().into_iter().enumerate().filter_map(list);
        let found = lists.next();
        assert!(lists.next().is_none(), "{name} is on two pages");
        found
    }

    pub fn set_field(&self, frame: &str, key: &str, value: Option<Value>) {
        let mut pages = self.pages().into_iter();
        let (file, _) = pages
            .find(|(_, page)| page["frames"].get(frame).is_some())
            .unwrap();
        self.edit_lines(&file, |page| {
            let fields = page["frames"][frame].as_object_mut().unwrap();
            match value {
                Some(value) => fields.insert(key.into(), value),
                None => fields.remove(key),
            };
        });
    }

    pub fn set_animation(&self, name: &str, frames: &[&str]) {
        let page = self.animation(name).map_or(0, |(page, _)| page);
        self.edit_lines(&self.pages()[page].0, |page| {
            page["animations"][name] = json!(frames)
        });
    }

    /// Like a person with an editor, this leaves the lines as they are that it does not change.
    fn edit_lines(&self, file: &str, edit: impl FnOnce(&mut Value)) {
        let path = self.path("out").join(file);
        let text = std::fs::read_to_string(&path).unwrap();
        let mut page = read_json(&path);
        edit(&mut page);
        let old_lines = text.lines().map(|line| line.trim_end_matches(','));
        let parsed = |line: &str| serde_json::from_str::<Value>(&format!("{{{line}}}")).ok();
        let old_lines: Vec<_> = old_lines
            .filter_map(|line| Some((line, parsed(line)?)))
            .collect();
        let member = |key: &String, value: &Value| {
            let member = json!({key: value});
            let old = old_lines.iter().position(|(_, old)| *old == member);
            let line = old.map_or(format!("    {key:?}: {value}"), |at| old_lines[at].0.into());
            (old, line)
        };
        let part = |key: &str| {
            let members = page.get(key)?.as_object()?.iter();
            let mut lines: Vec<_> = members.map(|(key, value)| member(key, value)).collect();
            if key == "meta" {
                lines.sort();
            }
            let lines: Vec<String> = lines.into_iter().map(|(_, line)| line).collect();
            Some(match lines.is_empty() {
                true => format!("  {key:?}: {{\n  }}"),
                false => format!("  {key:?}: {{\n{}\n  }}", lines.join(",\n")),
            })
        };
        let parts: Vec<String> = ["frames", "animations", "meta"]
            .into_iter()
            .filter_map(part)
            .collect();
        std::fs::write(path, format!("{{\n{}\n}}\n", parts.join(",\n"))).unwrap();
    }
}
