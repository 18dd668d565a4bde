//! Fills shapes of which only the edges are drawn, perhaps as separate lines and arcs.

use tiny_skia::{PathBuilder, PathSegment, Point};

use super::flatten::Placed;
use crate::sim::preview::ink::{self, Ink};

/// Joining lines takes quadratic time.
const MOST_LINES: usize = 2000;

/// The area that `paths` enclose, if they are all thin, unfilled lines that join up into loops.
pub(super) fn inside(paths: &[Placed<'_>]) -> Option<Ink> {
    let bounds = ink::enclose(paths.iter().map(|path| path.bounds))?;
    let narrow_side = bounds.width().min(bounds.height());
    // A straight line is filled by default, but that fill cannot be seen.
    let is_edge = |path: &Placed<'_>| {
        path.stroke_width() < narrow_side / 4.0
            && (path.path.data().len() == 2 || path.styles().all(|style| !style.is_fill))
    };
    if !paths.iter().all(is_edge) {
        return None;
    }
    let lines = Vec::from_iter(paths.iter().flat_map(|path| path.fill_ink().contours()));
    if lines.len() > MOST_LINES {
        return None;
    }
    // Each joint is listed with the number of ends that meet there.
    let mut joints: Vec<(Point, usize)> = Vec::new();
    let mut joint_at = |end: Point| {
        let is_near = |(joint, _): &(Point, usize)| joint.distance(end) < narrow_side / 100.0;
        let index = joints.iter().position(is_near).unwrap_or_else(|| {
            joints.push((end, 0));
            joints.len() - 1
        });
        joints[index].1 += 1;
        joints[index].0
    };
    // Each open line is closed through one hub. The two spokes to a joint cancel in an even-odd
    // fill, so the order and the direction of the lines do not matter.
    let (mut area, hub) = (PathBuilder::new(), *lines.first()?.points().first()?);
    for line in &lines {
        area.push_path(line);
        if line.segments().last() != Some(PathSegment::Close) {
            let [start, end] = [line.points().first()?, line.points().last()?];
            for point in [joint_at(*end), hub, joint_at(*start)] {
                area.line_to(point.x, point.y);
            }
            area.close();
        }
    }
    let is_closed = joints.iter().all(|(_, ends)| ends % 2 == 0);
    is_closed.then(|| Ink::filled(area.finish()))
}
