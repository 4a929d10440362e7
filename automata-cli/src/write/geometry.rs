//! Points and curves in the plane of a diagram, where y grows downward.

pub type Point = [f64; 2];

pub fn between(a: Point, b: Point, share: f64) -> Point {
    [a[0] + (b[0] - a[0]) * share, a[1] + (b[1] - a[1]) * share]
}

pub fn distance(a: Point, b: Point) -> f64 {
    (b[0] - a[0]).hypot(b[1] - a[1])
}

/// The vector of length 1 from one point towards another.
pub fn direction(from: Point, to: Point) -> Point {
    let (dx, dy) = (to[0] - from[0], to[1] - from[1]);
    let length = dx.hypot(dy).max(f64::EPSILON);
    [dx / length, dy / length]
}

pub fn along(from: Point, direction: Point, distance: f64) -> Point {
    [from[0] + direction[0] * distance, from[1] + direction[1] * distance]
}

/// Positive if `point` is to the right of the way from `a` to `b`, and negative if to the left.
pub fn side([a, b]: [Point; 2], point: Point) -> f64 {
    (b[0] - a[0]) * (point[1] - a[1]) - (b[1] - a[1]) * (point[0] - a[0])
}

pub fn cross(one: [Point; 2], other: [Point; 2]) -> bool {
    let parts = |line, [a, b]: [Point; 2]| side(line, a) * side(line, b) < 0.0;
    parts(one, other) && parts(other, one)
}

/// A quadratic Bézier curve.
#[derive(Clone, Copy)]
pub struct Bend {
    pub start: Point,
    pub control: Point,
    pub end: Point,
}

impl Bend {
    /// A smooth curve from `tail` to `tip`, with a bend towards each point of `via`.
    pub fn chain(tail: Point, via: &[Point], tip: Point) -> Vec<Self> {
        let mut start = tail;
        let bend = |(index, &control): (usize, &Point)| {
            let end = via.get(index + 1).map_or(tip, |&next| between(control, next, 0.5));
            Self { start: std::mem::replace(&mut start, end), control, end }
        };
        via.iter().enumerate().map(bend).collect()
    }

    /// The point at `share` of the way, and the direction there.
    pub fn at(self, share: f64) -> (Point, Point) {
        let (a, b) =
            (between(self.start, self.control, share), between(self.control, self.end, share));
        (between(a, b, share), direction(a, b))
    }
}
