//! Panasonic SC-HC20, on the HT1621.

// Wiring as driven by justdienow/HT1621-14SEG.
// The source does not say which symbol is in which cell, so the icons have neutral names.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// Panasonic SC-HC20: give it to `SegmentLcd::new`.
    pub struct ScHc20 {
        name: "Panasonic SC-HC20",
        chip: eg_segment_lcd::chip::Ht1621,
    }

    /// Digits 1 to 8.
    pub const MAIN: Field = Field::new(&[
        digit![
            A(29, 0), B(31, 0), C(31, 2), D(30, 3), E(28, 2), F(28, 1), G1(29, 2), G2(31, 1),
            H(29, 1), I(30, 1), J(30, 0), K(29, 3), L(30, 2), M(31, 3),
        ],
        digit![
            A(25, 0), B(27, 0), C(27, 2), D(26, 3), E(24, 2), F(24, 1), G1(25, 2), G2(27, 1),
            H(25, 1), I(26, 1), J(26, 0), K(25, 3), L(26, 2), M(27, 3),
        ],
        digit![
            A(21, 0), B(23, 0), C(23, 2), D(22, 3), E(20, 2), F(20, 1), G1(21, 2), G2(23, 1),
            H(21, 1), I(22, 1), J(22, 0), K(21, 3), L(22, 2), M(23, 3),
        ],
        digit![
            A(17, 0), B(19, 0), C(19, 2), D(18, 3), E(16, 2), F(16, 1), G1(17, 2), G2(19, 1),
            H(17, 1), I(18, 1), J(18, 0), K(17, 3), L(18, 2), M(19, 3),
        ],
        digit![
            A(13, 0), B(15, 0), C(15, 2), D(14, 3), E(12, 2), F(12, 1), G1(13, 2), G2(15, 1),
            H(13, 1), I(14, 1), J(14, 0), K(13, 3), L(14, 2), M(15, 3),
        ],
        digit![
            A(9, 0), B(11, 0), C(11, 2), D(10, 3), E(8, 2), F(8, 1), G1(9, 2), G2(11, 1), H(9, 1),
            I(10, 1), J(10, 0), K(9, 3), L(10, 2), M(11, 3),
        ],
        digit![
            A(5, 0), B(7, 0), C(7, 2), D(6, 3), E(4, 2), F(4, 1), G1(5, 2), G2(7, 1), H(5, 1),
            I(6, 1), J(6, 0), K(5, 3), L(6, 2), M(7, 3),
        ],
        digit![
            A(1, 0), B(3, 0), C(3, 2), D(2, 3), E(0, 2), F(0, 1), G1(1, 2), G2(3, 1), H(1, 1),
            I(2, 1), J(2, 0), K(1, 3), L(2, 2), M(3, 3),
        ],
    ]),
        look = Look::new().at(0, 26);

    /// The lower 1 icon.
    pub const LOWER_1: Icon = Icon::new(&[at(28, 3)]),
        look = Look::new().at(22, 139).height(13).symbol("up");

    /// The lower 2 icon.
    pub const LOWER_2: Icon = Icon::new(&[at(24, 3)]),
        look = Look::new().at(103, 139).height(13).symbol("up");

    /// The lower 3 icon.
    pub const LOWER_3: Icon = Icon::new(&[at(20, 3)]),
        look = Look::new().at(184, 139).height(13).symbol("up");

    /// The lower 4 icon.
    pub const LOWER_4: Icon = Icon::new(&[at(16, 3)]),
        look = Look::new().at(265, 139).height(13).symbol("up");

    /// The lower 5 icon.
    pub const LOWER_5: Icon = Icon::new(&[at(12, 3)]),
        look = Look::new().at(346, 139).height(13).symbol("up");

    /// The lower 6 icon.
    pub const LOWER_6: Icon = Icon::new(&[at(8, 3)]),
        look = Look::new().at(427, 139).height(13).symbol("up");

    /// The lower 7 icon.
    pub const LOWER_7: Icon = Icon::new(&[at(4, 3)]),
        look = Look::new().at(508, 139).height(13).symbol("up");

    /// The lower 8 icon.
    pub const LOWER_8: Icon = Icon::new(&[at(0, 3)]),
        look = Look::new().at(589, 139).height(13).symbol("up");

    /// The upper 1 icon.
    pub const UPPER_1: Icon = Icon::new(&[at(28, 0)]),
        look = Look::new().at(35, 0).height(13).symbol("down");

    /// The upper 2 icon.
    pub const UPPER_2: Icon = Icon::new(&[at(24, 0)]),
        look = Look::new().at(116, 0).height(13).symbol("down");

    /// The upper 3 icon.
    pub const UPPER_3: Icon = Icon::new(&[at(20, 0)]),
        look = Look::new().at(197, 0).height(13).symbol("down");

    /// The upper 4 icon.
    pub const UPPER_4: Icon = Icon::new(&[at(16, 0)]),
        look = Look::new().at(278, 0).height(13).symbol("down");

    /// The upper 5 icon.
    pub const UPPER_5: Icon = Icon::new(&[at(12, 0)]),
        look = Look::new().at(359, 0).height(13).symbol("down");

    /// The upper 6 icon.
    pub const UPPER_6: Icon = Icon::new(&[at(8, 0)]),
        look = Look::new().at(440, 0).height(13).symbol("down");

    /// The upper 7 icon.
    pub const UPPER_7: Icon = Icon::new(&[at(4, 0)]),
        look = Look::new().at(521, 0).height(13).symbol("down");

    /// The upper 8 icon.
    pub const UPPER_8: Icon = Icon::new(&[at(0, 0)]),
        look = Look::new().at(602, 0).height(13).symbol("down");
}
