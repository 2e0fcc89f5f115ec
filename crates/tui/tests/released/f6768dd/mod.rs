//! What commit f6768dd promised. Its logs that ended well are in `../logs/f6768dd`.

mod atlases;
mod commands;
mod items;

use crate::support::Folder;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

fn sample(name: &str) -> PathBuf {
    let release = Path::new(env!("CARGO_MANIFEST_DIR")).join("tests/released/f6768dd");
    release.join(name)
}

/// The contents of every file below `root`, by its path from there.
fn files_below(root: &Path) -> BTreeMap<String, Vec<u8>> {
    let mut files = BTreeMap::new();
    let mut folders = vec![root.to_path_buf()];
    while let Some(folder) = folders.pop() {
        for entry in fs::read_dir(folder).expect("a folder") {
            let path = entry.expect("an entry").path();
            if path.is_dir() {
                folders.push(path);
            } else {
                let name = path.strip_prefix(root).expect("a path below the root");
                files.insert(name.display().to_string(), fs::read(&path).expect("a file"));
            }
        }
    }
    files
}

/// A scratch folder with the sample atlases, the logs that end in a fault, and a short list.
fn folder_with_samples() -> Folder {
    let folder = Folder::new();
    for part in ["atlases", "faults"] {
        for (name, contents) in files_below(&sample(part)) {
            folder.write(&name, contents);
        }
    }
    folder.write(
        "list.csv",
        "name,width,height,qty\ndoor,30,20.5,2\nleg,4,7,1\n",
    );
    folder
}

#[test]
fn a_log_that_ends_in_a_fault_keeps_its_pieces_and_its_message() {
    let folder = folder_with_samples();
    for (log, count, words) in [
        ("overlap.log", 1, "it overlaps piece 0 at (0, 0)"),
        ("refused.log", 2, "50x50 is too wide for width=10"),
    ] {
        let report = folder.json(&format!("replay {log}"));
        assert_eq!(report["n"], count, "{log}");
        assert!(report["error"].as_str().unwrap().contains(words), "{log}");
    }
    assert!(
        folder
            .stdout("replay refused.log --verify")
            .contains("verified")
    );
    assert_eq!(
        folder
            .pipe("6 13\n", "pack - --resume refused.log")
            .exits(0)
            .stdout,
        "id,x,y,w,h,rotated\n0,0,0,3,2,false\n1,3,0,4,4,false\n2,0,4,6,13,false\n"
    );
}
