//! A folder of art, and a reader of atlases that shares no code with the library.

use boxwise_sprites::{Error, Report, Request, build, check};
use serde_json::Value;
use std::collections::BTreeMap;
use std::fs;
use std::path::{Path, PathBuf};

/// Rows of pixels.
pub type Picture = Vec<Vec<[u8; 4]>>;
pub const CLEAR: [u8; 4] = [0; 4];

/// A picture with no symmetry, and a clear margin on the left and top.
pub fn picture(width: usize, height: usize, margin: usize, ink: u8) -> Picture {
    let pixel = |x: usize, y: usize| match x < margin || y < margin {
        true => CLEAR,
        false => [ink, (x * 7) as u8, (y * 11) as u8, 255 - (x % 3) as u8],
    };
    let row = |y| (0..width + margin).map(|x| pixel(x, y)).collect();
    (0..height + margin).map(row).collect()
}

pub fn write_png(path: &Path, picture: &Picture) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    let (width, height) = (picture[0].len() as u32, picture.len() as u32);
    let mut encoder = png::Encoder::new(fs::File::create(path).unwrap(), width, height);
    encoder.set_color(png::ColorType::Rgba);
    let mut writer = encoder.write_header().unwrap();
    writer
        .write_image_data(picture.concat().as_flattened())
        .unwrap();
}

pub fn read_png(path: &Path) -> Picture {
    let mut decoder = png::Decoder::new(std::io::Cursor::new(fs::read(path).unwrap()));
    decoder.ignore_checksums(false);
    let mut reader = decoder.read_info().unwrap();
    let mut bytes = vec![0; reader.output_buffer_size().unwrap()];
    let width = reader.next_frame(&mut bytes).unwrap().width as usize;
    bytes.as_chunks().0.chunks(width).map(Vec::from).collect()
}

pub fn read_json(path: &Path) -> Value {
    serde_json::from_slice(&fs::read(path).unwrap()).unwrap()
}

/// A frame's page, and its `x`, `y`, width and height there.
pub type Place = (usize, [usize; 4]);

pub fn are_apart(a: &Place, b: &Place, gap: usize) -> bool {
    let ends_before =
        |a: [usize; 4], b: [usize; 4]| a[0] + a[2] + gap <= b[0] || a[1] + a[3] + gap <= b[1];
    a.0 != b.0 || ends_before(a.1, b.1) || ends_before(b.1, a.1)
}

/// A frame as an engine would see it.
pub struct Cut {
    pub place: Place,
    pub picture: Picture,
}

pub fn cut_out(index: &Path) -> BTreeMap<String, Cut> {
    let first = read_json(index);
    let further = first["meta"]["related_multi_packs"].as_array().cloned();
    let further = further.unwrap_or_default().into_iter();
    let further = further.map(|name| read_json(&index.with_file_name(name.as_str().unwrap())));
    let mut cuts = BTreeMap::new();
    for (page, json) in [first].into_iter().chain(further).enumerate() {
        let pixels = read_png(&index.with_file_name(json["meta"]["image"].as_str().unwrap()));
        for (name, entry) in json["frames"].as_object().unwrap() {
            let number = |object: &str, key: &str| entry[object][key].as_u64().unwrap() as usize;
            let [x, y, w, h] = ["x", "y", "w", "h"].map(|key| number("frame", key));
            let [left, top] = ["x", "y"].map(|key| number("spriteSourceSize", key));
            let mut picture =
                vec![vec![CLEAR; number("sourceSize", "w")]; number("sourceSize", "h")];
            let rotated = entry["rotated"] == true;
            for (i, j) in (0..w).flat_map(|i| (0..h).map(move |j| (i, j))) {
                let (across, down) = if rotated { (h - 1 - j, i) } else { (i, j) };
                let pixel = pixels.get(y + down).and_then(|row| row.get(x + across));
                picture[top + j][left + i] = pixel.copied().unwrap_or(CLEAR);
            }
            let place = (page, if rotated { [x, y, h, w] } else { [x, y, w, h] });
            cuts.insert(name.clone(), Cut { place, picture });
        }
    }
    cuts
}

