//! FlySky GT3B.

use eg_segment_lcd::chip::Ht1621;

eg_segment_lcd::panel! {
    /// FlySky GT3B.
    pub struct Gt3b { name: "FlySky GT3B", chip: Ht1621 }
    /// Digits.
    pub const MAIN: Field = Field::new(&[
        digit![A(27, 1), B(27, 2), C(27, 3), D(27, 0), E(28, 3), F(28, 1), G(28, 2)],
    ]);
    /// Dots.
    pub const MIDDLE: Matrix = Matrix::wired(5, 7, &[at(15, 3), at(14, 3), at(13, 3), at(12, 3), at(11, 3), at(15, 2), at(14, 2), at(13, 2), at(12, 2), at(11, 2), at(15, 1), at(14, 1), at(13, 1), at(12, 1), at(11, 1), at(21, 1), at(20, 1), at(19, 1), at(18, 1), at(0, 1), at(21, 2), at(20, 2), at(19, 2), at(18, 2), at(0, 2), at(21, 3), at(20, 3), at(19, 3), at(18, 3), at(0, 3), at(21, 0), at(20, 0), at(19, 0), at(18, 0), at(0, 0)]);
    /// Dots.
    pub const RIGHT: Matrix = Matrix::wired(5, 7, &[at(10, 3), at(9, 3), at(8, 3), at(7, 3), at(6, 3), at(10, 2), at(9, 2), at(8, 2), at(7, 2), at(6, 2), at(10, 1), at(9, 1), at(8, 1), at(7, 1), at(6, 1), at(1, 1), at(2, 1), at(3, 1), at(4, 1), at(5, 1), at(1, 2), at(2, 2), at(3, 2), at(4, 2), at(5, 2), at(1, 3), at(2, 3), at(3, 3), at(4, 3), at(5, 3), at(1, 0), at(2, 0), at(3, 0), at(4, 0), at(5, 0)]);
    /// Dots.
    pub const LEFT: Matrix = Matrix::wired(5, 7, &[at(29, 3), at(30, 3), at(31, 3), at(17, 3), at(16, 3), at(29, 2), at(30, 2), at(31, 2), at(17, 2), at(16, 2), at(29, 1), at(30, 1), at(31, 1), at(17, 1), at(16, 1), at(26, 1), at(25, 1), at(24, 1), at(23, 1), at(22, 1), at(26, 2), at(25, 2), at(24, 2), at(23, 2), at(22, 2), at(26, 3), at(25, 3), at(24, 3), at(23, 3), at(22, 3), at(26, 0), at(25, 0), at(24, 0), at(23, 0), at(22, 0)]);
    /// An icon.
    pub const VOLTS: Icon = Icon::new(&[at(6, 0)]);
    /// An icon.
    pub const PERCENT: Icon = Icon::new(&[at(7, 0)]);
    /// An icon.
    pub const ARROW_RIGHT: Icon = Icon::new(&[at(8, 0)]);
    /// An icon.
    pub const MENU_ABS: Icon = Icon::new(&[at(9, 0)]);
    /// An icon.
    pub const MENU_EPO: Icon = Icon::new(&[at(10, 0)]);
    /// An icon.
    pub const MENU_REV: Icon = Icon::new(&[at(11, 0)]);
    /// An icon.
    pub const MENU_EXP: Icon = Icon::new(&[at(12, 0)]);
    /// An icon.
    pub const MENU_NAME: Icon = Icon::new(&[at(13, 0)]);
    /// An icon.
    pub const MENU_DR: Icon = Icon::new(&[at(14, 0)]);
    /// An icon.
    pub const ARROW_LEFT: Icon = Icon::new(&[at(15, 0)]);
    /// An icon.
    pub const MENU_MODEL: Icon = Icon::new(&[at(16, 0)]);
    /// An icon.
    pub const MENU_TRIM: Icon = Icon::new(&[at(17, 0)]);
    /// An icon.
    pub const DOT: Icon = Icon::new(&[at(28, 0)]);
    /// An icon.
    pub const MODEL_NO: Icon = Icon::new(&[at(29, 0)]);
    /// An icon.
    pub const CHANNEL: Icon = Icon::new(&[at(30, 0)]);
    /// An icon.
    pub const LOW_POWER: Icon = Icon::new(&[at(31, 0)]);
}
