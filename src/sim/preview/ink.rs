//! Filled paths, and ways to make them.

use svgtypes::{SimplePathSegment, SimplifyingPathParser};
use tiny_skia::{
    FillRule, LineCap, LineJoin, Mask, Path, PathBuilder, PathSegment, Rect, Stroke, Transform,
};

/// An area made of any number of filled paths.
#[derive(Debug, Clone, Default)]
pub(super) struct Ink(Vec<(Path, FillRule)>);

impl Ink {
    pub(super) fn filled(path: Option<Path>) -> Self {
        Self(path.map_or(vec![], |path| vec![(path, FillRule::EvenOdd)]))
    }

    pub(super) fn with_rule(path: Path, rule: FillRule) -> Self {
        Self(vec![(path, rule)])
    }

    pub(super) fn stroked(path: Option<Path>, width: f32) -> Self {
        let pen = Stroke {
            width,
            line_cap: LineCap::Round,
            line_join: LineJoin::Round,
            ..Stroke::default()
        };
        // The curves stay smooth when they are enlarged 32 times.
        let outline = path.and_then(|path| path.stroke(&pen, 32.0));
        Self(outline.map_or(vec![], |path| vec![(path, FillRule::Winding)]))
    }

    pub(super) fn polygon(corners: &[(f32, f32)]) -> Self {
        let mut path = PathBuilder::new();
        for &(x, y) in corners {
            match path.is_empty() {
                true => path.move_to(x, y),
                false => path.line_to(x, y),
            }
        }
        path.close();
        Self::filled(path.finish())
    }

    pub(super) fn block(x: f32, y: f32, width: f32, height: f32) -> Self {
        Rect::from_xywh(x, y, width, height).map_or_else(Self::default, Self::rectangle)
    }

    pub(super) fn rectangle(area: Rect) -> Self {
        Self::filled(Some(PathBuilder::from_rect(area)))
    }

    pub(super) fn disc(x: f32, y: f32, radius: f32) -> Self {
        Self::filled(PathBuilder::from_circle(x, y, radius))
    }

    pub(super) fn and(mut self, other: Self) -> Self {
        self.0.extend(other.0);
        self
    }

    pub(super) fn transformed(self, transform: Transform) -> Self {
        let paths = self.0.into_iter();
        Self(
            paths
                .filter_map(|(path, rule)| Some((path.transform(transform)?, rule)))
                .collect(),
        )
    }

    pub(super) fn moved(self, x: f32, y: f32) -> Self {
        self.transformed(Transform::from_translate(x, y))
    }

    pub(super) fn scaled(self, scale: f32) -> Self {
        self.transformed(Transform::from_scale(scale, scale))
    }

    /// Each unbroken line of its paths, as a path of its own.
    pub(super) fn contours(&self) -> Vec<Path> {
        let (mut all, mut path) = (Vec::new(), PathBuilder::new());
        for segment in self.0.iter().flat_map(|(path, _)| path.segments()) {
            match segment {
                PathSegment::MoveTo(to) => {
                    all.extend(core::mem::take(&mut path).finish());
                    path.move_to(to.x, to.y);
                }
                PathSegment::LineTo(to) => path.line_to(to.x, to.y),
                PathSegment::QuadTo(by, to) => path.quad_to(by.x, by.y, to.x, to.y),
                PathSegment::CubicTo(by, and, to) => {
                    path.cubic_to(by.x, by.y, and.x, and.y, to.x, to.y)
                }
                PathSegment::Close => path.close(),
            }
        }
        all.extend(path.finish());
        all
    }

    pub(super) fn bounds(&self) -> Option<Rect> {
        enclose(
            self.0
                .iter()
                .filter_map(|(path, _)| path.compute_tight_bounds()),
        )
    }

    pub(super) fn paint(&self, mask: &mut Mask, transform: Transform) {
        for (path, rule) in &self.0 {
            mask.fill_path(path, *rule, true, transform);
        }
    }

    /// The attributes of an SVG `path` for each of its paths, with no loss of precision.
    #[cfg(feature = "cli")]
    pub(super) fn svg_attributes(&self) -> Vec<std::string::String> {
        let command = |segment| {
            let (letter, points) = match segment {
                PathSegment::MoveTo(to) => ('M', vec![to]),
                PathSegment::LineTo(to) => ('L', vec![to]),
                PathSegment::QuadTo(control, to) => ('Q', vec![control, to]),
                PathSegment::CubicTo(one, other, to) => ('C', vec![one, other, to]),
                PathSegment::Close => ('Z', vec![]),
            };
            let points: Vec<_> = points
                .iter()
                .map(|point| format!("{},{}", point.x, point.y))
                .collect();
            format!("{letter}{}", points.join(" "))
        };
        let attributes = |(path, rule): &(Path, FillRule)| {
            let data = String::from_iter(path.segments().map(command));
            match rule {
                FillRule::EvenOdd => format!("fill-rule=\"evenodd\" d=\"{data}\""),
                FillRule::Winding => format!("d=\"{data}\""),
            }
        };
        self.0.iter().map(attributes).collect()
    }
}

/// The smallest rectangle around all of `rectangles`.
pub(super) fn enclose(rectangles: impl IntoIterator<Item = Rect>) -> Option<Rect> {
    rectangles.into_iter().reduce(|all, one| {
        let (left, top) = (all.left().min(one.left()), all.top().min(one.top()));
        let (right, bottom) = (all.right().max(one.right()), all.bottom().max(one.bottom()));
        Rect::from_ltrb(left, top, right, bottom).unwrap_or(all)
    })
}

pub(super) fn area(rectangle: Rect) -> f32 {
    rectangle.width() * rectangle.height()
}

pub(super) fn centre(rectangle: Rect) -> (f32, f32) {
    (
        rectangle.left().midpoint(rectangle.right()),
        rectangle.top().midpoint(rectangle.bottom()),
    )
}

pub(super) fn holds(rectangle: Rect, (x, y): (f32, f32)) -> bool {
    (rectangle.left()..=rectangle.right()).contains(&x)
        && (rectangle.top()..=rectangle.bottom()).contains(&y)
}

/// Whether `outer` contains `inner`, with a tolerance of 1%.
pub(super) fn covers(outer: Rect, inner: Rect) -> bool {
    let outer = outer.outset(outer.width() / 100.0, outer.height() / 100.0);
    let corners = [(inner.left(), inner.top()), (inner.right(), inner.bottom())];
    outer.is_some_and(|outer| corners.into_iter().all(|corner| holds(outer, corner)))
}

/// Parses SVG path data. Like a browser, it keeps what comes before the first error.
pub(super) fn svg(data: &str) -> Option<Path> {
    let mut path = PathBuilder::new();
    for segment in SimplifyingPathParser::from(data).map_while(Result::ok) {
        match segment {
            SimplePathSegment::MoveTo { x, y } => path.move_to(x as f32, y as f32),
            SimplePathSegment::LineTo { x, y } => path.line_to(x as f32, y as f32),
            SimplePathSegment::Quadratic { x1, y1, x, y } => {
                path.quad_to(x1 as f32, y1 as f32, x as f32, y as f32);
            }
            SimplePathSegment::CurveTo {
                x1,
                y1,
                x2,
                y2,
                x,
                y,
            } => {
                path.cubic_to(
                    x1 as f32, y1 as f32, x2 as f32, y2 as f32, x as f32, y as f32,
                );
            }
            SimplePathSegment::ClosePath => path.close(),
        }
    }
    path.finish()
}
