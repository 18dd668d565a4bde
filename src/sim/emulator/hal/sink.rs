//! The registers of an LCD controller inside a microcontroller.

use crate::sim::emulator::{board::SharedBoard, chip::Chip, controller::Controller};
use crate::sim::emulator::{fault::Fault, violation::Log};

/// The registers of an emulated [`Model::controller`](crate::sim::Model::controller).
///
/// As on an STM32, the words that are written show only after the update that follows them.
/// On a chip that has a bus, every call fails with [`Fault::NoAcknowledge`].
#[derive(Clone, Debug)]
pub struct Sink {
    pub(in crate::sim::emulator) board: SharedBoard,
    pub(in crate::sim::emulator) chip: usize,
}

impl Sink {
    /// Bit n of `segs` is SEG n.
    pub(crate) fn write(&self, com: u8, segs: u64) -> Result<(), Fault> {
        self.operate(|controller, chip, log| controller.write(com, segs, chip, log))
    }

    pub(crate) fn update(&self) -> Result<(), Fault> {
        self.operate(|controller, chip, _| controller.update(chip))
    }

    pub(crate) fn switch(&self, on: bool) -> Result<(), Fault> {
        self.operate(|_, chip, _| chip.state.display_on = on)
    }

    fn operate(&self, act: impl FnOnce(&mut Controller, &mut Chip, &mut Log)) -> Result<(), Fault> {
        let board = &mut *self.board.lock();
        let budget = board.begin_operation()?;
        let decoder = &mut board.decoders[self.chip];
        let controller = decoder.as_controller().ok_or(Fault::NoAcknowledge)?;
        act(controller, &mut board.chips[self.chip], &mut board.log);
        budget.outcome()
    }
}
