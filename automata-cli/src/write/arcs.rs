//! Circles whose places are settled in; for each arrow, how far it bends and where its label is, out.
//!
//! The arrows are drawn one by one, shortest first, and each takes the bend that touches the least of
//! what is there already. A bend is that of TikZ: a cubic curve that leaves and arrives at that angle.

use std::collections::HashSet;

use super::geometry::{Point, along, between, direction, distance};
use super::metrics::{FONT_SIZE, LOOP_HEIGHT, text_width};
use super::route::Circle;
use crate::diagram::{Arrow, Diagram};

/// In degrees, to the left of the way. The first that is as good as any other is taken.
const BENDS: [i32; 13] = [0, 15, -15, 30, -30, 45, -45, 60, -60, 75, -75, 90, -90];
/// How far TikZ puts a control point from its end, as a share of the distance between the ends.
const REACH: f64 = 0.3915;
/// The side of a square that counts as inked if any line passes through it.
const CELL: f64 = 10.0;
/// The most points of one curve that are looked at.
const SAMPLES: f64 = 120.0;
/// What it costs for one such point to touch a circle, an earlier arrow, and the room for a loop.
const COSTS: [f64; 3] = [100.0, 2.0, 1.0];

/// A side of an arrow, as one sees it who goes along it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hand {
    Left,
    Right,
}

#[derive(Clone, Copy)]
pub struct Arc {
    pub bend: i32,
    /// The label is on this side, at this share of the way.
    pub hand: Hand,
    pub share: f64,
}

pub struct Arcs {
    /// One for each arrow. That of a loop means nothing.
    pub arcs: Vec<Arc>,
    /// Points along all the arrows, and the centres of their labels.
    pub ink: Vec<Point>,
}

/// The ends and the control points of a curve between two circles.
pub fn curve(from: &Circle, to: &Circle, bend: i32) -> [Point; 4] {
    let (sin, cos) = f64::from(bend).to_radians().sin_cos();
    let [dx, dy] = direction(from.centre, to.centre);
    let (out, back) =
        ([dx * cos + dy * sin, dy * cos - dx * sin], [dy * sin - dx * cos, -dy * cos - dx * sin]);
    let (start, end) = (along(from.centre, out, from.radius), along(to.centre, back, to.radius));
    let reach = REACH * distance(start, end);
    [start, along(start, out, reach), along(end, back, reach), end]
}

/// The point at `share` of the way, and the direction there.
fn at(curve: [Point; 4], share: f64) -> (Point, Point) {
    let [a, b, c] = [0, 1, 2].map(|first| between(curve[first], curve[first + 1], share));
    let (a, b) = (between(a, b, share), between(b, c, share));
    (between(a, b, share), direction(a, b))
}

fn samples(curve: [Point; 4]) -> impl Iterator<Item = Point> {
    let count = (distance(curve[0], curve[3]) * 1.3 / CELL).clamp(8.0, SAMPLES) as u32;
    (1..count).map(move |step| at(curve, f64::from(step) / f64::from(count)).0)
}

fn cell([x, y]: Point) -> [i32; 2] {
    [x, y].map(|value| (value / CELL).round() as i32)
}

fn touches(circle: &Circle, [x, y]: Point, berth: f64) -> bool {
    let (dx, dy, reach) = (x - circle.centre[0], y - circle.centre[1], circle.radius + berth);
    dx * dx + dy * dy < reach * reach
}

