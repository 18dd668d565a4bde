//! VK0192 pressure and level meter, on the VK0192.

// Wiring as driven by petrkr/SegLCDLib.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// VK0192 pressure and level meter: give it to `SegmentLcd::new`.
    pub struct Vk0192Meter {
        name: "VK0192 pressure and level meter",
        chip: eg_segment_lcd::chip::Vk0192,
    }

    /// Digits 1 to 3.
    pub const TOP_LEFT: Field = Field::new(&[
        digit![A(9, 0), B(9, 1), C(9, 2), D(9, 3), E(8, 3), F(8, 1), G(8, 2), POINT(10, 3)],
        digit![A(11, 0), B(11, 1), C(11, 2), D(11, 3), E(10, 2), F(10, 0), G(10, 1), POINT(12, 3)],
        digit![A(13, 0), B(13, 1), C(13, 2), D(13, 3), E(12, 2), F(12, 0), G(12, 1)],
    ]),
        look = Look::new().at(84, 0).height(46);

    /// Digits 4 and 5.
    pub const TOP_RIGHT: Field = Field::new(&[
        digit![A(21, 0), B(21, 1), C(21, 2), D(21, 3), E(20, 3), F(20, 1), G(20, 2)],
        digit![A(23, 0), B(23, 1), C(23, 2), D(23, 3), E(22, 3), F(22, 1), G(22, 2)],
    ]),
        look = Look::new().at(268, 0).height(46);

    /// Digits 6 to 10.
    pub const MAIN: Field = Field::new(&[
        digit![A(19, 0), B(19, 1), C(19, 2), D(19, 3), E(18, 3), F(18, 1), G(18, 2), POINT(0, 3)],
        digit![A(1, 0), B(1, 1), C(1, 2), D(1, 3), E(0, 2), F(0, 0), G(0, 1), POINT(2, 3)],
        digit![A(3, 0), B(3, 1), C(3, 2), D(3, 3), E(2, 2), F(2, 0), G(2, 1), POINT(4, 3)],
        digit![A(5, 0), B(5, 1), C(5, 2), D(5, 3), E(4, 2), F(4, 0), G(4, 1), POINT(6, 3)],
        digit![A(7, 0), B(7, 1), C(7, 2), D(7, 3), E(6, 2), F(6, 0), G(6, 1)],
    ]),
        look = Look::new().at(0, 68).height(110);

    /// Digits 11 to 15.
    pub const TEXT: Field = Field::new(&[
        digit![
            A1(0, 4), A2(1, 4), B(3, 4), C(3, 7), D1(1, 7), D2(2, 7), E(0, 7), F(0, 5), G1(0, 6),
            G2(3, 5), H(1, 5), I(2, 5), J(2, 4), K(1, 6), L(2, 6), M(3, 6), POINT(18, 0),
        ],
        digit![
            A1(4, 4), A2(5, 4), B(7, 4), C(7, 7), D1(5, 7), D2(6, 7), E(4, 7), F(4, 5), G1(4, 6),
            G2(7, 5), H(5, 5), I(6, 5), J(6, 4), K(5, 6), L(6, 6), M(7, 6), POINT(8, 0),
        ],
        digit![
            A1(8, 4), A2(9, 4), B(11, 4), C(11, 7), D1(9, 7), D2(10, 7), E(8, 7), F(8, 5), G1(8, 6),
            G2(11, 5), H(9, 5), I(10, 5), J(10, 4), K(9, 6), L(10, 6), M(11, 6), POINT(15, 0),
        ],
        digit![
            A1(12, 4), A2(13, 4), B(15, 4), C(15, 7), D1(13, 7), D2(14, 7), E(12, 7), F(12, 5),
            G1(12, 6), G2(15, 5), H(13, 5), I(14, 5), J(14, 4), K(13, 6), L(14, 6), M(15, 6),
            POINT(20, 0),
        ],
        digit![
            A1(20, 4), A2(21, 4), B(23, 4), C(23, 7), D1(21, 7), D2(22, 7), E(20, 7), F(20, 5),
            G1(20, 6), G2(23, 5), H(21, 5), I(22, 5), J(22, 4), K(21, 6), L(22, 6), M(23, 6),
        ],
    ]),
        look = Look::new().at(92, 198).height(66);

    /// A bar of 4 steps.
    pub const BATTERY: Bar = bar![BATTERY_1, BATTERY_2, BATTERY_3, BATTERY_4],
        look = Look::new().at(398, 10).symbol("battery");

    /// A bar of 3 steps.
    pub const SIGNAL: Bar = bar![SIGNAL_1, SIGNAL_2, SIGNAL_3],
        look = Look::new().at(0, 10).symbol("signal");

    /// A bar of 16 steps.
    pub const PROGRESS: Bar = bar![
        PROGRESS_0, PROGRESS_10, PROGRESS_20, PROGRESS_30, PROGRESS_40, PROGRESS_50,
        PROGRESS_60, PROGRESS_70, PROGRESS_80, PROGRESS_90, PROGRESS_100, PROGRESS_110,
        PROGRESS_120, PROGRESS_130, PROGRESS_140, PROGRESS_150,
    ],
        look = Look::new().at(0, 284).width(448).height(14);

    /// The amps icon.
    pub const AMPS: Icon = Icon::new(&[at(15, 3)]),
        look = Look::new().at(428, 158).height(19);

    /// The battery 1 icon.
    pub const BATTERY_1: Icon = Icon::new(&[at(17, 3)]);

    /// The battery 2 icon.
    pub const BATTERY_2: Icon = Icon::new(&[at(17, 0)]);

    /// The battery 3 icon.
    pub const BATTERY_3: Icon = Icon::new(&[at(17, 1)]);

    /// The battery 4 icon.
    pub const BATTERY_4: Icon = Icon::new(&[at(17, 2)]);

    /// The celsius icon.
    pub const CELSIUS: Icon = Icon::new(&[at(15, 1)]),
        look = Look::new().at(186, 0);

    /// The kpa icon.
    pub const KPA: Icon = Icon::new(&[at(14, 1)]),
        look = Look::new().at(398, 69).height(19);

    /// The label p icon.
    pub const LABEL_P: Icon = Icon::new(&[at(16, 2)]),
        look = Look::new().at(248, 0).label("P");

    /// The label t icon.
    pub const LABEL_T: Icon = Icon::new(&[at(16, 3)]),
        look = Look::new().at(64, 0).label("T");

    /// The metres icon.
    pub const METRES: Icon = Icon::new(&[at(14, 3)]),
        look = Look::new().at(398, 128).height(19).label("m");

    /// The mpa icon.
    pub const MPA: Icon = Icon::new(&[at(14, 2)]),
        look = Look::new().at(398, 99).height(19);

    /// The percent icon.
    pub const PERCENT: Icon = Icon::new(&[at(14, 0)]),
        look = Look::new().at(336, 29);

    /// The progress 0 icon.
    pub const PROGRESS_0: Icon = Icon::new(&[at(18, 7)]);

    /// The progress 10 icon.
    pub const PROGRESS_10: Icon = Icon::new(&[at(16, 4)]);

    /// The progress 20 icon.
    pub const PROGRESS_20: Icon = Icon::new(&[at(16, 5)]);

    /// The progress 30 icon.
    pub const PROGRESS_30: Icon = Icon::new(&[at(16, 6)]);

    /// The progress 40 icon.
    pub const PROGRESS_40: Icon = Icon::new(&[at(16, 7)]);

    /// The progress 50 icon.
    pub const PROGRESS_50: Icon = Icon::new(&[at(17, 7)]);

    /// The progress 60 icon.
    pub const PROGRESS_60: Icon = Icon::new(&[at(17, 6)]);

    /// The progress 70 icon.
    pub const PROGRESS_70: Icon = Icon::new(&[at(17, 5)]);

    /// The progress 80 icon.
    pub const PROGRESS_80: Icon = Icon::new(&[at(17, 4)]);

    /// The progress 90 icon.
    pub const PROGRESS_90: Icon = Icon::new(&[at(18, 4)]);

    /// The progress 100 icon.
    pub const PROGRESS_100: Icon = Icon::new(&[at(18, 5)]);

    /// The progress 110 icon.
    pub const PROGRESS_110: Icon = Icon::new(&[at(18, 6)]);

    /// The progress 120 icon.
    pub const PROGRESS_120: Icon = Icon::new(&[at(19, 4)]);

    /// The progress 130 icon.
    pub const PROGRESS_130: Icon = Icon::new(&[at(19, 5)]);

    /// The progress 140 icon.
    pub const PROGRESS_140: Icon = Icon::new(&[at(19, 6)]);

    /// The progress 150 icon.
    pub const PROGRESS_150: Icon = Icon::new(&[at(19, 7)]);

    /// The signal 1 icon.
    pub const SIGNAL_1: Icon = Icon::new(&[at(16, 1)]);

    /// The signal 2 icon.
    pub const SIGNAL_2: Icon = Icon::new(&[at(16, 0)]);

    /// The signal 3 icon.
    pub const SIGNAL_3: Icon = Icon::new(&[at(22, 0)]);

    /// The volts icon.
    pub const VOLTS: Icon = Icon::new(&[at(15, 2)]),
        look = Look::new().at(398, 158).height(19);
}
