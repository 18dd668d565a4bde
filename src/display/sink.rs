//! What only a display on the MCU's own controller has.

use super::lcd::SegmentLcd;
use crate::{bus::SinkBus, panel::Panel};

impl<P: Panel, S> SegmentLcd<P, SinkBus<S>> {
    /// The sink, for what only its controller can do, such as setting the contrast.
    pub fn sink(&mut self) -> &mut S {
        &mut self.driver().bus.0
    }
}
