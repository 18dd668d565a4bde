//! Makes a TrueType font in which each character is a stack of separate bars.

const EM: u16 = 1000;
const ASCENT: u16 = 800;

fn words(values: &[u16]) -> Vec<u8> {
    values.iter().flat_map(|word| word.to_be_bytes()).collect()
}

fn longs(values: &[u32]) -> Vec<u8> {
    values.iter().flat_map(|long| long.to_be_bytes()).collect()
}

/// An entry of the table `glyf`, for 1 to 4 bars.
fn glyph(bars: u16) -> Vec<u8> {
    const ON_CURVE: u8 = 1;
    let (left, right, pitch, thickness) = (100, 900, 200, 100);
    let corners = (0..bars).flat_map(|bar| {
        let (bottom, top) = (bar * pitch, bar * pitch + thickness);
        [[left, bottom], [left, top], [right, top], [right, bottom]]
    });
    // Each coordinate is stored as the step from the one before.
    let steps = |axis: usize| {
        let step = |last: &mut u16, corner: [u16; 2]| {
            Some(corner[axis].wrapping_sub(std::mem::replace(last, corner[axis])))
        };
        words(&Vec::from_iter(corners.clone().scan(0, step)))
    };
    let last_corners = Vec::from_iter((0..bars).map(|bar| 4 * bar + 3));
    [
        words(&[bars, left, 0, right, (bars - 1) * pitch + thickness]),
        words(&last_corners),
        words(&[0]), // No hinting instructions.
        vec![ON_CURVE; 4 * usize::from(bars)],
        steps(0),
        steps(1),
    ]
    .concat()
}

/// The table `cmap`, in format 12. Glyph N has N bars.
fn character_map(characters: &[(char, u16)]) -> Vec<u8> {
    let mut groups = Vec::from_iter(
        (characters.iter())
            .map(|&(character, bars)| [character.into(), character.into(), bars.into()]),
    );
    groups.sort();
    let count = groups.len() as u32;
    let header = [
        words(&[0, 1, 3, 10, 0, 12, 12, 0]),
        longs(&[16 + 12 * count, 0, count]),
    ];
    [header.concat(), longs(groups.as_flattened())].concat()
}

/// The table `name`, with `family` as the family's name and as the PostScript name.
fn names(family: &str) -> Vec<u8> {
    let text = words(&Vec::from_iter(family.encode_utf16()));
    let record = |id| words(&[3, 1, 0x409, id, text.len() as u16, 0]);
    [words(&[0, 2, 30]), record(1), record(6), text].concat()
}

/// A font file that has `characters`, each with its number of bars.
pub(crate) fn font(family: &str, characters: &[(char, u16)]) -> Vec<u8> {
    // Glyph 0 stands for the characters that the font lacks.
    let glyphs = [1, 1, 2, 3, 4].map(glyph);
    let count = glyphs.len() as u16;
    let starts = (0..=glyphs.len()).map(|index| glyphs[..index].concat().len() as u32);
    let head = [
        longs(&[0x1_0000, 0, 0, 0x5F0F_3CF5]),
        words(&[0, EM]),
        vec![0; 16], // Dates.
        words(&[0, 0, EM, ASCENT, 0, 8, 2, 1, 0]),
    ];
    let horizontal = [
        words(&[1, 0, ASCENT, 0, 0, EM]),
        vec![0; 22],
        words(&[count]),
    ];
    let tables = [
        (b"cmap", character_map(characters)),
        (b"glyf", glyphs.concat()),
        (b"head", head.concat()),
        (b"hhea", horizontal.concat()),
        (b"hmtx", words(&[EM, 100]).repeat(glyphs.len())),
        (b"loca", longs(&Vec::from_iter(starts))),
        (
            b"maxp",
            [words(&[1, 0, count, 16, 4]), vec![0; 22]].concat(),
        ),
        (b"name", names(family)),
    ];

    let mut directory = words(&[1, 0, tables.len() as u16, 128, 3, 0]);
    let (start, mut contents) = (12 + 16 * tables.len(), Vec::new());
    for (tag, table) in tables {
        directory.extend(tag);
        directory.extend(longs(&[
            0,
            (start + contents.len()) as u32,
            table.len() as u32,
        ]));
        contents.extend(table);
        contents.resize(contents.len().next_multiple_of(4), 0);
    }
    [directory, contents].concat()
}
