//! A machine in, a state diagram in SVG out. Or panels in, one picture of their text and drawings out.

use super::geometry::{Bend, Point, along, between, direction, side};
pub use super::layout::Care;
use super::layout::Layout;
use super::metrics::{FONT_SIZE, LOOP_HEIGHT, text_width};
use super::route::{Circle, Route};
use super::subscript::{Part, parts};
use super::{LIT, caption, text, tree_layout, xml};
use crate::diagram::{Diagram, Node};
use crate::error::Result;
use crate::page::{Block, Panel, Span, Text, Tree};
use crate::spelling::visible;

const HEAD_LENGTH: f64 = 10.0;
const START_LENGTH: f64 = 32.0;
const MARGIN: f64 = 12.0;
/// A label this far from other ink is plainly its own arrow's.
const CLEAR: f64 = 9.0;
/// The most bends of one arrow beside which its label is tried.
const BENDS_TRIED: usize = 5;
const FONT: &str = "font-family=\"'Times New Roman', Times, serif\"";
/// The font of tables, whose columns line up only if all its letters are equally wide.
const FIXED_FONT: &str = "font-family=\"'DejaVu Sans Mono', Menlo, Consolas, monospace\"";
const FIXED_SIZE: f64 = 13.0;

pub fn write(diagram: impl Into<Diagram>) -> Result<String> {
    with(&diagram.into(), Care::Tidy)
}

pub fn with(diagram: &Diagram, care: Care) -> Result<String> {
    Ok(draw(diagram, care)?.finish().0)
}

/// One picture of all the `panels`, one below another.
pub fn stack(panels: &[Panel]) -> Result<String> {
    let mut page = Stack::default();
    for Panel { title, blocks, diagram } in panels {
        if !title.0.is_empty() {
            page.height += FONT_SIZE;
            page.line(&title.to_string(), FONT, FONT_SIZE);
        }
        for block in blocks {
            match block {
                Block::Tree(own) => page.picture(tree(own)),
                _ => text::blocks([block])?
                    .lines()
                    .for_each(|line| page.line(line, FIXED_FONT, FIXED_SIZE)),
            }
        }
        if let Some(diagram) = diagram {
            page.picture(draw(diagram, Care::Tidy)?);
        }
    }
    let Stack { body, width, height } = Stack { height: page.height + MARGIN, ..page };
    let size = format!("width=\"{width}\" height=\"{height}\"");
    Ok(format!(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" {size} viewBox=\"0 0 {width} {height}\">\n\
         <rect {size} fill=\"white\"/>\n{body}</svg>\n"
    ))
}

#[derive(Default)]
struct Stack {
    body: String,
    width: f64,
    height: f64,
}

impl Stack {
    fn line(&mut self, line: &str, font: &str, size: f64) {
        self.height += size + 4.0;
        let (y, text) = (self.height, xml(line));
        self.body += &format!(
            "<text x=\"{MARGIN}\" y=\"{y}\" {font} font-size=\"{size}\" xml:space=\"preserve\">{text}</text>\n"
        );
        self.width = self.width.max(text_width(line).ceil() + 2.0 * MARGIN);
    }

    fn picture(&mut self, canvas: Canvas) {
        let (picture, [width, height]) = canvas.finish();
        let top = self.height + FONT_SIZE / 2.0;
        self.body += &format!("<g transform=\"translate(0,{top})\">\n{picture}</g>\n");
        (self.width, self.height) = (self.width.max(width), top + height);
    }
}

fn tree(tree: &Tree) -> Canvas {
    let (centres, mut canvas) = (tree_layout::centres(tree), Canvas::default());
    for (((_, label), &[x, y]), parent) in tree.0.iter().zip(&centres).zip(tree.parents()) {
        let markup = |span: &Span| match span {
            Span::Name(name) => subscripted(&visible(name)),
            _ => xml(&Text(vec![span.clone()]).to_string()),
        };
        canvas.text([x, y], &label.to_string(), &label.0.iter().map(markup).collect::<String>());
        if let Some([from_x, from_y]) = parent.map(|parent| centres[parent]) {
            let (from, to) = (pair([from_x, from_y + MARGIN]), pair([x, y - MARGIN]));
            canvas.lines += &format!("<path d=\"M{from} L{to}\"/>\n");
        }
    }
    canvas
}

