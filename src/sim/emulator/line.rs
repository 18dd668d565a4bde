//! The wires between host and chip.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Line {
    Cs,
    Wr,
    Rd,
    Data,
    Irq,
    Scl,
    Sda,
}

impl Line {
    pub(super) const COUNT: usize = 7;

    pub(super) fn name(self) -> &'static str {
        ["CS", "WR", "RD", "DATA", "IRQ", "SCL", "SDA"][self as usize]
    }
}
