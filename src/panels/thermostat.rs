//! Example thermostat, on the VK1088.

// An example design, not a product.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// Example thermostat: give it to `SegmentLcd::new`.
    pub struct Thermostat {
        name: "Example thermostat",
        chip: eg_segment_lcd::chip::Vk1088,
    }

    /// Digits 1 to 3.
    pub const MAIN: Field = Field::new(&[
        digit![A(1, 0), B(1, 1), C(1, 2), D(0, 3), E(0, 2), F(0, 0), G(0, 1)],
        digit![A(3, 0), B(3, 1), C(3, 2), D(2, 3), E(2, 2), F(2, 0), G(2, 1), POINT(3, 3)],
        digit![A(5, 0), B(5, 1), C(5, 2), D(4, 3), E(4, 2), F(4, 0), G(4, 1)],
    ])
    .minus(MINUS),
        look = Look::new().at(44, 44).height(112);

    /// Digits 4 to 6.
    pub const LABEL: Field = Field::new(&[
        digit![
            A(22, 0), B(23, 0), C(23, 1), D(20, 3), E(20, 2), F(20, 0), G1(20, 1), G2(22, 2),
            H(21, 0), I(21, 1), J(22, 1), K(21, 2), L(21, 3), M(22, 3),
        ],
        digit![
            A(26, 0), B(27, 0), C(27, 1), D(24, 3), E(24, 2), F(24, 0), G1(24, 1), G2(26, 2),
            H(25, 0), I(25, 1), J(26, 1), K(25, 2), L(25, 3), M(26, 3), POINT(27, 2),
        ],
        digit![
            A(30, 0), B(31, 0), C(31, 1), D(28, 3), E(28, 2), F(28, 0), G1(28, 1), G2(30, 2),
            H(29, 0), I(29, 1), J(30, 1), K(29, 2), L(29, 3), M(30, 3),
        ],
    ]),
        look = Look::new().at(84, 176).height(64);

    /// A bar of 3 steps.
    pub const FAN: Bar = bar![FAN_1, FAN_2, FAN_3],
        look = Look::new().at(284, 0).symbol("signal");

    /// The alarm icon.
    pub const ALARM: Icon = Icon::new(&[at(6, 1)]),
        look = Look::new().at(136, 0);

    /// The celsius icon.
    pub const CELSIUS: Icon = Icon::new(&[at(5, 3)]),
        look = Look::new().at(284, 44).height(28);

    /// The fan 1 icon.
    pub const FAN_1: Icon = Icon::new(&[at(7, 0)]);

    /// The fan 2 icon.
    pub const FAN_2: Icon = Icon::new(&[at(7, 1)]);

    /// The fan 3 icon.
    pub const FAN_3: Icon = Icon::new(&[at(7, 2)]);

    /// The heating icon.
    pub const HEATING: Icon = Icon::new(&[at(6, 0)]),
        look = Look::new().at(78, 0).symbol("flame");

    /// The minus icon.
    pub const MINUS: Icon = Icon::new(&[at(1, 3)]);

    /// The percent icon.
    pub const PERCENT: Icon = Icon::new(&[at(6, 3)]),
        look = Look::new().at(288, 128).height(28);

    /// The set icon.
    pub const SET: Icon = Icon::new(&[at(6, 2)]),
        look = Look::new().at(0, 5);
}
