//! A machine in, the places of its circles, arrows and labels out, from left to right.
//!
//! A layered layout depends much on the order of its input, so several orders are tried, and the
//! tidiest result is kept. That takes a while, so a quick sketch can be had first. Positions that an
//! author gave are kept in both.

use dagre::graph::{Graph, GraphOptions};
use dagre::layout::types::LabelPos;
use dagre::{EdgeLabel, LayoutOptions, NodeLabel, RankDir};

use super::arcs::{Arc, Arcs, curve};
use super::geometry::{Point, between};
use super::metrics::{FONT_SIZE, LOOP_HEIGHT, text_width};
use super::route::{Circle, Route};
use super::untangle::{crossings, untangle};
use super::{caption, placing};
use crate::diagram::{Arrow, Diagram, Node};
use crate::error::{Error, Result};

/// Attempts times the square of the arrows, which is about how their time grows.
const EFFORT: usize = 8_000;
/// The length of arrow that is worth one crossing fewer.
const CROSSING: f64 = 300.0;

/// How hard a layout is worked on.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Care {
    Sketch,
    Tidy,
}

pub struct Layout {
    pub circles: Vec<Circle>,
    pub routes: Vec<Route>,
    /// How often an arrow had to be led round a state.
    detours: usize,
}

fn radius(node: &Node) -> f64 {
    let lines = caption(node);
    let width = lines.iter().map(|line| text_width(line)).fold(0.0, f64::max);
    (width.hypot(FONT_SIZE * lines.len() as f64) / 2.0 + 5.0).max(22.0)
}

impl Layout {
    pub fn new(diagram: &Diagram) -> Result<Self> {
        Self::with(diagram, Care::Tidy)
    }

    pub fn with(diagram: &Diagram, care: Care) -> Result<Self> {
        let arrows = &diagram.arrows;
        if !diagram.is_drawable() {
            let (states, arrows) = (diagram.nodes.len(), arrows.len());
            return Err(Error::new(format!(
                "{states} states and {arrows} arrows pass the limit for a drawing, \
                 which is {} and {}",
                Diagram::MOST_STATES,
                Diagram::MOST_ARROWS
            ))
            .help("use `--format table`, or `--format dot` and Graphviz"));
        }
        let radii: Vec<_> = diagram.nodes.iter().map(radius).collect();
        let sketched = || (care == Care::Sketch).then(|| placing::in_layers(diagram, &radii));
        if let Some(centres) = placing::as_drawn(diagram, &radii).or_else(sketched) {
            return Ok(Self::around(
                diagram,
                centres
                    .into_iter()
                    .zip(radii)
                    .map(|(centre, radius)| Circle { centre, radius })
                    .collect(),
            ));
        }
        let orders = [flow_order(diagram), breadth_order(diagram)];
        let attempts =
            (EFFORT / arrows.len().max(1).pow(2)).clamp(1, 2 * arrows.len().clamp(1, 12));
        let attempt =
            |seed: usize| Self::attempt(shuffled(arrows, seed / 2), &radii, &orders[seed % 2]);
        let scored = (0..attempts).filter_map(attempt).map(|layout| (layout.untidiness(), layout));
        let best = scored.min_by(|a, b| a.0.total_cmp(&b.0)).map(|(_, layout)| layout);
        best.ok_or_else(|| Error::new("the layout failed").help("use `--format dot`"))
    }

    /// Bends the arrows round `circles`, which stay where they are.
    fn around(diagram: &Diagram, circles: Vec<Circle>) -> Self {
        let route = |(arrow, Arc { bend, .. }): (&Arrow, Arc)| {
            // A route passes closer to its points than a cubic curve does to its controls.
            let [start, first, second, end] = curve(&circles[arrow.from], &circles[arrow.to], bend);
            let (first, second) = (between(start, first, 0.75), between(end, second, 0.75));
            let via = if arrow.from == arrow.to {
                Vec::new()
            } else {
                vec![first, between(first, second, 0.5), second]
            };
            Route { arrow: arrow.clone(), via, label: 1 }
        };
        let routes =
            diagram.arrows.iter().zip(Arcs::new(diagram, &circles).arcs).map(route).collect();
        Self { circles, routes, detours: 0 }
    }

    /// Lays each arrow out from the end that is earlier in `order`.
    fn attempt(arrows: Vec<Arrow>, radii: &[f64], order: &[usize]) -> Option<Self> {
        let mut graph = graph(&arrows, radii, order);
        let options = LayoutOptions {
            rankdir: RankDir::LR,
            nodesep: 26.0,
            edgesep: 16.0,
            ranksep: 56.0,
            marginx: 50.0,
            marginy: 30.0,
            ..LayoutOptions::default()
        };
        dagre::layout(&mut graph, Some(options));

        let circle = |(state, &radius): (usize, &f64)| {
            let node = graph.node(&state.to_string())?;
            Some(Circle { centre: [node.x?, node.y?], radius })
        };
        let mut layout = Self {
            detours: 0,
            circles: radii.iter().enumerate().map(circle).collect::<Option<_>>()?,
            routes: arrows.into_iter().map(|a| route(&graph, a, order)).collect::<Option<_>>()?,
        };
        let mut paths = layout.paths();
        untangle(&mut paths);
        for (route, path) in
            layout.routes.iter_mut().filter(|route| !route.via.is_empty()).zip(paths)
        {
            route.via = path[1..path.len() - 1].to_vec();
        }
        for route in layout.routes.iter_mut().filter(|route| !route.via.is_empty()) {
            layout.detours += route.avoid(&layout.circles);
        }
        Some(layout)
    }

