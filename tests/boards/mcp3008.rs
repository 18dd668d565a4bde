//! The MCP3008 converter, from the levels on its pins.

/// The bits after the start bit that select channel 0, single-ended.
const CHANNEL_0: u8 = 0b1000;
/// Clocks after the start bit. Four select the input, one samples it, one reads a zero, and ten
/// read the result.
const LAST_SELECTING_CLOCK: u8 = 4;
const ZERO_CLOCK: u8 = 6;
const LAST_CLOCK: u8 = 16;

/// A converter with a voltage on channel 0, and the other channels at ground.
#[derive(Default)]
pub(crate) struct Mcp3008 {
    /// What channel 0 converts to, in 1,024ths of the reference.
    pub(crate) counts: u16,
    pub(crate) din: bool,
    is_selected: bool,
    clocks_since_start: Option<u8>,
    input: u8,
    dout_is_low: bool,
}

impl Mcp3008 {
    /// Every line starts high.
    pub(crate) fn new() -> Self {
        Self {
            din: true,
            ..Self::default()
        }
    }

    pub(crate) fn set_cs(&mut self, high: bool) {
        self.is_selected = !high;
        (self.clocks_since_start, self.input, self.dout_is_low) = (None, 0, false);
    }

    /// DIN is read as the clock rises, and DOUT changes as it falls.
    pub(crate) fn clock_edge(&mut self, rising: bool) {
        match (self.clocks_since_start, rising) {
            (None, true) if self.is_selected && self.din => self.clocks_since_start = Some(0),
            (None, _) => {}
            (Some(clocks), true) => {
                if clocks < LAST_SELECTING_CLOCK {
                    self.input = self.input << 1 | u8::from(self.din);
                }
                self.clocks_since_start = Some(clocks + 1);
            }
            (Some(clocks), false) => {
                let result = if self.input == CHANNEL_0 {
                    self.counts
                } else {
                    0
                };
                if let next @ ZERO_CLOCK..=LAST_CLOCK = clocks + 1 {
                    self.dout_is_low = result >> (LAST_CLOCK - next) & 1 == 0;
                }
            }
        }
    }

    pub(crate) fn dout(&self) -> bool {
        !self.dout_is_low
    }
}
