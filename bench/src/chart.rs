//! Tables in, an SVG bar chart of their ratios to one peer out.

use crate::{Table, figure};

const WIDTH: usize = 860;
const LINE: usize = 20;
/// The bars lie between these two abscissas; labels go to their left and figures to their right.
const LEFT: f64 = 330.0;
const RIGHT: f64 = 810.0;
const AHEAD: &str = "#2a7ab0";
const BEHIND: &str = "#c8553d";

/// Draws our speed on each row as a multiple of `peer`'s, on a logarithmic scale.
pub fn chart(tables: &[Table], peer: &str) -> String {
    let ratios = tables.iter().flat_map(Table::rows).filter_map(|row| row.ratio(peer));
    let (low, high) = ratios.fold((-1.0_f64, 1.0_f64), |(low, high), ratio| {
        (low.min(ratio.log2().floor()), high.max(ratio.log2().ceil()))
    });
    let x = |ratio: f64| LEFT + (RIGHT - LEFT) * (ratio.log2() - low) / (high - low);

    let (mut bars, mut y) = (String::new(), 2 * LINE);
    for table in tables.iter().filter(|table| table.peers().contains(&peer)) {
        y += LINE + LINE / 2;
        bars += &text(10.0, y, r#"font-weight="bold""#, table.title());
        for row in table.rows() {
            let Some(ratio) = row.ratio(peer) else { continue };
            y += LINE;
            let (from, to) = (x(ratio.min(1.0)), x(ratio.max(1.0)));
            let (top, width, fill) = (y - 11, to - from, if ratio < 1.0 { BEHIND } else { AHEAD });
            bars += &text(LEFT - 10.0, y, r#"text-anchor="end""#, &row.name.replace('`', ""));
            bars += &format!(
                "<rect x=\"{from:.1}\" y=\"{top}\" width=\"{width:.1}\" height=\"14\" fill=\"{fill}\"/>\n"
            );
            bars += &text(to + 4.0, y, r##"fill="#444""##, &figure(ratio));
        }
    }

    let (top, height) = (2 * LINE + 6, y + LINE);
    let heading = format!("Speed as a multiple of {peer}'s");
    let mut axes = text(10.0, LINE, r#"font-size="15""#, &heading);
    for power in low as i32..=high as i32 {
        let tick = 2_f64.powi(power);
        let (at, stroke) = (x(tick), if power == 0 { "#444" } else { "#ddd" });
        axes += &format!("<path d=\"M{at:.1} {top}V{y}\" stroke=\"{stroke}\"/>\n");
        axes += &text(at, 2 * LINE, r#"text-anchor="middle""#, &format!("{tick}×"));
    }
    format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" viewBox=\"0 0 {WIDTH} {height}\" \
         font-family=\"sans-serif\" font-size=\"12\">\n\
         <rect width=\"100%\" height=\"100%\" fill=\"white\"/>\n{axes}{bars}</svg>\n"
    )
}

fn text(x: f64, y: usize, attributes: &str, content: &str) -> String {
    let content = content.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;");
    format!("<text x=\"{x:.1}\" y=\"{y}\" {attributes}>{content}</text>\n")
}
