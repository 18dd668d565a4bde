//! Chooses among the drafts: those that need no guess to be used, and those to show to the user.

use std::{
    cmp::Reverse,
    collections::{BTreeMap, BTreeSet},
};

use super::{
    Field, Piece, Template,
    draft::{self, Draft},
};
use crate::import::{count::counts, label::is_prose, source::Line};

/// The template for a draft. It ends with the last field, and the suffix or brackets after that.
fn template(draft: &Draft) -> Template {
    let mut pieces = Vec::from_iter(draft.pieces.iter().map(|(piece, _)| piece.clone()));
    let end = pieces
        .iter()
        .rposition(Piece::is_used)
        .map_or(0, |last| last + 1);
    let closes = |piece: &&Piece| matches!(piece, Piece::Text(text) if text.starts_with(['_', ')', ']', '}', '"']));
    pieces.truncate(end + pieces[end..].iter().take_while(closes).count());
    pieces.drain(..usize::from(pieces.first() == Some(&Piece::Space)));
    Template { pieces }
}

/// The templates for lines that say which number is the SEG and which is the COM, and for lists
/// that a search for rows and columns would not find.
pub(in crate::import) fn settled(lines: &[Line]) -> Vec<Template> {
    const MOST: usize = 256;
    let mut drafts = draft::all(lines, &BTreeSet::new());
    let has_coms = (drafts.iter())
        .any(|draft| !draft.is_icon && draft.has(&[Field::Com]) && draft.has_piece(Piece::Label));
    let mut settled = Vec::new();
    for line in drafts.chunk_by_mut(|one, next| one.line == next.line) {
        let has_several = line.len() > 1;
        for draft in line {
            let is_list = draft.has_piece(Piece::Labels);
            let mut pieces = draft.pieces.iter_mut().map(|(piece, _)| piece);
            if let Some(number) = pieces.find(|piece| piece.is_number())
                && is_list
                && has_several
                && !number.is_used()
            {
                *number = Piece::Number(Field::Unnamed);
            }
            let (has_place, has_com) = (draft.has(&Field::PLACES), draft.has(&[Field::Com]));
            let template = template(draft);
            let is_sentence = |piece: &Piece| matches!(piece, Piece::Text(word) if is_prose(word));
            let is_settled = match draft.is_icon {
                true => {
                    has_coms && has_place && has_com && !template.pieces.iter().any(is_sentence)
                }
                false if is_list => has_place && !has_com,
                false => has_coms && (has_place || has_com && !draft.has(&[Field::Bit])),
            };
            if is_settled && template.pieces.len() <= Template::MOST_PIECES {
                let fields = template.pieces.iter().filter(|piece| piece.is_used());
                settled.push((Reverse(fields.count()), draft.is_icon, template));
            }
        }
    }
    let mut all = Vec::from_iter(counts(settled.into_iter()));
    all.sort_by_key(|&((fields, is_icon, _), count)| (fields, is_icon, Reverse(count)));
    all.into_iter()
        .take(MOST)
        .map(|((.., template), _)| template)
        .collect()
}

/// Advice with the likely templates for the `wanted` lines, and the first line that those are for.
pub(in crate::import) fn advice(
    lines: &[Line],
    icons: &BTreeSet<&str>,
    wanted: impl Fn(usize) -> bool,
) -> Option<(usize, String)> {
    let mut alike: BTreeMap<_, Vec<Draft>> = BTreeMap::new();
    let drafts = draft::all(lines, icons).into_iter();
    for mut draft in drafts.filter(|draft| !draft.is_icon) {
        // What follows the last number, or a remark after some numbers, differs from line to line.
        let mut key = Vec::from_iter(draft.pieces.iter().map(|(piece, _)| piece.clone()));
        let used = key.iter().rposition(Piece::is_used).unwrap_or(0);
        let code = (used..key.len()).find(|&at| key[at] == Piece::Text("/".into()));
        let last_number = |end: usize| key[..end].iter().rposition(Piece::is_number);
        let Some(last) = code.and_then(last_number).or(last_number(key.len())) else {
            continue;
        };
        let end = last.max(used) + 1;
        key.truncate(end);
        key.retain(|piece| *piece != Piece::Space);
        draft.pieces.truncate(end + 2);
        alike.entry(key).or_default().push(draft);
    }
    let count = |drafts: &Vec<Draft>| drafts.iter().filter(|draft| wanted(draft.line)).count();
    let mut alike = Vec::from_iter(alike.into_values());
    alike.sort_by_cached_key(|drafts| (Reverse(count(drafts)), drafts[0].line));
    let most = count(alike.first()?);
    alike.retain(|drafts| count(drafts) * 2 > most);
    let templates = alike
        .iter()
        .take(3)
        .map(|drafts| guess(drafts, alike.len() > 1));
    let templates = templates.filter(|own| (2..=Template::MOST_PIECES).contains(&own.pieces.len()));
    let options =
        templates.map(|text| format!("--line '{}'", format!("{text}").replace('\'', "'\\''")));
    let options = Some(Vec::from_iter(options).join(" ")).filter(|options| !options.is_empty())?;
    let has_bits = options.contains("{mask}") || options.contains("{bit}");
    let order = if has_bits {
        ", with `--coms` if bit 0 is not COM0"
    } else {
        ""
    };
    let text = format!(
        "check what each number in this template is, and add `{options}` to the command{order}"
    );
    Some((alike[0][0].line, text))
}

