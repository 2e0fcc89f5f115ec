//! Density against time, as SVG.

use crate::Outcome;
use crate::race::Entry;
use plotters::prelude::*;

const OURS: RGBColor = RGBColor(0x1d, 0x6f, 0xd8);
const PEER: RGBColor = RGBColor(0xd9, 0x6c, 0x12);

pub fn density_against_time(entries: &[Entry], path: &str) -> Outcome {
    let page = SVGBackend::new(path, (860, 520)).into_drawing_area();
    page.fill(&WHITE)?;
    let mut chart = ChartBuilder::on(&page)
        .caption("10,000 uniform pieces: boxwise in blue, other crates in orange", ("sans-serif", 19))
        .margin(14)
        .x_label_area_size(44)
        .y_label_area_size(52)
        .build_cartesian_2d((5.0..100_000.0).log_scale(), 0.2..1.02)?;
    let mut axes = chart.configure_mesh();
    axes.x_desc("nanoseconds a piece").y_desc("density").label_style(("sans-serif", 15)).max_light_lines(0);
    axes.bold_line_style(BLACK.mix(0.08)).x_label_formatter(&|time| format!("{time:.0}")).draw()?;

    let mut labels: Vec<(i32, i32)> = Vec::new();
    for entry in entries {
        let (colour, point) =
            (if entry.fastest_step.is_some() { PEER } else { OURS }, (entry.nanoseconds, entry.density));
        chart.draw_series([Circle::new(point, 4, colour.filled())])?;
        let (x, mut y) = chart.backend_coord(&point);
        while labels.iter().any(|&(other_x, other_y)| x.abs_diff(other_x) < 80 && y.abs_diff(other_y) < 13) {
            y += 1;
        }
        labels.push((x, y));
        page.draw(&Text::new(entry.name, (x + 9, y - 5), ("sans-serif", 15).into_font().color(&colour)))?;
    }
    Ok(page.present()?)
}
