//! Sending the picture, blocking.

use super::lcd::SegmentLcd;
use crate::{
    bus::{Bus, ReadBus, Run},
    chip::{Chip, RamImage},
    driver::{Outcome, Start, check_bus},
    panel::Panel,
    protocol::Family,
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// Starts the chip: waits for its power-up, configures it, writes all its RAM with what has
    /// been drawn so far, and only then switches the display on. After an error, call it again.
    #[inline]
    // With `B::Error` in place of `E`, a wrong bus would not get the trait's own message.
    pub fn init<E>(&mut self) -> Result<(), E>
    where
        B: Bus<P::Chip, Error = E>,
    {
        self.send_everything(Start::Init)
    }

    /// Sends what changed in the fewest bus clocks, and nothing if nothing did. After an error,
    /// the next flush makes the glass right, whatever is drawn in between. With several chips, an
    /// error on one does not stop the writes to the others.
    pub fn flush(&mut self) -> Result<(), B::Error>
    where
        B: Bus<P::Chip>,
    {
        self.write_changes().into_result()
    }

    /// A flush that sends every setting and all RAM, without blanking the glass. It fixes a
    /// display that interference garbled or a brown-out reset.
    pub fn recover(&mut self) -> Result<(), B::Error>
    where
        B: Bus<P::Chip>,
    {
        self.send_everything(Start::Recover)
    }

    /// [`recover`](Self::recover) in small steps: a flush that also resends the next `nibbles`
    /// addresses, one at least. The settings go with the first and the last step of a round, and
    /// `true` says that a round is complete.
    ///
    /// Any fault is fixed by the end of the next full round. After a brown-out in mid-round, part
    /// of the glass may show noise until then.
    pub fn recover_step(&mut self, nibbles: usize) -> Result<bool, B::Error>
    where
        B: Bus<P::Chip>,
    {
        let step = self.begin_recovery_step(nibbles);
        let chip = self.panel.facts();
        let (before, after) = self.driver().configuration(chip, Start::Recover);
        let before = if step.is_first { before.as_ref() } else { &[] };
        let after = if step.is_last { after.as_ref() } else { &[] };
        self.flush_between(before, after)?;
        Ok(self.end_recovery_step(&step))
    }

    /// Reads the RAM back, flushes what differs, and returns how many nibbles were corrupt. Those
    /// that an error left unknown are sent again, and not counted.
    ///
    /// Settings cannot be read. If much was corrupt the chip may have been reset, which takes
    /// [`recover`](Self::recover). On VKL and ROHM chips, reading is unconfirmed.
    pub fn repair(&mut self) -> Result<usize, B::Error>
    where
        B: ReadBus<P::Chip>,
    {
        let first = P::Chip::FACTS.addresses().start;
        let mut read = RamImage::BLANK;
        let nibbles = <P::Chip as Chip>::Ram::as_mut(&mut read)
            .get_mut(first..)
            .unwrap_or(&mut []);
        self.driver.bus.read(first as u8, nibbles)?;
        let corrupt = self.ram.compare_with(&read);
        self.flush().map(|()| corrupt)
    }
}

impl<P: Panel, B: Bus<P::Chip>> SegmentLcd<P, B> {
    /// Sends the settings, all RAM, and then the command that switches the display on.
    #[inline]
    pub(super) fn send_everything(&mut self, start: Start) -> Result<(), B::Error> {
        let chip = self.panel.facts();
        let (before, after) = self.driver().configuration(chip, start);
        self.ram.invalidate_all(chip);
        if start != Start::TakeOver {
            self.driver.bus.wait_us(Self::POWER_UP_US);
        }
        self.flush_between(before.as_ref(), after.as_ref())
    }

    /// A flush with command bytes before and after it.
    #[inline]
    fn flush_between(&mut self, before: &[u8], after: &[u8]) -> Result<(), B::Error> {
        let (chip, mut outcome) = (self.panel.facts(), Outcome::OK);
        self.driver.command_all(chip, before, &mut outcome)?;
        outcome.add(chip, self.write_changes())?;
        self.driver.command_all(chip, after, &mut outcome)?;
        self.driver.conclude(chip, after, outcome)
    }

    fn write_changes(&mut self) -> Outcome<B::Error> {
        const { check_bus::<P::Chip>(B::CHIPS) }
        let (chip, settings) = (self.panel.facts(), self.driver().settings);
        let layout = <P::Chip as Chip>::Family::layout(chip, settings, B::FRAMING);
        let unused = self.panel.table().unused_last_com2;
        let mut plan = self.ram.begin_flush(chip, layout, unused);
        let mut outcome = Outcome::OK;
        while let Some(addresses) = self.ram.next_run(chip, layout, &mut plan) {
            let run = Run::new(chip, settings, self.ram.image().as_ref(), addresses.clone());
            let index = run.target().chip();
            let result = self.driver.bus.write(run.tracked());
            match result {
                Ok(()) => self.ram.confirm(addresses),
                Err(_) => self.ram.skip_chip(chip, layout, &mut plan, addresses),
            }
            if let Err(error) = outcome.add(chip, Outcome::of(index, result)) {
                return Outcome::of(index, Err(error));
            }
        }
        outcome
    }
}