/// The template for drafts that are alike. Their values tell what the unnamed numbers may be.
/// `has_halves` says that other lines may give what these lack.
fn guess(drafts: &[Draft], has_halves: bool) -> Template {
    let mut draft = drafts[0].clone();
    let mut values: BTreeMap<usize, BTreeSet<u32>> = BTreeMap::new();
    for other in drafts {
        let places = (0..draft.pieces.len()).filter(|&at| draft.pieces[at].0.is_number());
        let numbers = other.pieces.iter().filter(|(piece, _)| piece.is_number());
        for (at, &(_, value)) in places.zip(numbers) {
            values.entry(at).or_default().insert(value);
        }
    }
    let highest = |at: usize| values[&at].last().copied().unwrap_or(0);
    let is_mask =
        |at: usize| highest(at) > 2 && values[&at].iter().all(|value| value.is_power_of_two());
    let with = |draft: &Draft, field| {
        let is_it = |&at: &usize| draft.pieces[at].0 == Piece::Number(field);
        Vec::from_iter(values.keys().copied().filter(is_it))
    };
    let mut unnamed = with(&draft, Field::Number);
    unnamed.retain(|at| values[at].len() > 1 || drafts.len() < 4);
    unnamed.sort_by_key(|&at| (!is_mask(at), highest(at), Reverse(at)));
    // A mask may be called a bit, a COM or a SEG.
    let mut named = [Field::Com, Field::Seg]
        .map(|field| with(&draft, field))
        .concat();
    named.retain(|at| values[at].len() > 2 && draft.has(&[Field::Com]));
    named.splice(..0, with(&draft, Field::Bit));
    if let Some(at) = named.into_iter().find(|&at| is_mask(at)) {
        draft.pieces[at].0 = Piece::Number(Field::Mask);
    }
    // As in `SEG102`.
    let is_packed =
        |&at: &usize| highest(at) >= 100 && values[&at].iter().all(|value| value % 100 < 64);
    if let Some(at) = with(&draft, Field::Seg).into_iter().find(is_packed) {
        draft.pieces[at].0 = Piece::Packed(Field::Com, 100, Field::Seg);
        draft.pieces.truncate(at + 1);
        return template(&draft);
    }

    let lacks_com = |draft: &Draft| {
        !draft.has(&[Field::Com, Field::Mask, Field::Bit]) && !draft.has_piece(Piece::Labels)
    };
    let may_be_com = |&at: &usize| is_mask(at) || highest(at) <= 8;
    if lacks_com(&draft) && unnamed.first().is_some_and(may_be_com) {
        let at = unnamed.remove(0);
        draft.pieces[at].0 = Piece::Number(if is_mask(at) { Field::Mask } else { Field::Com });
    }
    // A number that no two labels share may only count the lines.
    let shared = unnamed.iter().rfind(|at| values[at].len() < drafts.len());
    let place = shared
        .or(unnamed.last())
        .filter(|_| !draft.has(&Field::PLACES));
    if let Some(at) = place.copied().or(with(&draft, Field::Seg).pop()) {
        let is_index = draft.pieces[at.saturating_sub(1)].0 == Piece::Text("[".into());
        draft.pieces[at].0 = match place {
            _ if lacks_com(&draft) && !has_halves => Piece::Packed(Field::Com, 0, Field::Seg),
            Some(_) if is_mask(at) && draft.has(&[Field::Com]) => Piece::Number(Field::Mask),
            Some(_) if is_index => Piece::Number(Field::Address),
            _ => Piece::Number(Field::Seg),
        };
    }
    template(&draft)
}
