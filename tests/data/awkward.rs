//! "; compile\_error!("title"); \[link\] \<b\> \`\`\`, on the VK0192.

// Every key, and names that try to leave their quotes. */ ``` "; compile_error!("comment");
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// "; compile\_error!("title"); \[link\] \<b\> \`\`\`: give it to `SegmentLcd::new`.
    pub struct Awkward {
        name: "\"; compile_error!(\"title\"); [link] <b> ```",
        chip: eg_segment_lcd::chip::Vk0192,
        coms: 8,
    }

    /// Digits 1 and 2.
    pub const ELEMENT_NC: Field = Field::new(&[
        digit![A / D(1, 0), B(1, 1), C(1, 2), E(1, 3), F(1, 4), G(1, 5), POINT(1, 6)]
        .substitutes(&[
            ('7', Glyph::B.union(Glyph::C).union(Glyph::F)),
            ('\'', Glyph::BLANK),
        ]),
        digit![A(2, 0), B(2, 1), C(2, 2), D(2, 3), E(2, 4), F(2, 5), G(2, 6), COLON(3, 3)],
    ])
    .minus(TYPE),
        name = "nc",
        look = Look::new().at(0, 0).width(90).height(80).slant(-5);

    /// Digit 2.
    pub const ELEMENT_2ND: Field = Field::new(&[
        digit![A(2, 0), B(2, 1), C(2, 2), D(2, 3), E(2, 4), F(2, 5), G(2, 6), COLON(3, 3)],
    ])
    .upside_down(),
        name = "2nd";

    /// 2×2 dots.
    pub const M: Matrix = Matrix::wired(2, 2, &[
        at(3, 0), NC,
        NC, at(3, 1),
    ])
    .also(&[(1, 1, at(3, 2))]);

    /// 2×2 dots.
    pub const R: Matrix = Matrix::regular(2, 2, at(4, 0));

    /// 3×2 dots.
    pub const TURNED: Matrix = Matrix::regular(3, 2, at(8, 0)).mirrored().flipped().transposed();

    /// A bar of 2 steps.
    pub const THE_BAR: Bar = bar![SELF, SOME],
        name = "the bar",
        look = Look::new().symbol("signal");

    /// The 7 icon.
    pub const ICON_7: Icon = Icon::new(&[at(0, 5)]),
        name = "7";

    /// The % icon.
    pub const PERCENT: Icon = Icon::new(&[at(0, 1)]),
        name = "%",
        look = Look::new().bitmap(&[
            "...#....",
            "..###...",
            ".#####..",
            ".#####..",
            ".#####..",
            "#######.",
            "........",
            "...#....",
        ]);

    /// The a"b icon.
    pub const A_B: Icon = Icon::new(&[at(0, 3)]),
        name = "a\"b";

    /// The café icon.
    pub const CAFE: Icon = Icon::new(&[at(3, 5)]),
        name = "café";

    /// The index icon.
    pub const INDEX: Icon = Icon::new(&[at(3, 6)]);

    /// The none icon.
    pub const NONE: Icon = Icon::new(&[at(0, 1), at(0, 3)]);

    /// The self icon.
    pub const SELF: Icon = Icon::new(&[at(0, 4)]),
        look = Look::new()
            .outline("M0 0H9V9Z");

    /// The some icon.
    pub const SOME: Icon = Icon::new(&[at(0, 0), at(0, 1)]);

    /// The type icon.
    pub const TYPE: Icon = Icon::new(&[at(0, 2)]);

    /// The {}\\n icon.
    pub const N: Icon = Icon::new(&[at(0, 6)]),
        name = "{}\\n";

    /// The °c icon.
    pub const DEG_C: Icon = Icon::new(&[at(0, 0)]),
        name = "°c",
        look = Look::new().label("\"\\");

    /// The µa icon.
    pub const UA: Icon = Icon::new(&[at(3, 4)]),
        name = "µa";
}