    /// The points of each arrow but the loops, from centre to centre.
    fn paths(&self) -> Vec<Vec<Point>> {
        let path = |Route { arrow, via, .. }: &Route| {
            [&[self.circles[arrow.from].centre], &via[..], &[self.circles[arrow.to].centre]]
                .concat()
        };
        self.routes.iter().filter(|route| !route.via.is_empty()).map(path).collect()
    }

    /// The length of the arrows, with steep parts counted double and a penalty for each crossing.
    fn untidiness(&self) -> f64 {
        let paths = self.paths();
        let cost = |(index, path): (usize, &Vec<Point>)| {
            let length =
                |ends: &[Point]| (ends[1][0] - ends[0][0]).hypot(2.0 * (ends[1][1] - ends[0][1]));
            let crossings: usize = paths[..index].iter().map(|other| crossings(path, other)).sum();
            path.windows(2).map(length).sum::<f64>() + CROSSING * crossings as f64
        };
        paths.iter().enumerate().map(cost).sum::<f64>() + CROSSING * self.detours as f64
    }
}

/// The same shuffle for the same seed, so that a diagram never changes between runs.
fn shuffled(arrows: &[Arrow], seed: usize) -> Vec<Arrow> {
    let mut keyed: Vec<_> = (1u64..).zip(arrows).collect();
    let factor = (seed as u64).wrapping_mul(0x9E37_79B9_7F4A_7C15);
    keyed.sort_by_key(|(place, _)| (place * place).wrapping_mul(factor));
    keyed.into_iter().map(|(_, arrow)| arrow.clone()).collect()
}

/// Each state's place in reverse postorder, where only an arrow that closes a loop points back.
/// Unreachable states come last.
fn flow_order(diagram: &Diagram) -> Vec<usize> {
    fn visit(diagram: &Diagram, state: usize, places: &mut [usize], next: &mut usize) {
        places[state] = 0;
        for to in targets(diagram, state) {
            if places[to] == usize::MAX {
                visit(diagram, to, places, next);
            }
        }
        *next -= 1;
        places[state] = *next;
    }
    let mut places = vec![usize::MAX; diagram.nodes.len()];
    visit(diagram, diagram.start, &mut places, &mut diagram.nodes.len());
    places
}

/// Each state's place in a breadth-first walk. Unreachable states come last.
fn breadth_order(diagram: &Diagram) -> Vec<usize> {
    let mut places = vec![usize::MAX; diagram.nodes.len()];
    let (mut walk, mut done) = (vec![diagram.start], 0);
    while let Some(&state) = walk.get(done) {
        if places[state] == usize::MAX {
            places[state] = done;
            walk.extend(targets(diagram, state));
        }
        done += 1;
    }
    places
}

fn targets(diagram: &Diagram, state: usize) -> impl Iterator<Item = usize> {
    diagram.arrows.iter().filter(move |arrow| arrow.from == state).map(|arrow| arrow.to)
}

/// The earlier end of `arrow`, the later end, and a name that tells it from its opposite.
fn key(arrow: &Arrow, order: &[usize]) -> [String; 3] {
    let mut ends = [arrow.from, arrow.to];
    ends.sort_by_key(|&state| (order[state], state));
    [ends[0], ends[1], arrow.from].map(|state| state.to_string())
}

fn graph(arrows: &[Arrow], radii: &[f64], order: &[usize]) -> Graph<NodeLabel, EdgeLabel> {
    let mut graph =
        Graph::with_options(GraphOptions { directed: true, multigraph: true, compound: true });
    for (state, radius) in radii.iter().enumerate() {
        let (mut width, mut height) = (2.0 * radius, 2.0 * radius);
        // A loop is drawn within its state's box.
        if let Some(own) = arrows.iter().find(|arrow| arrow.from == state && arrow.to == state) {
            width = width.max(text_width(&own.label) - 20.0);
            height += 2.0 * (LOOP_HEIGHT + FONT_SIZE / 2.0);
        }
        graph
            .set_node(state.to_string(), Some(NodeLabel { width, height, ..NodeLabel::default() }));
    }
    for arrow in arrows.iter().filter(|arrow| arrow.from != arrow.to) {
        let [left, right, name] = key(arrow, order);
        let label = EdgeLabel {
            width: text_width(&arrow.label),
            height: FONT_SIZE + 8.0,
            labelpos: LabelPos::Center,
            ..EdgeLabel::default()
        };
        graph.set_edge(left, right, Some(label), Some(&name));
    }
    graph
}

fn route(graph: &Graph<NodeLabel, EdgeLabel>, arrow: Arrow, order: &[usize]) -> Option<Route> {
    if arrow.from == arrow.to {
        return Some(Route { arrow, via: Vec::new(), label: 0 });
    }
    let [left, right, name] = key(&arrow, order);
    let edge = graph.edge(&left, &right, Some(&name))?;
    // The first and last points are on the states' boxes, not their circles.
    let inner = edge.points.get(1..edge.points.len().checked_sub(1)?)?;
    let mut via: Vec<_> = inner.iter().map(|point| [point.x, point.y]).collect();
    if left != name {
        via.reverse();
    }
    let room = edge.x?;
    let gap = |index: usize| (via[index][0] - room).abs();
    let label = (0..via.len()).min_by(|&a, &b| gap(a).total_cmp(&gap(b)))?;
    Some(Route { arrow, via, label })
}
