//! A diagram or a tree in, a picture for TikZ and its `automata` library out.
//!
//! Each state has a position and each arrow one bend, so the picture is easy to change by hand.

use super::arcs::{Arcs, Hand};
use super::geometry::{Point, along, distance};
use super::layout::Layout;
use super::{LIT, caption, tex, tree_layout};
use crate::diagram::{Arrow, Diagram};
use crate::error::Result;
use crate::page::Tree;

pub const PREAMBLE: &str = "% Needs \\usepackage{tikz} and \\usetikzlibrary{automata}.\n";
/// The units of a diagram in one centimetre.
const CENTIMETRE: f64 = 50.0;
/// The width and the height, in centimetres, of the text on a page of LaTeX's `article`.
const PAGE: Point = [12.0, 17.0];
const SIDES: [(&str, Point); 4] =
    [("above", [0.0, -1.0]), ("below", [0.0, 1.0]), ("right", [1.0, 0.0]), ("left", [-1.0, 0.0])];

pub fn write(diagram: &Diagram) -> Result<String> {
    Ok(PREAMBLE.to_owned() + &picture(diagram)?)
}

pub fn picture(diagram: &Diagram) -> Result<String> {
    let circles = Layout::new(diagram)?.circles;
    let arcs = Arcs::new(diagram, &circles);
    let mut ink = arcs.ink.clone();
    ink.extend(
        circles.iter().flat_map(|own| SIDES.map(|(_, side)| along(own.centre, side, own.radius))),
    );
    // A loop or the start's arrow takes the side of its state that has the most room.
    let mut free_side = |state: usize, order: [usize; 4]| {
        let spot =
            |side: usize| along(circles[state].centre, SIDES[side].1, circles[state].radius + 28.0);
        let room =
            |side: usize| ink.iter().map(|&point| distance(point, spot(side))).fold(24.0, f64::min);
        let side =
            order.into_iter().rev().max_by(|&a, &b| room(a).total_cmp(&room(b))).unwrap_or(0);
        ink.extend([spot(side), along(spot(side), SIDES[side].1, 16.0)]);
        SIDES[side].0
    };
    let start = match free_side(diagram.start, [3, 0, 1, 2]) {
        "left" => ", initial".to_owned(),
        side => format!(", initial {side}"),
    };
    let mut edges = String::new();
    for (Arrow { from, to, label }, arc) in diagram.arrows.iter().zip(&arcs.arcs) {
        let shape = match arc.bend {
            _ if from == to => format!("[loop {}]", free_side(*from, [0, 1, 2, 3])),
            0 => String::new(),
            bend => format!("[bend {}={}]", if bend > 0 { "left" } else { "right" }, bend.abs()),
        };
        let options = [
            (arc.hand == Hand::Right).then(|| "swap".to_owned()),
            (arc.share != 0.5).then(|| format!("pos={}", arc.share)),
        ];
        let options = options.into_iter().flatten().collect::<Vec<_>>().join(", ");
        let options = if options.is_empty() { options } else { format!("[{options}]") };
        let label = if diagram.has_expressions { tex::formula(label) } else { tex::label(label) };
        edges += &format!("\n    (s{from}) edge{shape} node{options} {{${label}$}} (s{to})");
    }
    // TikZ lets a loop grow with its state, which would take more than the room kept for it.
    let mut text = opening(
        "->, >=stealth, auto, initial text=, accepting/.append style={double distance=1.2pt},\n    \
         every loop/.append style={max distance=8mm}",
        &ink,
    );
    let names = tex::names(&diagram.nodes.iter().map(|node| node.name.clone()).collect::<Vec<_>>());
    for (place, (node, circle)) in diagram.nodes.iter().zip(&circles).enumerate() {
        let mut options = format!("state{}", if place == diagram.start { &start } else { "" });
        options += if node.accepting { ", accepting" } else { "" };
        options += if node.lit { ", fill=lit" } else { "" };
        let mut label = format!("${}$", names[place]);
        if let lines @ [_, _, ..] = &caption(node)[..] {
            options += ", align=center";
            label = broken(&names[place], lines);
        }
        text += &format!(
            "  \\node[{options}] (s{place}) at {} {{{label}}};\n",
            coordinates(circle.centre)
        );
    }
    if diagram.nodes.iter().any(|node| node.lit) {
        text.insert_str(
            0,
            &format!("\\definecolor{{lit}}{{HTML}}{{{}}}\n", LIT[1..].to_uppercase()),
        );
    }
    text += &if edges.is_empty() { edges } else { format!("  \\path{edges};\n") };
    Ok(text + "\\end{tikzpicture}\n")
}

/// A long `name` in as many `lines` as its caption has, each of which ends after a comma.
fn broken(name: &str, lines: &[String]) -> String {
    if name.contains(r"\texttt") {
        return format!("${name}$");
    }
    let mut parts = name.split_inclusive(',');
    let line = |line: &String| {
        format!(
            "${}$",
            parts.by_ref().take(line.trim_end().split_inclusive(',').count()).collect::<String>()
        )
    };
    lines.iter().map(line).collect::<Vec<_>>().join(r"\\")
}

pub fn tree(tree: &Tree) -> String {
    let centres = tree_layout::centres(tree);
    let mut text = opening("inner sep=2pt", &centres);
    for (node, ((_, label), parent)) in tree.0.iter().zip(tree.parents()).enumerate() {
        let edge = parent.map(|parent| format!(" edge (n{parent})")).unwrap_or_default();
        text += &format!(
            "  \\node (n{node}) at {} {{{}}}{edge};\n",
            coordinates(centres[node]),
            tex::inline(label)
        );
    }
    text + "\\end{tikzpicture}\n"
}

/// The first line of a picture that covers `points`, which is scaled down if it would leave the page.
fn opening(options: &str, points: &[Point]) -> String {
    let fit = |axis: usize| {
        let values = || points.iter().map(|point| point[axis]);
        let extent = values().fold(f64::MIN, f64::max) - values().fold(f64::MAX, f64::min);
        PAGE[axis] * CENTIMETRE / (extent + CENTIMETRE)
    };
    let scale = (fit(0).min(fit(1)) * 100.0).floor().max(1.0) / 100.0;
    let scale =
        if scale < 1.0 { format!(", scale={scale}, transform shape") } else { String::new() };
    format!("\\begin{{tikzpicture}}[{options}{scale}]\n")
}

fn coordinates([x, y]: Point) -> String {
    let [x, y] = [x, -y].map(|value| (value / CENTIMETRE * 100.0).round() / 100.0 + 0.0);
    format!("({x}, {y})")
}