fn draw(diagram: &Diagram, care: Care) -> Result<Canvas> {
    let Layout { circles, routes, .. } = Layout::with(diagram, care)?;
    let mut canvas = Canvas::default();
    for (state, circle) in diagram.nodes.iter().zip(&circles) {
        canvas.state(state, circle);
    }
    let tip = rim(&circles[diagram.start], [-1.0, 0.0]);
    let tail = along(tip, [-1.0, 0.0], START_LENGTH);
    canvas.arrow(tail, &[between(tail, tip, 0.5)], tip);
    let mut labelled = Vec::new();
    for Route { arrow, via, label } in &routes {
        let (from, to) = (&circles[arrow.from], &circles[arrow.to]);
        if let (Some(&first), Some(&last)) = (via.first(), via.last()) {
            let tail = rim(from, direction(from.centre, first));
            let bends = canvas.arrow(tail, via, rim(to, direction(to.centre, last)));
            labelled.push((bends, *label, &arrow.label));
        } else {
            canvas.own_loop(from, &arrow.label);
        }
    }
    labelled.into_iter().for_each(|(bends, room, label)| canvas.label(&bends, room, label));
    Ok(canvas)
}

/// The elements, by the way that they are painted.
#[derive(Default)]
struct Canvas {
    lines: String,
    heads: String,
    texts: String,
    /// Points all over what is drawn, for the frame to hold and for labels to avoid.
    ink: Vec<Point>,
}

impl Canvas {
    fn state(&mut self, state: &Node, &Circle { centre: [x, y], radius }: &Circle) {
        for r in std::iter::once(radius).chain(state.accepting.then_some(radius - 4.0)) {
            let fill = if state.lit { format!(" fill=\"{LIT}\"") } else { String::new() };
            self.lines += &format!("<circle cx=\"{x:.1}\" cy=\"{y:.1}\" r=\"{r:.1}\"{fill}/>\n");
        }
        let angles = (0..32).map(|step| f64::from(step) * std::f64::consts::TAU / 32.0);
        self.ink.extend(angles.map(|angle| along([x, y], angle.sin_cos().into(), radius)));
        let lines = caption(state);
        let top = y - FONT_SIZE * (lines.len() as f64 - 1.0) / 2.0;
        for (index, line) in lines.iter().enumerate() {
            self.text([x, top + FONT_SIZE * index as f64], line, &subscripted(line));
        }
    }

    /// Writes `label` beside its arrow, where it is clearest of other ink. The layout has left room
    /// for it at `bends[room]`.
    fn label(&mut self, bends: &[Bend], room: usize, label: &str) {
        let half = [text_width(label) / 2.0, FONT_SIZE / 2.0];
        let gap =
            |a: Point, b: Point| ((a[0] - b[0]).abs() - half[0]).max((a[1] - b[1]).abs() - half[1]);
        let own: Vec<_> = bends.iter().copied().flat_map(samples).collect();
        let mut nearest: Vec<_> = (0..bends.len()).collect();
        nearest.sort_by_key(|index| index.abs_diff(room));
        let mut best = (f64::MIN, bends[room].control);
        for bend in nearest.into_iter().take(BENDS_TRIED).map(|index| bends[index]) {
            let is_near =
                |point: &&Point| gap(**point, bend.control) < 150.0 && !own.contains(point);
            let near: Vec<_> = self.ink.iter().filter(is_near).collect();
            for place in places(bend, half) {
                let clearance = near.iter().map(|&&ink| gap(ink, place)).fold(CLEAR, f64::min);
                // A wide label beside a curve can be cut by its own arrow.
                let cut = own.iter().map(|&ink| gap(ink, place)).fold(0.0, f64::min);
                let score = if cut < 0.0 { clearance.min(0.0) + cut } else { clearance };
                if score > best.0 {
                    best = (score, place);
                }
            }
            if best.0 >= CLEAR {
                break;
            }
        }
        self.text(best.1, label, &xml(label));
    }

    fn own_loop(&mut self, circle: &Circle, label: &str) {
        let [x, y] = circle.centre;
        let (across, top) = (9.0 / circle.radius, y - circle.radius - LOOP_HEIGHT);
        let foot = |side: f64| rim(circle, [side * across, -(1.0 - across * across).sqrt()]);
        self.arrow(foot(-1.0), &[[x - 21.0, top], [x + 21.0, top]], foot(1.0));
        self.text([x, top - FONT_SIZE * 0.65], label, &xml(label));
    }

