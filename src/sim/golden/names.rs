//! The lettering of golden images. FROZEN, like the rest of the plain style.

use embedded_graphics::prelude::Point;

const LONGEST: usize = 24;
const PITCH: usize = 4;
/// Stands for a character that the lettering lacks.
const UNKNOWN: char = '?';

/// Each entry has some characters and their five rows of pixels. Any other character is a block.
const LETTERS: [(&str, [&str; 5]); 2] = [
    (
        "abcdefghijklmnopqrs",
        [
            " #  ##   ## ##  ### ###  ## # # ###   # # # #   # # ##   #  ##   #  ##   ##",
            "# # # # #   # # #   #   #   # #  #    # # # #   ### # # # # # # # # # # #  ",
            "### ##  #   # # ##  ##  # # ###  #    # ##  #   ### # # # # ##  # # ##   # ",
            "# # # # #   # # #   #   # # # #  #  # # # # #   # # # # # # #   ##  # #   #",
            "# # ##   ## ##  ### #    ## # # ###  #  # # ### # # # #  #  #    ## # # ## ",
        ],
    ),
    (
        "tuvwxyz0123456789_ ",
        [
            "### # # # # # # # # # # ### ###  #  ### ### # # ### ### ### ### ###        ",
            " #  # # # # # # # # # #   # # # ##    #   # # # #   #     # # # # #        ",
            " #  # # # # ###  #   #   #  # #  #  ###  ## ### ### ###   # ### ###        ",
            " #  # # # # ### # #  #  #   # #  #  #     #   #   # # #   # # #   #        ",
            " #  ###  #  # # # #  #  ### ### ### ### ###   # ### ###   # ### ### ###    ",
        ],
    ),
];

pub(super) fn width(name: &str) -> i32 {
    (name.chars().take(LONGEST).count() * PITCH) as i32
}

/// The points that draw `name`, in the picture's units.
pub(super) fn units(name: &str) -> Vec<Point> {
    let mut units = Vec::new();
    for (place, character) in name.chars().take(LONGEST).enumerate() {
        let shape = LETTERS.iter().find_map(|(characters, rows)| {
            let left = characters.find(character.to_ascii_lowercase())? * PITCH;
            Some(rows.map(|row| &row[left..left + 3]))
        });
        for (y, row) in (0..).zip(shape.unwrap_or(["###"; 5])) {
            let inked = row.match_indices('#');
            units.extend(inked.map(|(x, _)| Point::new((place * PITCH + x) as i32, y)));
        }
    }
    units
}

/// The name in a space `width` units wide, where `is_inked` tells whether a unit is inked.
pub(super) fn read(width: i32, is_inked: impl Fn(i32, i32) -> bool) -> String {
    let character = |left: i32| {
        let cell = (0..5).flat_map(|y| (0..3).map(move |x| Point::new(x, y)));
        let inked: Vec<_> = cell.filter(|at| is_inked(left + at.x, at.y)).collect();
        let mut known = LETTERS
            .iter()
            .flat_map(|(characters, _)| characters.chars());
        known
            .find(|known| units(known.encode_utf8(&mut [0; 4])) == inked)
            .unwrap_or(UNKNOWN)
    };
    let lefts = (0..width - 2).step_by(PITCH).take(LONGEST);
    lefts.map(character).collect::<String>().trim_end().into()
}

/// What [`read`] gives for a picture of `name`.
pub(super) fn spelling(name: &str) -> String {
    let inked = units(name);
    read(width(name), |x, y| inked.contains(&Point::new(x, y)))
}
