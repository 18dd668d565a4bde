//! A loaded panel on an emulated chip whose type is known only at run time.

use core::marker::PhantomData;

use super::{
    failure::warn,
    script::Frame,
    setting::{self, Outcome},
    style::NumberStyle,
};
use crate::{
    TestStep,
    chip::{Chip, ComWords, Facts, Family, Ht16C2x, Nxp, ThreeWire, Vkl},
    file::{LoadedPanel, PanelFile, problem::quoted},
    panel::Table,
    protocol::FamilyId,
    sim::{Bench, Emulator, Glass},
};

/// A [`Bench`] without its chip's type.
pub(super) trait AnyBench {
    fn draw(&mut self, word: &str, table: &Table, style: NumberStyle) -> Outcome;
    fn test_pattern(&mut self, step: usize) -> Option<TestStep>;
    fn flush(&mut self) -> u64;
    fn glass(&self) -> Glass;
    fn emulator(&self) -> &Emulator;
}

impl<C: Chip> AnyBench for Bench<LoadedPanel<C>> {
    fn draw(&mut self, word: &str, table: &Table, style: NumberStyle) -> Outcome {
        setting::draw(self.lcd(), word, table, style)
    }

    fn test_pattern(&mut self, step: usize) -> Option<TestStep> {
        self.lcd().test_pattern(step)
    }

    fn flush(&mut self) -> u64 {
        self.flush()
    }

    fn glass(&self) -> Glass {
        self.glass()
    }

    fn emulator(&self) -> &Emulator {
        self.emulator()
    }
}

pub(super) struct EmulatedPanel {
    pub(super) bench: Box<dyn AnyBench>,
    pub(super) table: &'static Table,
}

impl EmulatedPanel {
    /// Powers the chip up and starts it.
    pub(super) fn start(file: &PanelFile) -> Self {
        let bench = match (file.chip().family(), file.chip().nibbles_per_seg()) {
            (FamilyId::Vkl, _) => start::<Vkl, 4>(file),
            (FamilyId::Nxp, _) => start::<Nxp, 4>(file),
            (FamilyId::Ht16C2x, 1) => start::<Ht16C2x, 4>(file),
            (FamilyId::Ht16C2x, _) => start::<Ht16C2x, 8>(file),
            (FamilyId::ComWords, 1) => start::<ComWords, 4>(file),
            (FamilyId::ComWords, _) => start::<ComWords, 8>(file),
            // The bench emulates other protocols with a three-wire chip.
            (FamilyId::ThreeWire | FamilyId::Other, 1) => start::<ThreeWire, 4>(file),
            (FamilyId::ThreeWire | FamilyId::Other, _) => start::<ThreeWire, 8>(file),
        };
        let table = file.table();
        Self { bench, table }
    }

    /// Draws the settings of a frame, without flushing.
    pub(super) fn draw(&mut self, frame: &Frame) -> Result<(), String> {
        for word in &frame.words {
            let about = |cause: String| format!("{}{}: {cause}", frame.origin, quoted(word));
            let outcome = self.bench.draw(word, self.table, frame.style);
            if let Some(warning) = outcome.map_err(about)? {
                warn(about(warning));
            }
        }
        Ok(())
    }

    /// What the chip's RAM holds, as one line.
    pub(super) fn ram_line(&self) -> String {
        self.bench.emulator().ram_hex() + "\n"
    }
}

/// The largest chip of the family `F`. It only gives the display enough RAM: the real chip's facts
/// come with the panel, so that the tool does not need a type for each chip and number of chips.
struct Largest<F, const COMS: u8>(PhantomData<F>);

impl<F: Family, const COMS: u8> Chip for Largest<F, COMS> {
    type Family = F;
    type Ram = [u8; 254];
    const FACTS: Facts = {
        let chip = match COMS {
            4 => Facts::new("largest chip", &[0..=253], 4),
            _ => Facts::new("largest chip", &[0..=126], 8),
        };
        chip.of_family::<F>()
    };
}

fn start<F: Family + 'static, const COMS: u8>(file: &PanelFile) -> Box<dyn AnyBench> {
    let panel = LoadedPanel::<Largest<F, COMS>>::new(file.table(), file.chip());
    Box::new(Bench::new(panel))
}
