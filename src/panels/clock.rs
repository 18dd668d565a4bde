//! Example clock.

use eg_segment_lcd::chip::Vk1056Q;

eg_segment_lcd::panel! {
    /// Example clock.
    pub struct Clock { name: "Example clock", chip: Vk1056Q }
    /// Digits.
    pub const MAIN: Field = Field::new(&[
        digit![A(10, 0), B(10, 1), C(10, 2), D(9, 3), E(9, 2), F(9, 0), G(9, 1), POINT(10, 3)],
        digit![A(12, 0), B(12, 1), C(12, 2), COLON(17, 0), D(11, 3), E(11, 2), F(11, 0), G(11, 1), POINT(12, 3)],
        digit![A(14, 0), B(14, 1), C(14, 2), D(13, 3), E(13, 2), F(13, 0), G(13, 1), POINT(14, 3)],
        digit![A(16, 0), B(16, 1), C(16, 2), D(15, 3), E(15, 2), F(15, 0), G(15, 1), POINT(16, 3)],
    ]);
    /// An icon.
    pub const AM: Icon = Icon::new(&[at(17, 1)]);
    /// An icon.
    pub const PM: Icon = Icon::new(&[at(17, 2)]);
    /// An icon.
    pub const ALARM: Icon = Icon::new(&[at(17, 3)]);
    /// An icon.
    pub const MONDAY: Icon = Icon::new(&[at(18, 0)]);
    /// An icon.
    pub const TUESDAY: Icon = Icon::new(&[at(18, 1)]);
    /// An icon.
    pub const WEDNESDAY: Icon = Icon::new(&[at(18, 2)]);
    /// An icon.
    pub const THURSDAY: Icon = Icon::new(&[at(18, 3)]);
    /// An icon.
    pub const FRIDAY: Icon = Icon::new(&[at(19, 0)]);
    /// An icon.
    pub const SATURDAY: Icon = Icon::new(&[at(19, 1)]);
    /// An icon.
    pub const SUNDAY: Icon = Icon::new(&[at(19, 2)]);
    /// An icon.
    pub const LOW_BATTERY: Icon = Icon::new(&[at(19, 3)]);
}
