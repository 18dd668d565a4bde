//! Tuya LKTMZL02, on the VKL060.

// Wiring as driven by pvvx/ATC_MiThermometer.
// Digit 1 is a half digit: it can only show a 1.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// Tuya LKTMZL02: give it to `SegmentLcd::new`.
    pub struct Lktmzl02 {
        name: "Tuya LKTMZL02",
        chip: eg_segment_lcd::chip::Vkl060,
    }

    /// Digits 1 to 4.
    pub const TOP: Field = Field::new(&[
        digit![B / C(12, 0)],
        digit![A(13, 3), B(14, 2), C(14, 0), D(13, 0), E(13, 1), F(13, 2), G(14, 1)],
        digit![A(15, 3), B(16, 2), C(16, 0), D(15, 0), E(15, 1), F(15, 2), G(16, 1), POINT(17, 0)],
        digit![A(18, 3), B(19, 2), C(19, 0), D(18, 0), E(18, 1), F(18, 2), G(19, 1)],
    ])
    .minus(MINUS),
        look = Look::new().at(44, 44);

    /// Digits 5 and 6.
    pub const BOTTOM: Field = Field::new(&[
        digit![A(20, 3), B(21, 2), C(21, 0), D(20, 0), E(20, 1), F(20, 2), G(21, 1)],
        digit![A(22, 3), B(23, 2), C(23, 0), D(22, 0), E(22, 1), F(22, 2), G(23, 1)],
    ]),
        look = Look::new().at(178, 166).height(72);

    /// A bar of 3 steps.
    pub const BATTERY: Bar = bar![BATTERY_1, BATTERY_2, BATTERY_3],
        look = Look::new().at(274, 6).width(36).height(14);

    /// A bar of 3 steps.
    pub const SIGNAL: Bar = bar![SIGNAL_1, SIGNAL_2, SIGNAL_3],
        look = Look::new().at(0, 0).symbol("signal");

    /// The battery 1 icon.
    pub const BATTERY_1: Icon = Icon::new(&[at(11, 2)]);

    /// The battery 2 icon.
    pub const BATTERY_2: Icon = Icon::new(&[at(11, 1)]);

    /// The battery 3 icon.
    pub const BATTERY_3: Icon = Icon::new(&[at(11, 3)]);

    /// The battery outline icon.
    pub const BATTERY_OUTLINE: Icon = Icon::new(&[at(11, 0)]),
        look = Look::new().at(268, 0);

    /// The celsius icon.
    pub const CELSIUS: Icon = Icon::new(&[at(17, 1), at(17, 2)]);

    /// The fahrenheit icon.
    pub const FAHRENHEIT: Icon = Icon::new(&[at(17, 2), at(17, 3)]);

    /// The minus icon.
    pub const MINUS: Icon = Icon::new(&[at(14, 3)]);

    /// The percent icon.
    pub const PERCENT: Icon = Icon::new(&[at(23, 3)]),
        look = Look::new().at(288, 210).height(28);

    /// The signal 1 icon.
    pub const SIGNAL_1: Icon = Icon::new(&[at(12, 1)]);

    /// The signal 2 icon.
    pub const SIGNAL_2: Icon = Icon::new(&[at(12, 2)]);

    /// The signal 3 icon.
    pub const SIGNAL_3: Icon = Icon::new(&[at(12, 3)]);

    /// The unit bottom bar icon.
    pub const UNIT_BOTTOM_BAR: Icon = Icon::new(&[at(17, 1)]),
        look = Look::new().at(303, 75).width(17).height(5)
            .outline("M0 0H17V5H0Z");

    /// The unit degree stem top icon.
    pub const UNIT_DEGREE_STEM_TOP: Icon = Icon::new(&[at(17, 2)]),
        look = Look::new().at(284, 44).height(36)
            .outline("M0 5A5 5 0 0 1 10 5 5 5 0 0 1 0 5M3 5A2 2 0 0 0 7 5 2 2 0 0 0 3 5M13 0H36V5H18V36H13Z");

    /// The unit middle bar icon.
    pub const UNIT_MIDDLE_BAR: Icon = Icon::new(&[at(17, 3)]),
        look = Look::new().at(303, 59).width(14).height(5)
            .outline("M0 0H14V5H0Z");
}
