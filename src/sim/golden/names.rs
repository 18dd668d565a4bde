//! The lettering of golden images. FROZEN, like the rest of the plain style.

use std::vec::Vec;

use embedded_graphics::prelude::Point;

const LONGEST: usize = 24;
const PITCH: usize = 4;

/// Each strip is its characters, then their five rows. Any other character is a block.
const STRIPS: [(&str, [&str; 5]); 2] = [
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

/// The inked units of `name`.
pub(super) fn units(name: &str) -> Vec<Point> {
    let mut units = Vec::new();
    for (place, character) in name.chars().take(LONGEST).enumerate() {
        let shape = STRIPS.iter().find_map(|(characters, rows)| {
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