    /// A smooth curve that is pulled towards each point of `via`, and ends in a head at `tip`.
    fn arrow(&mut self, tail: Point, via: &[Point], tip: Point) -> Vec<Bend> {
        let [dx, dy] = direction(tip, *via.last().unwrap_or(&tail));
        let base = along(tip, [dx, dy], HEAD_LENGTH);
        let neck = along(tip, [dx, dy], HEAD_LENGTH * 0.75);
        let bends = Bend::chain(tail, via, neck);
        let mut path = format!("M{}", pair(tail));
        for &bend in &bends {
            path += &format!(" Q{} {}", pair(bend.control), pair(bend.end));
            self.ink.extend(samples(bend));
        }
        self.lines += &format!("<path d=\"{path}\"/>\n");
        let barb = |offset| along(base, [-dy, dx], offset);
        let corners = [tip, barb(4.0), neck, barb(-4.0)].map(pair).join(" ");
        self.heads += &format!("<polygon points=\"{corners}\"/>\n");
        bends
    }

    fn text(&mut self, [x, y]: Point, plain: &str, markup: &str) {
        let baseline = y + FONT_SIZE * 0.3;
        self.texts += &format!("<text x=\"{x:.1}\" y=\"{baseline:.1}\">{markup}</text>\n");
        let (width, up) = (text_width(plain), FONT_SIZE / 2.0);
        let steps = (width / CLEAR).ceil().max(8.0);
        let across = (0..=steps as u32).map(|step| x + width * (f64::from(step) / steps - 0.5));
        self.ink.extend(across.flat_map(|x| [[x, y - up], [x, y + up]]));
    }

    /// The picture, and its width and height.
    fn finish(self) -> (String, [f64; 2]) {
        let Self { lines, heads, texts, ink } = self;
        let [[left, width], [top, height]] = [0, 1].map(|axis| {
            let values = || ink.iter().map(|point| point[axis]);
            let least = (values().fold(f64::MAX, f64::min) - MARGIN).floor();
            [least, (values().fold(f64::MIN, f64::max) + MARGIN).ceil() - least]
        });
        let size = format!("width=\"{width}\" height=\"{height}\"");
        let picture = format!(
            r#"<svg xmlns="http://www.w3.org/2000/svg" {size} viewBox="{left} {top} {width} {height}">
<rect x="{left}" y="{top}" {size} fill="white"/>
<g fill="none" stroke="black" stroke-width="1.2">
{lines}</g>
<g fill="black">
{heads}</g>
<g {FONT} font-size="{FONT_SIZE}" text-anchor="middle">
{texts}</g>
</svg>
"#
        );
        (picture, [width, height])
    }
}

/// The centres for a label of `half` this size beside `bend`. The place that is liked best comes
/// first, and is at the middle: outside a curve, and above a straight line.
fn places(bend: Bend, half: Point) -> impl Iterator<Item = Point> {
    let chord = direction(bend.start, bend.end);
    let bulge = side([bend.start, along(bend.start, chord, 1.0)], bend.control);
    let outside = if bulge.abs() > 4.0 { bulge.signum() } else { -chord[0].signum() };
    let place = move |share: f64, hand: f64| {
        let (point, [dx, dy]) = bend.at(share);
        along(point, [-dy * hand, dx * hand], half[0] * dy.abs() + half[1] * dx.abs() + 3.0)
    };
    [0.5, 0.35, 0.65, 0.2, 0.8]
        .into_iter()
        .flat_map(move |share| [place(share, outside), place(share, -outside)])
}

/// Sets a name such as `q12` or `{q_0,q_1}` as a textbook does.
fn subscripted(name: &str) -> String {
    let (parts, mut markup) = (parts(name), String::new());
    for (place, part) in parts.iter().enumerate() {
        let is_lowered = |place: Option<usize>| {
            matches!(place.and_then(|at| parts.get(at)), Some(Part::Subscript(_)))
        };
        let rise = if is_lowered(place.checked_sub(1)) { " dy=\"-4\"" } else { "" };
        markup += &match part {
            Part::Subscript(index) => format!(r#"<tspan dy="4" font-size="11">{index}</tspan>"#),
            Part::Letters(letter) if is_lowered(Some(place + 1)) => {
                format!(r#"<tspan{rise} font-style="italic">{letter}</tspan>"#)
            }
            Part::Letters(text) | Part::Other(text) if rise.is_empty() => xml(text),
            Part::Letters(text) | Part::Other(text) => {
                format!("<tspan{rise}>{}</tspan>", xml(text))
            }
        };
    }
    markup
}

fn samples(bend: Bend) -> impl Iterator<Item = Point> {
    (0..=16).map(move |step| bend.at(f64::from(step) / 16.0).0)
}

fn rim(circle: &Circle, direction: Point) -> Point {
    along(circle.centre, direction, circle.radius)
}

fn pair([x, y]: Point) -> String {
    format!("{x:.1},{y:.1}")
}
