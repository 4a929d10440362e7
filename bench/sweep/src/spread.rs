//! The rows of sweeps in, an SVG chart of their ratios in rising order out.

use std::fmt::Write;

const LEFT: f64 = 70.0;
const RIGHT: f64 = 840.0;
const TOP: f64 = 60.0;
const BOTTOM: f64 = 380.0;
/// A few rows are far above this, and would leave no room for the rest.
const HIGHEST: f64 = 100.0;

/// `rows` is what `--rows` wrote, or several such files one after another. `None` if it has no row.
pub fn chart(rows: &str) -> Option<String> {
    let (mut real, mut hard) = (Vec::new(), Vec::new());
    for cells in rows.lines().map(|line| line.split('\t').collect::<Vec<_>>()) {
        if let [set, _, ratio, ..] = cells[..]
            && let Ok(ratio) = ratio.parse::<f64>()
        {
            if set == "hard" { &mut hard } else { &mut real }
                .push(ratio.clamp(1e-4, HIGHEST).log10());
        }
    }
    let low = real.iter().chain(&hard).copied().reduce(f64::min)?.floor().min(-1.0);
    let high = real.iter().chain(&hard).copied().reduce(f64::max)?.ceil().max(1.0);
    let y = |power: f64| BOTTOM - (BOTTOM - TOP) * (power - low) / (high - low);

    let mut svg = String::from(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 860 425\" \
         font-family=\"sans-serif\" font-size=\"12\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n\
         <text x=\"10\" y=\"22\" font-size=\"15\">Speed as a multiple of regex's, for every row, cut off at 100</text>\n\
         <text x=\"455\" y=\"416\" text-anchor=\"middle\">the rows, from the worst to the best</text>\n",
    );
    for power in low as i32..=high as i32 {
        let (y, stroke) = (y(power.into()), if power == 0 { "#444" } else { "#ddd" });
        let label = format!("{:.*}×", power.min(0).unsigned_abs() as usize, 10_f64.powi(power));
        svg += &format!("<path d=\"M{LEFT} {y:.1}H{RIGHT}\" stroke=\"{stroke}\"/>\n");
        svg += &format!("<text x=\"62\" y=\"{:.1}\" text-anchor=\"end\">{label}</text>\n", y + 4.0);
    }
    for percent in (0..=100).step_by(10) {
        let x = LEFT + (RIGHT - LEFT) * f64::from(percent) / 100.0;
        svg += &format!("<text x=\"{x}\" y=\"398\" text-anchor=\"middle\">{percent}%</text>\n");
    }
    let curves = [
        (real, "real patterns on their own jobs", "#2a7ab0", LEFT),
        (hard, "real patterns on inputs made to be hard", "#c8553d", 400.0),
    ];
    for (mut powers, name, colour, x) in curves.into_iter().filter(|curve| !curve.0.is_empty()) {
        powers.sort_by(f64::total_cmp);
        let (count, mut points) = (powers.len(), String::new());
        for (index, &power) in powers.iter().enumerate() {
            let x = LEFT + (RIGHT - LEFT) * index as f64 / (count - 1).max(1) as f64;
            write!(points, "{x:.1},{:.1} ", y(power)).ok()?;
        }
        svg += &format!(
            "<polyline points=\"{points}\" fill=\"none\" stroke=\"{colour}\" stroke-width=\"2\"/>\n\
             <text x=\"{x}\" y=\"46\" fill=\"{colour}\">{name}, {count} rows</text>\n"
        );
    }
    Some(svg + "</svg>\n")
}