impl Arcs {
    pub fn new(diagram: &Diagram, circles: &[Circle]) -> Self {
        let arrows = &diagram.arrows;
        let above = |own: &Circle| Circle {
            centre: along(own.centre, [0.0, -1.0], own.radius + LOOP_HEIGHT * 0.8),
            radius: 18.0,
        };
        let loops: Vec<_> = arrows
            .iter()
            .filter(|own| own.from == own.to)
            .map(|own| above(&circles[own.from]))
            .collect();
        let mut order: Vec<_> =
            (0..arrows.len()).filter(|&place| arrows[place].from != arrows[place].to).collect();
        let length = |place: usize| {
            distance(circles[arrows[place].from].centre, circles[arrows[place].to].centre)
        };
        order.sort_by(|&a, &b| length(a).total_cmp(&length(b)));
        let mut all = Self {
            arcs: vec![Arc { bend: 0, hand: Hand::Left, share: 0.5 }; arrows.len()],
            ink: Vec::new(),
        };
        let mut inked = HashSet::new();
        let shape = |place: usize, bend| {
            curve(&circles[arrows[place].from], &circles[arrows[place].to], bend)
        };
        for &place in &order {
            let Arrow { from, to, .. } = arrows[place];
            let has_opposite = arrows.iter().any(|other| (other.from, other.to) == (to, from));
            let point_cost = |point: Point| {
                let mut others =
                    circles.iter().enumerate().filter(|(state, _)| *state != from && *state != to);
                let hits = [
                    others.any(|(_, own)| touches(own, point, 9.0)),
                    inked.contains(&cell(point)),
                    loops.iter().any(|own| touches(own, point, 0.0)),
                ];
                hits.into_iter()
                    .zip(COSTS)
                    .filter(|(hit, _)| *hit)
                    .map(|(_, cost)| cost)
                    .sum::<f64>()
            };
            let mut best = (f64::MAX, 0);
            for bend in BENDS.into_iter().filter(|&bend| bend != 0 || !has_opposite) {
                let own = f64::from(bend.abs()) / 10.0;
                let cost = if own < best.0 {
                    own + samples(shape(place, bend)).map(point_cost).sum::<f64>()
                } else {
                    own
                };
                best = if cost < best.0 { (cost, bend) } else { best };
            }
            all.arcs[place].bend = best.1;
            all.ink.extend(samples(shape(place, best.1)));
            inked.extend(samples(shape(place, best.1)).map(cell));
        }
        for &place in &order {
            let (arc, half) = (
                &mut all.arcs[place],
                [text_width(&arrows[place].label).min(200.0) / 2.0, FONT_SIZE / 2.0],
            );
            let curve = shape(place, arc.bend);
            let centre = |(share, hand): (f64, Hand)| {
                let (point, [dx, dy]) = at(curve, share);
                let side = if hand == Hand::Left { [dy, -dx] } else { [-dy, dx] };
                along(point, side, half[0] * dy.abs() + half[1] * dx.abs() + 8.0)
            };
            let cells = |[x, y]: Point| {
                let ([left, top], [right, bottom]) =
                    (cell([x - half[0], y - half[1]]), cell([x + half[0], y + half[1]]));
                (left..=right).flat_map(move |x| (top..=bottom).map(move |y| [x, y]))
            };
            let own: HashSet<_> = samples(curve).map(cell).collect();
            let is_outer_left =
                if arc.bend == 0 { curve[0][0] <= curve[3][0] } else { arc.bend > 0 };
            let hands =
                if is_outer_left { [Hand::Left, Hand::Right] } else { [Hand::Right, Hand::Left] };
            let places = hands
                .into_iter()
                .flat_map(|hand| [0.5, 0.35, 0.65, 0.2, 0.8].map(|share| (share, hand)));
            let clashes = |&place: &(f64, Hand)| {
                let covered = cells(centre(place))
                    .filter(|cell| inked.contains(cell) && !own.contains(cell))
                    .count();
                covered
                    + 4 * circles
                        .iter()
                        .chain(&loops)
                        .filter(|circle| touches(circle, centre(place), half[1]))
                        .count()
            };
            (arc.share, arc.hand) = places.min_by_key(clashes).unwrap_or((0.5, Hand::Left));
            inked.extend(cells(centre((arc.share, arc.hand))));
            all.ink.push(centre((arc.share, arc.hand)));
        }
        all
    }
}
