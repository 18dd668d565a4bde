//! Builds one digit or matrix from its cells or its keys.

use std::collections::BTreeMap;

use super::{keys::Value, limits, names::Link, problem::Result, table};
use crate::{
    chip::Facts,
    font::Glyph,
    panel::{Digit, Electrode, Matrix, NC, at},
    wiring::Wire,
};

/// The digit has one wire for each electrode, in the order of their segments' names.
pub(super) fn digit(links: &[Link<Glyph>]) -> Digit {
    let mut tied: BTreeMap<Electrode, Glyph> = BTreeMap::new();
    for link in links {
        let segments = tied.entry(link.electrode).or_default();
        *segments = *segments | link.what;
    }
    let mut wires: Vec<_> = tied
        .into_iter()
        .map(|(electrode, segments)| Wire::new(segments, electrode.seg(), electrode.com()))
        .collect();
    wires.sort_by_key(|wire| {
        Glyph::NAMES
            .iter()
            .position(|&(_, segment)| wire.segments().contains(segment))
    });
    Digit::new(wires.leak())
}

pub(super) fn wired_matrix(links: &[Link<(u8, u8)>]) -> Matrix {
    let (width, height) = links.iter().fold((0, 0), |(width, height), link| {
        (width.max(link.what.0 + 1), height.max(link.what.1 + 1))
    });
    let (mut pixels, mut extras) = (
        vec![NC; usize::from(width) * usize::from(height)],
        Vec::new(),
    );
    for &Link {
        what: (x, y),
        electrode,
        ..
    } in links
    {
        match &mut pixels[usize::from(y) * usize::from(width) + usize::from(x)] {
            pixel @ &mut NC => *pixel = electrode,
            _ => extras.push((x, y, electrode)),
        }
    }
    // A regular matrix needs no table in flash.
    let regular = Matrix::regular(width, height, pixels[0]);
    let is_regular = (pixels.iter().enumerate()).all(|(index, &pixel)| {
        pixel != NC
            && pixel == regular.electrode(index % usize::from(width), index / usize::from(width))
    });
    if is_regular {
        regular
    } else {
        Matrix::wired(width, height, pixels.leak())
    }
    .also(extras.leak())
}

pub(super) fn regular_matrix(entry: &Value<'_>, chip: &Facts) -> Result<Matrix> {
    let [
        width,
        height,
        first_seg,
        first_com,
        mirrored,
        flipped,
        transposed,
    ] = entry.section()?.only([
        "width",
        "height",
        "first_seg",
        "first_com",
        "mirrored",
        "flipped",
        "transposed",
    ])?;
    let (Some(width), Some(height)) = (width, height) else {
        return entry
            .place
            .fail("a matrix needs `width` and `height`; add them");
    };
    let sides = 1..=limits::MATRIX_SIDE.into();
    let (width, height) = (width.number(sides.clone())?, height.number(sides)?);
    let [seg, com] =
        [first_seg, first_com].map(|first| first.map_or(Ok(0), |first| first.number(0..=127)));
    let [mirrored, flipped, transposed] =
        [mirrored, flipped, transposed].map(|flag| flag.map_or(Ok(false), |flag| flag.flag()));
    let mut matrix = Matrix::regular(width, height, at(seg?, com?));
    (matrix.is_mirrored, matrix.is_flipped, matrix.is_transposed) =
        (mirrored?, flipped?, transposed?);

    let (segs, coms) = if matrix.is_transposed {
        (height, width)
    } else {
        (width, height)
    };
    if let Some(seg) =
        (matrix.first.seg()..matrix.first.seg() + segs).find(|&seg| !chip.has_seg(seg))
    {
        return entry.place.fail(format!(
            "{}; change the matrix's size or `first_seg`",
            table::lacks_seg(chip, seg.into())
        ));
    }
    if matrix.first.com() + coms > chip.coms() {
        return entry.place.fail(format!(
            "the matrix needs {} COMs and {} has {}; change its size or `first_com`",
            matrix.first.com() + coms,
            chip.name(),
            chip.coms()
        ));
    }
    Ok(matrix)
}
