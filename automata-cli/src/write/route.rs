//! A state's circle, and the way that an arrow takes among the circles.

use super::geometry::{Bend, Point, along, between, direction, distance};
use crate::diagram::Arrow;

/// The most points that are added to one arrow to lead it round states.
const DETOURS: usize = 6;
/// The least gap between an arrow and a state that it passes.
const BERTH: f64 = 6.0;

pub struct Circle {
    pub centre: Point,
    pub radius: f64,
}

pub struct Route {
    pub arrow: Arrow,
    /// The points that the arrow passes between its circles. A loop has none.
    pub via: Vec<Point>,
    /// The point of `via` that has room for the label.
    pub label: usize,
}

impl Route {
    /// Leads the arrow round the states that it cuts. Returns the number of points that took.
    pub fn avoid(&mut self, circles: &[Circle]) -> usize {
        (0..DETOURS).take_while(|_| self.go_round(circles)).count()
    }

    /// Adds a point beside the first state that the arrow cuts, if it cuts one. A steep arrow can,
    /// between two layers.
    fn go_round(&mut self, circles: &[Circle]) -> bool {
        let [from, to] = [self.arrow.from, self.arrow.to];
        let bends = Bend::chain(circles[from].centre, &self.via, circles[to].centre);
        let cut = |(index, bend): (usize, &Bend)| {
            let others =
                circles.iter().enumerate().filter(|&(state, _)| state != from && state != to);
            let reach = distance(bend.start, bend.control).max(distance(bend.control, bend.end));
            let mut near = others.filter(|(_, circle)| {
                distance(circle.centre, bend.control) < reach + circle.radius + BERTH
            });
            near.find_map(|(_, circle)| {
                let gap = |share: f64| distance(bend.at(share).0, circle.centre);
                let share = (0..=32)
                    .map(|step| f64::from(step) / 32.0)
                    .min_by(|&a, &b| gap(a).total_cmp(&gap(b)))?;
                (gap(share) < circle.radius + BERTH).then_some((index, share, circle))
            })
        };
        let Some((index, share, circle)) = bends.iter().enumerate().find_map(cut) else {
            return false;
        };
        // The bend is pulled towards the free space between the layers, so that is the side to pass on.
        let bend = bends[index];
        let side = direction(circle.centre, between(bend.at(share).0, bend.control, 0.1));
        let place = index + usize::from(share > 0.5);
        self.via.insert(place, along(circle.centre, side, circle.radius + 4.0 * BERTH));
        self.label += usize::from(place <= self.label);
        true
    }
}
