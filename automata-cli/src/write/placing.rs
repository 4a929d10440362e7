//! A diagram and the radii of its states in, their centres out, without a search for a tidy order.

use super::geometry::{Point, along, distance};
use crate::diagram::Diagram;

/// The least gap between two circles, and the usual one between two layers.
const GAP: f64 = 24.0;
const LAYER_GAP: f64 = 70.0;
/// The most that an author's drawing is enlarged to part its circles, and the widest that it may be.
const STRETCH_LIMIT: f64 = 5.0;
const EXTENT_LIMIT: f64 = 20_000.0;

/// The author's positions. A state that has none gets a free place near its neighbours. `None` if
/// there are no positions, or if they are of no use, as when all are the same.
pub fn as_drawn(diagram: &Diagram, radii: &[f64]) -> Option<Vec<Point>> {
    let known: Vec<_> = diagram
        .nodes
        .iter()
        .enumerate()
        .filter_map(|(state, node)| Some((state, node.position?)))
        .collect();
    let mut stretch = 1.0_f64;
    for (place, &(a, one)) in known.iter().enumerate() {
        for &(b, other) in &known[..place] {
            stretch = stretch.max((radii[a] + radii[b] + GAP) / distance(one, other));
        }
    }
    let is_near = known
        .iter()
        .all(|(_, point)| distance(*point, [0.0; 2]) * stretch.min(STRETCH_LIMIT) <= EXTENT_LIMIT);
    if known.len() < radii.len().min(2) || stretch > STRETCH_LIMIT || !is_near {
        return None;
    }
    let mut centres: Vec<_> = diagram
        .nodes
        .iter()
        .map(|node| node.position.map(|own| own.map(|value| value * stretch)))
        .collect();
    for state in 0..radii.len() {
        if centres[state].is_some() {
            continue;
        }
        let ends = diagram.arrows.iter().filter(|arrow| arrow.from == state || arrow.to == state);
        let neighbours: Vec<_> =
            ends.filter_map(|arrow| centres[arrow.from + arrow.to - state]).collect();
        let mean = [0, 1].map(|axis| {
            neighbours.iter().map(|own| own[axis]).sum::<f64>() / neighbours.len().max(1) as f64
        });
        let is_free = |&point: &Point| {
            centres.iter().zip(radii).all(|(own, radius)| {
                own.is_none_or(|own| distance(own, point) >= radius + radii[state] + 2.0 * GAP)
            })
        };
        let rings = (0..).map(|step: u32| {
            along(
                mean,
                (f64::from(step % 8) * std::f64::consts::FRAC_PI_4).sin_cos().into(),
                f64::from(step / 8) * GAP,
            )
        });
        centres[state] = rings.take(10_000).find(is_free);
    }
    centres.into_iter().collect()
}

/// A column for each distance from the start. States that no word reaches start again at the left.
pub fn in_layers(diagram: &Diagram, radii: &[f64]) -> Vec<Point> {
    let (mut layers, mut is_placed) = (Vec::<Vec<usize>>::new(), vec![false; radii.len()]);
    for root in [diagram.start].into_iter().chain(0..radii.len()) {
        let mut queue = std::collections::VecDeque::from([(root, 0)]);
        while let Some((state, layer)) = queue.pop_front() {
            if !std::mem::replace(&mut is_placed[state], true) {
                layers.resize(layers.len().max(layer + 1), Vec::new());
                layers[layer].push(state);
                queue.extend(
                    diagram
                        .arrows
                        .iter()
                        .filter(|arrow| arrow.from == state)
                        .map(|arrow| (arrow.to, layer + 1)),
                );
            }
        }
    }
    let pitch = 2.0 * radii.iter().copied().fold(0.0, f64::max) + LAYER_GAP;
    let mut centres = vec![[0.0; 2]; radii.len()];
    for (column, layer) in layers.iter().enumerate() {
        for (row, &state) in layer.iter().enumerate() {
            centres[state] =
                [column as f64 * pitch, (row as f64 - (layer.len() - 1) as f64 / 2.0) * pitch];
        }
    }
    centres
}
