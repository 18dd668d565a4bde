//! Example clock, on the VK1056Q.

// An example design, not a product.
// Written by `segment-lcd generate`: change the panel file, and generate it again.

eg_segment_lcd::panel! {
    /// Example clock: give it to `SegmentLcd::new`.
    pub struct Clock {
        name: "Example clock",
        chip: eg_segment_lcd::chip::Vk1056Q,
    }

    /// Digits 1 to 4.
    pub const MAIN: Field = Field::new(&[
        digit![A(10, 0), B(10, 1), C(10, 2), D(9, 3), E(9, 2), F(9, 0), G(9, 1), POINT(10, 3)],
        digit![
            A(12, 0), B(12, 1), C(12, 2), D(11, 3), E(11, 2), F(11, 0), G(11, 1), POINT(12, 3),
            COLON(17, 0),
        ],
        digit![A(14, 0), B(14, 1), C(14, 2), D(13, 3), E(13, 2), F(13, 0), G(13, 1), POINT(14, 3)],
        digit![A(16, 0), B(16, 1), C(16, 2), D(15, 3), E(15, 2), F(15, 0), G(15, 1), POINT(16, 3)],
    ]),
        look = Look::new().at(0, 32);

    /// The alarm icon.
    pub const ALARM: Icon = Icon::new(&[at(17, 3)]),
        look = Look::new().at(321, 32).height(24);

    /// The am icon.
    pub const AM: Icon = Icon::new(&[at(17, 1)]),
        look = Look::new().at(316, 94).height(15);

    /// The friday icon.
    pub const FRIDAY: Icon = Icon::new(&[at(19, 0)]),
        look = Look::new().at(216, 0).height(13).label("FRI");

    /// The low battery icon.
    pub const LOW_BATTERY: Icon = Icon::new(&[at(19, 3)]),
        look = Look::new().at(315, 66).height(16);

    /// The monday icon.
    pub const MONDAY: Icon = Icon::new(&[at(18, 0)]),
        look = Look::new().at(0, 0).height(13).label("MON");

    /// The pm icon.
    pub const PM: Icon = Icon::new(&[at(17, 2)]),
        look = Look::new().at(317, 117).height(15);

    /// The saturday icon.
    pub const SATURDAY: Icon = Icon::new(&[at(19, 1)]),
        look = Look::new().at(261, 0).height(13).label("SAT");

    /// The sunday icon.
    pub const SUNDAY: Icon = Icon::new(&[at(19, 2)]),
        look = Look::new().at(312, 0).height(13).label("SUN");

    /// The thursday icon.
    pub const THURSDAY: Icon = Icon::new(&[at(18, 3)]),
        look = Look::new().at(163, 0).height(13).label("THU");

    /// The tuesday icon.
    pub const TUESDAY: Icon = Icon::new(&[at(18, 1)]),
        look = Look::new().at(56, 0).height(13).label("TUE");

    /// The wednesday icon.
    pub const WEDNESDAY: Icon = Icon::new(&[at(18, 2)]),
        look = Look::new().at(107, 0).height(13).label("WED");
}
