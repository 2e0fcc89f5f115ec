//! Three atlases of the folder `art`, as the release wrote them.

use super::{files_below, folder_with_samples};
use serde_json::Value;

#[test]
fn a_released_atlas_is_up_to_date_and_stays_byte_for_byte() {
    let folder = folder_with_samples();
    let before = files_below(&folder.path(""));
    for name in ["plain", "turned", "paged"] {
        folder.stdout(&format!("atlas art --out {name}.json --check"));
        folder.stdout(&format!("atlas art --out {name}.json"));
    }
    assert!(files_below(&folder.path("")) == before, "a file changed");
}

#[test]
fn a_released_atlas_takes_a_new_image_and_moves_no_frame() {
    let folder = folder_with_samples();
    let frames = |index: &str| {
        let index: Value = serde_json::from_slice(&folder.read(index)).unwrap();
        index["frames"].as_object().unwrap().clone()
    };
    let indexes = ["plain.json", "turned.json", "paged.json", "paged-1.json"];
    let before = indexes.map(frames);
    folder.write("art/new.png", include_bytes!("new.png"));
    for name in ["plain", "turned", "paged"] {
        folder.stdout(&format!("atlas art --out {name}.json"));
    }
    assert!(frames("plain.json").contains_key("new.png"));
    for (index, old) in indexes.into_iter().zip(before) {
        let new = frames(index);
        for (name, frame) in &old {
            assert_eq!(new.get(name), Some(frame), "{name} in {index}");
        }
    }
}