pub struct Studio {
    folder: tempfile::TempDir,
    pub art: BTreeMap<String, Picture>,
    pub request: Request,
}

impl Studio {
    pub fn new() -> Self {
        let folder = tempfile::tempdir().unwrap();
        fs::create_dir(folder.path().join("art")).unwrap();
        let request = Request::new(
            [folder.path().join("art")],
            folder.path().join("out/game.json"),
        );
        let art = BTreeMap::new();
        Self {
            folder,
            art,
            request,
        }
    }

    /// A studio with images `0.png` and on, of many sizes.
    pub fn with(count: usize) -> Self {
        let mut studio = Self::new();
        for n in 0..count {
            let image = picture(4 + n * 5 % 13, 4 + n * 7 % 11, n % 3, n as u8);
            studio.draw(&format!("{n}.png"), image);
        }
        studio
    }

    pub fn path(&self, name: &str) -> PathBuf {
        self.folder.path().join(name)
    }

    pub fn draw(&mut self, name: &str, picture: Picture) {
        write_png(&self.path("art").join(name), &picture);
        self.art.insert(name.into(), picture);
    }

    pub fn erase(&mut self, name: &str) {
        if self.art.remove(name).is_some() {
            fs::remove_file(self.path("art").join(name)).unwrap();
        }
    }

    pub fn rename(&mut self, from: &str, to: &str) {
        self.draw(to, self.art[from].clone());
        self.erase(from);
    }

    pub fn check(&self) -> Report {
        check(&self.request, &|_| ()).unwrap()
    }

    pub fn try_build(&self) -> Result<Report, Error> {
        build(&self.request, &|_| ())
    }

    /// Builds, and checks that the atlas holds exactly the art.
    #[track_caller]
    pub fn build(&self) -> Report {
        let report = self.try_build().unwrap();
        let cuts = cut_out(&self.request.out);
        assert!(cuts.keys().eq(self.art.keys()), "{:?}", cuts.keys());
        for (name, cut) in &cuts {
            assert!(cut.picture == self.art[name], "{name} differs");
        }
        report
    }

    /// Builds, and checks that this fails with these words and changes no file.
    #[track_caller]
    pub fn refuses(&self, words: &[&str]) {
        let before = self.files();
        let message = self.try_build().unwrap_err().to_string();
        assert!(words.iter().all(|word| message.contains(word)), "{message}");
        assert!(self.files() == before);
    }

    pub fn places(&self) -> BTreeMap<String, Place> {
        let cuts = cut_out(&self.request.out).into_iter();
        cuts.map(|(name, cut)| (name, cut.place)).collect()
    }

    /// Checks that frames either share their place or keep this distance.
    #[track_caller]
    pub fn assert_apart(&self, gap: usize) {
        let places = self.places();
        for (name, a) in &places {
            assert!(
                places.values().all(|b| a == b || are_apart(a, b, gap)),
                "{name}"
            );
        }
    }

    /// Every file in the atlas's folder.
    pub fn files(&self) -> BTreeMap<String, Vec<u8>> {
        let entries = self.path("out").read_dir().into_iter().flatten().flatten();
        let named = |path: PathBuf| {
            let name = path.file_name().unwrap().to_str().unwrap().into();
            (name, fs::read(path).unwrap())
        };
        entries.map(|entry| named(entry.path())).collect()
    }

    pub fn edit_index(&self, edit: impl FnOnce(&mut Value)) {
        self.edit_page(
            self.request.out.file_name().unwrap().to_str().unwrap(),
            edit,
        );
    }

    /// Edits a file beside the index, and saves it on one line.
    pub fn edit_page(&self, name: &str, edit: impl FnOnce(&mut Value)) {
        let path = self.request.out.with_file_name(name);
        let mut page = read_json(&path);
        edit(&mut page);
        fs::write(path, page.to_string()).unwrap();
    }
}
