//! Sending the picture, async. A dropped future counts as an error: nothing is lost.

use super::lcd::SegmentLcd;
use crate::{
    bus::{AsyncBus, AsyncReadBus, Run},
    chip::{Chip, RamImage},
    driver::{Outcome, Start, check_bus},
    panel::Panel,
    protocol::Family,
};

impl<P: Panel, B> SegmentLcd<P, B> {
    /// [`init`](Self::init), without blocking.
    pub async fn init_async(&mut self) -> Result<(), B::Error>
    where
        B: AsyncBus<P::Chip>,
    {
        self.send_everything_async(Start::Init).await
    }

    /// [`flush`](Self::flush), without blocking. If the future is dropped, the next flush makes
    /// the glass right.
    pub async fn flush_async(&mut self) -> Result<(), B::Error>
    where
        B: AsyncBus<P::Chip>,
    {
        self.write_changes_async().await.into_result()
    }

    /// [`recover`](Self::recover), without blocking.
    pub async fn recover_async(&mut self) -> Result<(), B::Error>
    where
        B: AsyncBus<P::Chip>,
    {
        self.send_everything_async(Start::Recover).await
    }

    /// [`recover_step`](Self::recover_step), without blocking.
    pub async fn recover_step_async(&mut self, nibbles: usize) -> Result<bool, B::Error>
    where
        B: AsyncBus<P::Chip>,
    {
        let step = self.begin_recovery_step(nibbles);
        let chip = self.panel.facts();
        let (before, after) = self.driver().configuration(chip, Start::Recover);
        let before = if step.is_first { before.as_ref() } else { &[] };
        let after = if step.is_last { after.as_ref() } else { &[] };
        self.flush_between_async(before, after).await?;
        Ok(self.end_recovery_step(&step))
    }

    /// [`repair`](Self::repair), without blocking.
    pub async fn repair_async(&mut self) -> Result<usize, B::Error>
    where
        B: AsyncReadBus<P::Chip>,
    {
        let first = P::Chip::FACTS.addresses().start;
        let mut read = RamImage::BLANK;
        let nibbles = <P::Chip as Chip>::Ram::as_mut(&mut read)
            .get_mut(first..)
            .unwrap_or(&mut []);
        self.driver.bus.read(first as u8, nibbles).await?;
        let corrupt = self.ram.compare_with(&read);
        self.flush_async().await.map(|()| corrupt)
    }
}

impl<P: Panel, B: AsyncBus<P::Chip>> SegmentLcd<P, B> {
    /// Sends the settings, all RAM, and then the command that switches the display on.
    pub(super) async fn send_everything_async(&mut self, start: Start) -> Result<(), B::Error> {
        let chip = self.panel.facts();
        let (before, after) = self.driver().configuration(chip, start);
        self.ram.invalidate_all(chip);
        if start != Start::TakeOver {
            self.driver.bus.wait_us(Self::POWER_UP_US).await;
        }
        self.flush_between_async(before.as_ref(), after.as_ref())
            .await
    }

    /// A flush with command bytes before and after it.
    async fn flush_between_async(&mut self, before: &[u8], after: &[u8]) -> Result<(), B::Error> {
        let (chip, mut outcome) = (self.panel.facts(), Outcome::OK);
        self.driver
            .command_all_async(chip, before, &mut outcome)
            .await?;
        outcome.add(chip, self.write_changes_async().await)?;
        self.driver
            .command_all_async(chip, after, &mut outcome)
            .await?;
        self.driver.conclude(chip, after, outcome)
    }

    async fn write_changes_async(&mut self) -> Outcome<B::Error> {
        const { check_bus::<P::Chip>(B::CHIPS) }
        let (chip, settings) = (self.panel.facts(), self.driver().settings);
        let layout = <P::Chip as Chip>::Family::layout(chip, settings, B::FRAMING);
        let unused = self.panel.table().unused_last_com2;
        let mut plan = self.ram.begin_flush(chip, layout, unused);
        let mut outcome = Outcome::OK;
        while let Some(addresses) = self.ram.next_run(chip, layout, &mut plan) {
            // The future may be dropped during the write.
            (self.ram).invalidate_run(chip, layout, &plan, addresses.clone());
            let run = Run::new(chip, settings, self.ram.image().as_ref(), addresses.clone());
            let index = run.target().chip();
            let result = self.driver.bus.write(run.tracked()).await;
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
