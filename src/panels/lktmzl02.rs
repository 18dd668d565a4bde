//! Tuya LKTMZL02.

use eg_segment_lcd::chip::Vkl060;

eg_segment_lcd::panel! {
    /// Tuya LKTMZL02.
    pub struct Lktmzl02 { name: "Tuya LKTMZL02", chip: Vkl060 }
    /// Digits.
    pub const TOP: Field = Field::new(&[
        digit![B / C(12, 0)],
        digit![A(13, 3), B(14, 2), C(14, 0), D(13, 0), E(13, 1), F(13, 2), G(14, 1)],
        digit![A(15, 3), B(16, 2), C(16, 0), D(15, 0), E(15, 1), F(15, 2), G(16, 1), POINT(17, 0)],
        digit![A(18, 3), B(19, 2), C(19, 0), D(18, 0), E(18, 1), F(18, 2), G(19, 1)],
    ]).minus(MINUS);
    /// Digits.
    pub const BOTTOM: Field = Field::new(&[
        digit![A(20, 3), B(21, 2), C(21, 0), D(20, 0), E(20, 1), F(20, 2), G(21, 1)],
        digit![A(22, 3), B(23, 2), C(23, 0), D(22, 0), E(22, 1), F(22, 2), G(23, 1)],
    ]);
    /// A bar.
    pub const BATTERY: Bar = bar![BATTERY_1, BATTERY_2, BATTERY_3];
    /// A bar.
    pub const SIGNAL: Bar = bar![SIGNAL_1, SIGNAL_2, SIGNAL_3];
    /// An icon.
    pub const BATTERY_OUTLINE: Icon = Icon::new(&[at(11, 0)]);
    /// An icon.
    pub const BATTERY_2: Icon = Icon::new(&[at(11, 1)]);
    /// An icon.
    pub const BATTERY_1: Icon = Icon::new(&[at(11, 2)]);
    /// An icon.
    pub const BATTERY_3: Icon = Icon::new(&[at(11, 3)]);
    /// An icon.
    pub const SIGNAL_1: Icon = Icon::new(&[at(12, 1)]);
    /// An icon.
    pub const SIGNAL_2: Icon = Icon::new(&[at(12, 2)]);
    /// An icon.
    pub const SIGNAL_3: Icon = Icon::new(&[at(12, 3)]);
    /// An icon.
    pub const MINUS: Icon = Icon::new(&[at(14, 3)]);
    /// An icon.
    pub const UNIT_BOTTOM_BAR: Icon = Icon::new(&[at(17, 1)]);
    /// An icon.
    pub const UNIT_DEGREE_STEM_TOP: Icon = Icon::new(&[at(17, 2)]);
    /// An icon.
    pub const UNIT_MIDDLE_BAR: Icon = Icon::new(&[at(17, 3)]);
    /// An icon.
    pub const PERCENT: Icon = Icon::new(&[at(23, 3)]);
    /// An icon.
    pub const CELSIUS: Icon = Icon::new(&[at(17, 2), at(17, 1)]);
    /// An icon.
    pub const FAHRENHEIT: Icon = Icon::new(&[at(17, 2), at(17, 3)]);
}
