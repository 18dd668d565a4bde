//! Example water meter.

use eg_segment_lcd::chip::Vkl092Q;

eg_segment_lcd::panel! {
    /// Example water meter.
    pub struct WaterMeter { name: "Example water meter", chip: Vkl092Q }
    /// Digits.
    pub const MAIN: Field = Field::new(&[
        digit![A(1, 0), B(1, 1), C(1, 2), D(0, 3), E(0, 2), F(0, 0), G(0, 1)],
        digit![A(3, 0), B(3, 1), C(3, 2), D(2, 3), E(2, 2), F(2, 0), G(2, 1)],
        digit![A(5, 0), B(5, 1), C(5, 2), D(4, 3), E(4, 2), F(4, 0), G(4, 1)],
        digit![A(7, 0), B(7, 1), C(7, 2), D(6, 3), E(6, 2), F(6, 0), G(6, 1), POINT(7, 3)],
        digit![A(9, 0), B(9, 1), C(9, 2), D(8, 3), E(8, 2), F(8, 0), G(8, 1), POINT(9, 3)],
        digit![A(11, 0), B(11, 1), C(11, 2), D(10, 3), E(10, 2), F(10, 0), G(10, 1), POINT(11, 3)],
        digit![A(13, 0), B(13, 1), C(13, 2), D(12, 3), E(12, 2), F(12, 0), G(12, 1), POINT(13, 3)],
        digit![A(15, 0), B(15, 1), C(15, 2), D(14, 3), E(14, 2), F(14, 0), G(14, 1)],
    ]);
    /// A bar.
    pub const BATTERY: Bar = bar![BATTERY_1, BATTERY_2, BATTERY_3];
    /// A bar.
    pub const SIGNAL: Bar = bar![SIGNAL_1, SIGNAL_2, SIGNAL_3, SIGNAL_4];
    /// An icon.
    pub const VALVE: Icon = Icon::new(&[at(1, 3)]);
    /// An icon.
    pub const LEAK: Icon = Icon::new(&[at(3, 3)]);
    /// An icon.
    pub const WARNING: Icon = Icon::new(&[at(5, 3)]);
    /// An icon.
    pub const CUBIC_METRES: Icon = Icon::new(&[at(16, 0)]);
    /// An icon.
    pub const LITRES: Icon = Icon::new(&[at(16, 1)]);
    /// An icon.
    pub const PER_HOUR: Icon = Icon::new(&[at(16, 2)]);
    /// An icon.
    pub const REVERSE: Icon = Icon::new(&[at(16, 3)]);
    /// An icon.
    pub const BATTERY_OUTLINE: Icon = Icon::new(&[at(17, 0)]);
    /// An icon.
    pub const BATTERY_1: Icon = Icon::new(&[at(17, 1)]);
    /// An icon.
    pub const BATTERY_2: Icon = Icon::new(&[at(17, 2)]);
    /// An icon.
    pub const BATTERY_3: Icon = Icon::new(&[at(17, 3)]);
    /// An icon.
    pub const SIGNAL_1: Icon = Icon::new(&[at(18, 0)]);
    /// An icon.
    pub const SIGNAL_2: Icon = Icon::new(&[at(18, 1)]);
    /// An icon.
    pub const SIGNAL_3: Icon = Icon::new(&[at(18, 2)]);
    /// An icon.
    pub const SIGNAL_4: Icon = Icon::new(&[at(18, 3)]);
}
