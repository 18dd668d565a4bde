//! Sorts the names in a table's cells into digits, icons and matrices.

use std::collections::{BTreeMap, BTreeSet};

use super::{
    keys::Value,
    limits,
    problem::{Place, Problem, Result, quoted, suggest},
    table::{Cell, is_unwired},
    text,
};
use crate::{font::Glyph, panel::Electrode};

pub(crate) type DigitNumber = u16;

/// One name in one cell.
#[derive(Debug, Clone)]
pub(super) struct Link<T> {
    pub(super) what: T,
    pub(super) electrode: Electrode,
    pub(super) place: Place,
}

impl Cell {
    fn link<T>(&self, what: T) -> Link<T> {
        Link {
            what,
            electrode: self.electrode,
            place: self.place.clone(),
        }
    }
}

/// Everything that the table names. Each list has at least one link.
#[derive(Debug, Default)]
pub(super) struct Named {
    pub(super) digits: BTreeMap<DigitNumber, Vec<Link<Glyph>>>,
    pub(super) icons: BTreeMap<String, Vec<Link<()>>>,
    pub(super) matrices: BTreeMap<String, Vec<Link<(u8, u8)>>>,
    /// For each name, the spellings in the table that differ by case, and where each first appears.
    pub(super) spellings: BTreeMap<String, Vec<(String, Place)>>,
}

/// Our own letters for the diagonals and the centre verticals.
pub(crate) const INNER_LETTERS: &str = "hijklm";

