//! Finds out the wiring of glass that came without a pin table.

use crate::{
    bus::Bus,
    chip::{Chip, RamImage},
    driver::{Driver, Outcome},
    panel::Electrode,
};

/// Lights one electrode at a time, so that you can write down what each one is.
///
/// `segment-lcd blank CHIP` prints the table to fill in, in the same order.
///
/// # Examples
///
/// ```
/// use eg_segment_lcd::{Probe, bus::BitBang, chip::Vk1056Q, driver::Driver};
/// # use eg_segment_lcd::sim::{Emulator, Model};
/// # let chip = Emulator::new(Model::named("VK1056Q").unwrap());
/// # let (cs, wr, data, delay) = (chip.cs(), chip.wr(), chip.data(), chip.delay());
/// # let wait_for_button = || ();
///
/// let mut probe = Probe::new(Driver::new(Vk1056Q, BitBang::new(cs, wr, data, delay)));
/// probe.init()?; // Everything is lit: check the contrast now.
/// while let Some(electrode) = probe.step()? {
///     println!("SEG{} COM{}", electrode.seg(), electrode.com());
///     wait_for_button();
/// }
/// # Ok::<(), Box<dyn core::error::Error>>(())
/// ```
#[derive(Debug)]
pub struct Probe<C, B> {
    driver: Driver<C, B>,
    lit: Option<Electrode>,
}

impl<C: Chip, B: Bus<C>> Probe<C, B> {
    /// Creates a probe, and sends nothing. For another bias or duty, call [`Driver::preset`] first.
    pub fn new(driver: Driver<C, B>) -> Self {
        Self { driver, lit: None }
    }

    /// Starts the chip with every electrode lit. The next step lights the first electrode.
    pub fn init(&mut self) -> Result<(), B::Error> {
        let mut ram = C::Ram::BLANK;
        ram.as_mut().fill(0x0F);
        self.lit = None;
        self.driver.init(&ram)
    }

    /// Lights the next electrode alone, COM by COM within each SEG, and returns it. After the last
    /// one, it blanks the glass and returns `None`, and the next call starts again from the first.
    /// After an error, call it again.
    pub fn step(&mut self) -> Result<Option<Electrode>, B::Error> {
        let next = Electrode::all(&C::FACTS).find(|&electrode| Some(electrode) > self.lit);
        let mut ram = C::Ram::BLANK;
        if let Some((address, bit)) = next.map(|next| C::FACTS.locate(next.seg(), next.com()))
            && let Some(nibble) = ram.as_mut().get_mut(address)
        {
            *nibble = bit;
        }
        let mut outcome = Outcome::OK;
        (self.driver).write_all(&ram, C::FACTS.addresses(), &mut outcome)?;
        outcome.into_result()?;
        self.lit = next;
        Ok(next)
    }

    /// Gives back the driver.
    pub fn release(self) -> Driver<C, B> {
        self.driver
    }
}
