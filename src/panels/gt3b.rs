//! FlySky GT3B, on the HT1621.

// Wiring as driven by semerad/gt3b.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// FlySky GT3B: give it to `SegmentLcd::new`.
    pub struct Gt3b {
        name: "FlySky GT3B",
        chip: eg_segment_lcd::chip::Ht1621,
    }

    /// Digit 1.
    pub const MAIN: Field = Field::new(&[
        digit![A(27, 1), B(27, 2), C(27, 3), D(27, 0), E(28, 3), F(28, 1), G(28, 2)],
    ]),
        look = Look::new().at(4, 58).height(80);

    /// 5×7 dots.
    pub const LEFT: Matrix = Matrix::wired(5, 7, &[
        at(29, 3), at(30, 3), at(31, 3), at(17, 3), at(16, 3),
        at(29, 2), at(30, 2), at(31, 2), at(17, 2), at(16, 2),
        at(29, 1), at(30, 1), at(31, 1), at(17, 1), at(16, 1),
        at(26, 1), at(25, 1), at(24, 1), at(23, 1), at(22, 1),
        at(26, 2), at(25, 2), at(24, 2), at(23, 2), at(22, 2),
        at(26, 3), at(25, 3), at(24, 3), at(23, 3), at(22, 3),
        at(26, 0), at(25, 0), at(24, 0), at(23, 0), at(22, 0),
    ]),
        look = Look::new().at(98, 34);

    /// 5×7 dots.
    pub const MIDDLE: Matrix = Matrix::wired(5, 7, &[
        at(15, 3), at(14, 3), at(13, 3), at(12, 3), at(11, 3),
        at(15, 2), at(14, 2), at(13, 2), at(12, 2), at(11, 2),
        at(15, 1), at(14, 1), at(13, 1), at(12, 1), at(11, 1),
        at(21, 1), at(20, 1), at(19, 1), at(18, 1), at(0, 1),
        at(21, 2), at(20, 2), at(19, 2), at(18, 2), at(0, 2),
        at(21, 3), at(20, 3), at(19, 3), at(18, 3), at(0, 3),
        at(21, 0), at(20, 0), at(19, 0), at(18, 0), at(0, 0),
    ]),
        look = Look::new().at(188, 34);

    /// 5×7 dots.
    pub const RIGHT: Matrix = Matrix::wired(5, 7, &[
        at(10, 3), at(9, 3), at(8, 3), at(7, 3), at(6, 3),
        at(10, 2), at(9, 2), at(8, 2), at(7, 2), at(6, 2),
        at(10, 1), at(9, 1), at(8, 1), at(7, 1), at(6, 1),
        at(1, 1), at(2, 1), at(3, 1), at(4, 1), at(5, 1),
        at(1, 2), at(2, 2), at(3, 2), at(4, 2), at(5, 2),
        at(1, 3), at(2, 3), at(3, 3), at(4, 3), at(5, 3),
        at(1, 0), at(2, 0), at(3, 0), at(4, 0), at(5, 0),
    ]),
        look = Look::new().at(285, 34);

    /// The arrow left icon.
    pub const ARROW_LEFT: Icon = Icon::new(&[at(15, 0)]),
        look = Look::new().at(376, 117).height(20).symbol("left");

    /// The arrow right icon.
    pub const ARROW_RIGHT: Icon = Icon::new(&[at(8, 0)]),
        look = Look::new().at(400, 117).height(20).symbol("right");

    /// The channel icon.
    pub const CHANNEL: Icon = Icon::new(&[at(30, 0)]),
        look = Look::new().at(36, 34).height(14).label("CH");

    /// The dot icon.
    pub const DOT: Icon = Icon::new(&[at(28, 0)]),
        look = Look::new().at(268, 127).height(10);

    /// The low power icon.
    pub const LOW_POWER: Icon = Icon::new(&[at(31, 0)]),
        look = Look::new().at(380, 34).height(18).symbol("battery");

    /// The menu abs icon.
    pub const MENU_ABS: Icon = Icon::new(&[at(9, 0)]),
        look = Look::new().at(384, 0).height(13).label("ABS");

    /// The menu dr icon.
    pub const MENU_DR: Icon = Icon::new(&[at(14, 0)]),
        look = Look::new().at(290, 0).height(13).label("D/R");

    /// The menu epo icon.
    pub const MENU_EPO: Icon = Icon::new(&[at(10, 0)]),
        look = Look::new().at(185, 0).height(13).label("EPO");

    /// The menu exp icon.
    pub const MENU_EXP: Icon = Icon::new(&[at(12, 0)]),
        look = Look::new().at(337, 0).height(13).label("EXP");

    /// The menu model icon.
    pub const MENU_MODEL: Icon = Icon::new(&[at(16, 0)]),
        look = Look::new().at(0, 0).height(13).label("MODEL");

    /// The menu name icon.
    pub const MENU_NAME: Icon = Icon::new(&[at(13, 0)]),
        look = Look::new().at(72, 0).height(13).label("NAME");

    /// The menu rev icon.
    pub const MENU_REV: Icon = Icon::new(&[at(11, 0)]),
        look = Look::new().at(136, 0).height(13).label("REV");

    /// The menu trim icon.
    pub const MENU_TRIM: Icon = Icon::new(&[at(17, 0)]),
        look = Look::new().at(234, 0).height(13).label("TRIM");

    /// The model no icon.
    pub const MODEL_NO: Icon = Icon::new(&[at(29, 0)]),
        look = Look::new().at(0, 34).height(14).label("No.");

    /// The percent icon.
    pub const PERCENT: Icon = Icon::new(&[at(7, 0)]),
        look = Look::new().at(376, 76);

    /// The volts icon.
    pub const VOLTS: Icon = Icon::new(&[at(6, 0)]),
        look = Look::new().at(402, 76);
}