/// Sorts every name into a digit, an icon or a matrix. `inner` is the table's letters for the
/// segments H to M.
pub(super) fn classify(
    cells: &[Cell],
    renames: &[Value<'_>],
    inner: &str,
    warnings: &mut Vec<Problem>,
) -> Result<Named> {
    let names = split_and_rename(cells, renames, warnings)?;
    let spelled: BTreeSet<&str> = names.iter().map(|(name, _)| name.as_str()).collect();
    let mut named = Named {
        spellings: spellings(cells),
        ..Named::default()
    };
    for (name, cell) in &names {
        text::check_name(name, &cell.place)?;
        let is_whole =
            |digit| ('a'..='g').all(|letter| spelled.contains(format!("{letter}{digit}").as_str()));
        let reversed = letter_first(name).filter(|&(digit, _)| is_whole(digit));
        if let Some((digit, what)) = segment(name, inner).or(reversed) {
            named.digits.entry(digit).or_default().push(cell.link(what));
        } else if let Some((matrix, at)) = name.split_once('@').filter(|(_, at)| !at.is_empty()) {
            let Some(what) = pixel(at).filter(|_| !matrix.is_empty()) else {
                return cell.place.fail(format!(
                    "{} is not a pixel; write it like `left@4:0`, with x and y below {}",
                    quoted(name),
                    limits::MATRIX_SIDE
                ));
            };
            let links = named.matrices.entry(matrix.trim().into()).or_default();
            links.push(cell.link(what));
        } else {
            let links = named.icons.entry(name.clone()).or_default();
            links.push(cell.link(()));
        }
    }
    Ok(named)
}

fn spellings(cells: &[Cell]) -> BTreeMap<String, Vec<(String, Place)>> {
    let mut spellings: BTreeMap<_, Vec<(String, Place)>> = BTreeMap::new();
    for cell in cells {
        for written in cell.text.split('/').map(str::trim) {
            let known = spellings.entry(text::canonical(written)).or_default();
            if known.len() < 2 && known.iter().all(|(other, _)| other != written) {
                known.push((written.into(), cell.place.clone()));
            }
        }
    }
    spellings
}

pub(crate) fn refuse_spreadsheet_error(cell: &str, place: &Place) -> Result<()> {
    if cell.starts_with('#') && cell.ends_with(['!', '?']) || cell.eq_ignore_ascii_case("#n/a") {
        return place.fail(format!(
            "{} is a spreadsheet's error; format the cells as text, and type the name again",
            quoted(cell)
        ));
    }
    Ok(())
}

fn split_and_rename<'a>(
    cells: &'a [Cell],
    renames: &[Value<'_>],
    warnings: &mut Vec<Problem>,
) -> Result<Vec<(String, &'a Cell)>> {
    let split = |text: &str| -> Vec<String> {
        let parts = text
            .split('/')
            .map(str::trim)
            .filter(|part| !is_unwired(part) && !is_unwired(text));
        parts.map(String::from).collect()
    };
    let ours: BTreeMap<_, _> = renames
        .iter()
        .map(|entry| Ok((entry.key.as_str(), entry.name()?)))
        .collect::<Result<_>>()?;
    let (mut names, mut theirs) = (Vec::new(), BTreeSet::new());
    for cell in cells {
        if cell.text.contains('\n') && cell.text.contains([',', ';', '\t']) {
            return cell
                .place
                .fail("a quote opens on this line but does not close on it; close or remove it");
        }
        let whole = text::canonical(&cell.text);
        refuse_spreadsheet_error(&cell.text, &cell.place)?;
        let is_unit = ["/h", "/s", "/min", "/l"]
            .iter()
            .any(|per| whole.ends_with(per));
        if is_unit && !ours.contains_key(whole.as_str()) {
            warnings.push(cell.place.problem(format!(
                "{} is taken for two names; if it is one unit, rename the whole cell",
                quoted(&cell.text)
            )));
        }
        // A rename of the whole cell is tried first, so that `m3/h` can be one icon.
        let parts = if ours.contains_key(whole.as_str()) {
            std::vec![whole]
        } else {
            split(&whole)
        };
        let mut in_cell = BTreeSet::new();
        for part in parts {
            in_cell.extend(split(ours.get(part.as_str()).unwrap_or(&part)));
            theirs.insert(part);
            if names.len() + in_cell.len() > limits::CONNECTIONS {
                return cell.place.fail(format!(
                    "the table has over {} names; is this the right file?",
                    limits::CONNECTIONS
                ));
            }
        }
        names.extend(in_cell.into_iter().map(|name| (name, cell)));
    }
    let unused = renames.iter().filter(|entry| !theirs.contains(&entry.key));
    for entry in unused.take(20) {
        let known = theirs.iter().map(String::as_str);
        let fix = suggest(&entry.key, known.filter(|name| name.len() < 256));
        warnings.push(entry.place.problem(format!(
            "the table has no {} to rename; {fix}",
            quoted(&entry.key)
        )));
    }
    Ok(names)
}

/// The digit and the rest of a name like `3g1`.
pub(super) fn split_digit(name: &str) -> Option<(DigitNumber, &str)> {
    let (digit, rest) = name.split_at(name.find(|c: char| !c.is_ascii_digit())?);
    Some((digit.parse().ok()?, rest.trim_start()))
}

/// Segments as a table names them, such as `A, G1`.
pub(crate) fn spell(segments: Glyph) -> String {
    let names = Vec::from_iter(segments.names()).join(", ");
    names.replace("POINT", "P").replace("COLON", "COL")
}

/// The strokes that a digit needs besides those it has. A half digit needs none.
pub(crate) fn missing_strokes(has: Glyph) -> Glyph {
    let whole = match has {
        _ if has == Glyph::B | Glyph::C || has == Glyph::E | Glyph::F => has,
        _ if has.intersects(Glyph::INNER) => Glyph::STROKES,
        _ => Glyph::seven(0x7F),
    };
    Glyph::from_bits(whole.bits() & !has.bits())
}

/// The digit and the segment of a name like `3g1`.
pub(crate) fn segment(name: &str, inner: &str) -> Option<(DigitNumber, Glyph)> {
    const INNER: [Glyph; 6] = [Glyph::H, Glyph::I, Glyph::J, Glyph::K, Glyph::L, Glyph::M];
    let (digit, letters) = split_digit(name)?;
    let segment = match letters {
        _ if letters.len() == 1 && inner.contains(letters) => INNER[inner.find(letters)?],
        "p" | "dp" => Glyph::POINT,
        "col" => Glyph::COLON,
        _ => Glyph::named(letters.as_bytes())
            .filter(|segment| !segment.intersects(Glyph::INNER | Glyph::MARKS))?,
    };
    Some((digit, segment))
}

/// A name like `a3`, for the letters A to G.
pub(super) fn letter_first(name: &str) -> Option<(DigitNumber, Glyph)> {
    let (letter @ b'a'..=b'g', digit) = (*name.as_bytes().first()?, name.get(1..)?) else {
        return None;
    };
    let number: DigitNumber = digit.parse().ok()?;
    (format!("{number}") == digit).then_some((number, Glyph::named(&[letter])?))
}

pub(crate) fn pixel(text: &str) -> Option<(u8, u8)> {
    let coordinate = |text: &str| {
        text.trim()
            .parse()
            .ok()
            .filter(|&at| at < limits::MATRIX_SIDE)
    };
    let (x, y) = text.split_once(':')?;
    Some((coordinate(x)?, coordinate(y)?))
}
