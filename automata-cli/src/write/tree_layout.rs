//! A tree in, the centre of each node out. Each subtree has a column of its own, so none overlap.

use super::geometry::Point;
use super::metrics::text_width;
use crate::page::Tree;

const LEVEL: f64 = 52.0;
const GAP: f64 = 20.0;

pub fn centres(tree: &Tree) -> Vec<Point> {
    let (parents, count) = (tree.parents(), tree.0.len());
    // In preorder a child comes after its parent, so going backwards sums the children first.
    let (mut widths, mut children) = (vec![0.0; count], vec![0.0_f64; count]);
    for node in (0..count).rev() {
        widths[node] = children[node].max(text_width(&tree.0[node].1.to_string()) + GAP);
        parents[node].iter().for_each(|&parent| children[parent] += widths[node]);
    }
    let (mut next, mut centres) = (vec![0.0; count], Vec::new());
    for node in 0..count {
        let left = parents[node].map_or(0.0, |parent| next[parent]);
        parents[node].iter().for_each(|&parent| next[parent] += widths[node]);
        next[node] = left + (widths[node] - children[node]) / 2.0;
        centres.push([left + widths[node] / 2.0, LEVEL * tree.0[node].0 as f64]);
    }
    centres
}
