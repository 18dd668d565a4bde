//! Shared segments, on the HT1621.

// The keys for shared segments, and looks from unusual BMP files.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// Shared segments: give it to `SegmentLcd::new`.
    pub struct Shared {
        name: "Shared segments",
        chip: eg_segment_lcd::chip::Ht1621,
    }

    /// Digits 1 to 3.
    pub const MAIN: Field = Field::new(&[
        digit![E / F(0, 0)],
        digit![
            A(1, 0), B(1, 1), C(1, 2), D(2, 3), E(2, 2), F(2, 0), G(2, 1), POINT / COLON(1, 3),
            COLON(0, 3),
        ],
        digit![A(3, 0), B(3, 1), C(3, 2), D(4, 3), E(4, 2), F(3, 3), F(4, 0), G(4, 1)],
    ])
    .minus(MINUS)
    .plus(PLUS);

    /// The hour icon.
    pub const HOUR: Icon = Icon::new(&[at(5, 2)]);

    /// The kilo icon.
    pub const KILO: Icon = Icon::new(&[at(5, 0)]);

    /// The kw icon.
    pub const KW: Icon = Icon::new(&[at(5, 0), at(5, 1)]);

    /// The kwh icon.
    pub const KWH: Icon = Icon::new(&[at(5, 0), at(5, 1), at(5, 2)]);

    /// The minus icon.
    pub const MINUS: Icon = Icon::new(&[at(0, 1)]);

    /// The old icon.
    pub const OLD: Icon = Icon::new(&[at(6, 0)]),
        look = Look::new().bitmap(&[
            "#####",
            "#....",
            "#....",
            "####.",
            "#....",
            "#....",
            "#....",
        ]);

    /// The packed icon.
    pub const PACKED: Icon = Icon::new(&[at(6, 1)]),
        look = Look::new().bitmap(&[
            "##........#..........",
            "...##...#####........",
            "......#######........",
            ".......#######.......",
            "........#######......",
            "........#####...##...",
            "..........#........##",
        ]);

    /// The plus icon.
    pub const PLUS: Icon = Icon::new(&[at(0, 1), at(0, 2)]);

    /// The watt icon.
    pub const WATT: Icon = Icon::new(&[at(5, 1)]);

    /// One of 3 icons, or none.
    pub const UNIT: Choice = choice![WATT, KW, KWH];
}
