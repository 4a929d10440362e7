//! The paths of arrows in, the same with fewer crossings out.
//!
//! A layered layout gives an arrow one point in each layer that it passes. Two arrows that cross
//! trade their points in some layers, if that leaves fewer crossings in all. No new place is used,
//! so no arrow is led through a state.

use super::geometry::{Point, cross};

/// The most pairs of segments that are compared, which bounds the time on a dense diagram.
const EFFORT: usize = 20_000_000;

/// Each path runs from the centre of one state to that of another.
pub fn untangle(paths: &mut [Vec<Point>]) {
    let segments: usize = paths.iter().map(Vec::len).sum();
    let (mut effort, mut has_changed) = (0, true);
    while std::mem::take(&mut has_changed) {
        for (first, second) in (0..paths.len()).flat_map(|b| (0..b).map(move |a| (a, b))) {
            if crossings(&paths[first], &paths[second]) == 0 {
                continue;
            }
            let shared = shared_layers(&paths[first], &paths[second]);
            let before = cost(paths, first, second);
            let runs = (1..=shared.len())
                .flat_map(|count| [&shared[..count], &shared[shared.len() - count..]]);
            for run in runs {
                effort += segments * (paths[first].len() + paths[second].len());
                if effort > EFFORT {
                    return;
                }
                trade(paths, [first, second], run);
                if cost(paths, first, second) < before {
                    has_changed = true;
                    break;
                }
                trade(paths, [first, second], run);
            }
        }
    }
}

/// What the crossings of two paths cost a reader. Near a state that both touch, it is hard to tell
/// which arrow a label belongs to.
pub fn crossings(one: &[Point], other: &[Point]) -> usize {
    let mut count = 0;
    for a in one.windows(2) {
        let is_near = |b: &&[Point]| {
            b[0][0].min(b[1][0]) < a[0][0].max(a[1][0])
                && a[0][0].min(a[1][0]) < b[0][0].max(b[1][0])
        };
        count +=
            other.windows(2).filter(is_near).filter(|b| cross([a[0], a[1]], [b[0], b[1]])).count();
    }
    let ends = |path: &[Point]| [path.first().copied(), path.last().copied()];
    if count > 0 && ends(one).iter().any(|end| ends(other).contains(end)) {
        3 * count
    } else {
        count
    }
}

fn cost(paths: &[Vec<Point>], first: usize, second: usize) -> usize {
    let with = |own: usize| -> usize {
        let others =
            paths.iter().enumerate().filter(|&(other, _)| other != first && other != second);
        others.map(|(_, path)| crossings(&paths[own], path)).sum()
    };
    with(first) + with(second) + crossings(&paths[first], &paths[second])
}

/// The places, in each path, of the inner points that are in the same layer.
fn shared_layers(one: &[Point], other: &[Point]) -> Vec<[usize; 2]> {
    let twin = |a: usize| {
        Some([a, (1..other.len() - 1).find(|&b| (other[b][0] - one[a][0]).abs() < 0.5)?])
    };
    (1..one.len() - 1).filter_map(twin).collect()
}

fn trade(paths: &mut [Vec<Point>], [first, second]: [usize; 2], layers: &[[usize; 2]]) {
    for &[a, b] in layers {
        (paths[first][a], paths[second][b]) = (paths[second][b], paths[first][a]);
    }
}
