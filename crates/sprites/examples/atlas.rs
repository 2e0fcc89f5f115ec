//! Builds or updates an atlas:
//! `cargo run --release --example atlas -- FOLDER NAME.json [MAX [bleed]]`.

use boxwise_sprites::{Alpha, Request, build};

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let arguments: Vec<String> = std::env::args().skip(1).collect();
    let [folder, out, options @ ..] = &arguments[..] else {
        return Err("give FOLDER NAME.json [MAX [bleed]]".into());
    };
    let mut request = Request::new([folder], out);
    request.max = options.first().map(|max| max.parse()).transpose()?;
    request.alpha = options
        .get(1)
        .filter(|it| *it == "bleed")
        .map(|_| Alpha::Bleed);
    let report = build(&request, &|_| ()).map_err(|error| error.to_string())?;
    let sizes: Vec<String> = report.pages.iter().map(|p| p.size.to_string()).collect();
    println!(
        "{} frames, {} moved, density {:.4} on {}; a repack would save {:.1} %",
        report.frames(),
        report.moved.len(),
        report.density(),
        sizes.join(" + "),
        100.0 * report.repack_saving()
    );
    Ok(())
}
