//! A display wired to an emulated chip, beside the picture and the settings it should have.

use std::{
    fmt,
    task::{Context, Poll, Waker},
    thread,
};

use eg_segment_lcd::sim::{Emulator, Model, Supply, ViolationKind};
use embedded_hal::digital::InputPin;

use super::{
    calls::{Call, Failure, Lcd, Reply, finish},
    datasheet::{SHEETS, Sheet},
    glass,
    orders::Order,
    random::Random,
    settings::Settings,
};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Wire {
    Pins,
    PinsWithRd,
    Spi,
    AsyncSpi,
    I2c,
    AsyncI2c,
}

impl Wire {
    pub(crate) fn is_pins(self) -> bool {
        matches!(self, Self::Pins | Self::PinsWithRd)
    }

    pub(crate) fn is_spi(self) -> bool {
        matches!(self, Self::Spi | Self::AsyncSpi)
    }

    pub(crate) fn is_i2c(self) -> bool {
        matches!(self, Self::I2c | Self::AsyncI2c)
    }

    pub(crate) fn is_async(self) -> bool {
        matches!(self, Self::AsyncSpi | Self::AsyncI2c)
    }
}

/// A chip and the bus it is on.
#[derive(Clone, Copy)]
pub(crate) struct Setup {
    pub(crate) sheet: Sheet,
    pub(crate) wire: Wire,
    /// The supply that the bus is timed for.
    pub(crate) supply: Supply,
    /// The I2C HAL tells a missing acknowledge from other errors.
    pub(crate) has_error_kinds: bool,
    /// An NXP chip acknowledges a byte that runs past its last SEG.
    pub(crate) acknowledges_overrun: bool,
}

impl fmt::Debug for Setup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let Sheet {
            name, chips, coms, ..
        } = self.sheet;
        let Self { wire, supply, .. } = self;
        let errors = ["without", "with"][usize::from(self.has_error_kinds)];
        write!(
            f,
            "{chips} {name} with {coms} COMs on {wire:?} at {supply:?}, {errors} error kinds"
        )
    }
}

impl Setup {
    /// Every chip on every bus that it works on. The I2C HAL reports every error as `Other`. Chips
    /// that refuse a byte are on a HAL with error kinds too.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        SHEETS.iter().flat_map(|&sheet| {
            let wires: &[Wire] = match (sheet.kind.is_i2c(), sheet.can_read) {
                (true, _) => &[Wire::I2c, Wire::AsyncI2c],
                (false, false) => &[Wire::Pins, Wire::Spi, Wire::AsyncSpi],
                (false, true) => &[Wire::Pins, Wire::PinsWithRd, Wire::Spi, Wire::AsyncSpi],
            };
            let hals = &[false, true][..1 + usize::from(sheet.coms == 3)];
            wires.iter().flat_map(move |&wire| {
                hals.iter().map(move |&has_error_kinds| Self {
                    sheet,
                    wire,
                    supply: Supply::V3,
                    has_error_kinds,
                    acknowledges_overrun: false,
                })
            })
        })
    }

    /// Those with one chip.
    pub(crate) fn single() -> impl Iterator<Item = Self> {
        Self::all().filter(|setup| setup.sheet.chips == 1)
    }

    /// For slow tests: all but the chips that differ from a smaller one in name and size alone.
    pub(crate) fn distinct() -> impl Iterator<Item = Self> {
        let traits = |sheet: &Sheet| {
            let shape = (sheet.coms, sheet.chips, sheet.blocks.len(), sheet.end() % 2);
            (sheet.kind, sheet.header_bytes(), sheet.can_read, shape)
        };
        Self::all().filter(move |Self { sheet, .. }| {
            let alike = SHEETS.iter().filter(|other| traits(other) == traits(sheet));
            alike.min_by_key(|other| other.end()).unwrap().name == sheet.name
        })
    }

    pub(crate) fn can_read(&self) -> bool {
        self.wire == Wire::PinsWithRd || self.wire.is_i2c() && self.sheet.can_read
    }

    pub(crate) fn can_modify(&self) -> bool {
        self.wire == Wire::PinsWithRd && self.sheet.chips == 1
    }

    pub(crate) fn of(name: &str, wire: Wire) -> Self {
        Self::all()
            .find(|setup| setup.sheet.name == name && setup.wire == wire)
            .unwrap()
    }

    pub(crate) fn model(&self) -> Model {
        Model::named(self.sheet.name)
            .unwrap()
            .with_supply(self.supply)
            .with_strict_read_frame(true)
            .with_overrun_acknowledged(self.acknowledges_overrun)
    }

    /// As many chips of this model as the glass has.
    pub(crate) fn emulator(&self, model: Model) -> Emulator {
        let chips = (0..self.sheet.chips as u8).map(|index| match self.sheet.kind.is_nxp() {
            true => model.clone().with_sub_address(index),
            false => model.clone(),
        });
        Emulator::with_chips(chips)
    }

    /// Just powered up.
    pub(crate) fn rig(&self) -> Rig {
        let rig = self.rig_on(self.emulator(self.model()));
        if self.sheet.coms == 3 {
            // The emulator puts no noise on COM2 of an NXP chip's last SEG.
            (self.sheet.blocks.iter()).for_each(|block| rig.chip.corrupt(block.1 as u8, 0b100));
        }
        rig
    }

    /// Started, and showing a picture in which neighbours seldom match.
    pub(crate) fn started(&self) -> Rig {
        self.rig().start()
    }

    /// A new display, as after a reset of the host.
    pub(crate) fn rig_on(&self, chip: Emulator) -> Rig {
        Rig {
            lcd: glass::wire_up(self, &chip),
            chip,
            setup: *self,
            picture: vec![0; self.sheet.end()],
            settings: Settings::after_start_up(&self.sheet),
            context: String::new(),
        }
    }
}

pub(crate) struct Rig {
    lcd: Box<dyn Lcd>,
    pub(crate) chip: Emulator,
    pub(crate) setup: Setup,
    /// What was drawn, a nibble for each address.
    pub(crate) picture: Vec<u8>,
    pub(crate) settings: Settings,
    /// Printed, with the setup, if the test fails.
    pub(crate) context: String,
}

impl Rig {
    pub(crate) fn start(mut self) -> Self {
        self.draw(&Random(1).picture(&self.setup.sheet));
        self.ok(Call::Init);
        self
    }

    /// Draws only the dots that differ, so that a change the display loses track of stays lost.
    pub(crate) fn set(&mut self, address: usize, nibble: u8) {
        let nibble = nibble & self.setup.sheet.mask();
        let changes = self.picture[address] ^ nibble;
        for bit in (0..4).filter(|bit| changes >> bit & 1 == 1) {
            let (seg, com) = self.setup.sheet.element(address, bit);
            self.lcd.set(seg, com, nibble >> bit & 1 == 1);
        }
        self.picture[address] = nibble;
    }

    /// Inverts `bits`, or COM0 in their place if the glass has none of their COMs.
    pub(crate) fn flip(&mut self, address: usize, bits: u8) {
        let bits = (bits & self.setup.sheet.mask()).max(bits.min(1));
        self.set(address, self.picture[address] ^ bits);
    }

    pub(crate) fn draw(&mut self, picture: &[u8]) {
        for (address, &nibble) in picture.iter().enumerate() {
            if self.picture[address] != nibble {
                self.set(address, nibble);
            }
        }
    }

    pub(crate) fn erase_all(&mut self) {
        self.lcd.erase_all();
        self.picture.fill(0);
    }

    /// Loses the display as deep sleep does, and resumes from its saved screen with a new one.
    #[track_caller]
    pub(crate) fn sleep_and_resume(&mut self) {
        let screen = self.lcd.screen();
        self.lcd = glass::wire_up(&self.setup, &self.chip);
        self.ok(Call::Resume(&screen));
    }

    pub(crate) fn preset(&mut self, order: Order) {
        self.lcd.preset(order);
        self.settings.apply(order);
    }

    fn note(&mut self, call: &Call<'_>) {
        let orders = match call {
            Call::Send(orders) => *orders,
            Call::Init | Call::DriverInit(_) => &[Order::Wake, Order::On],
            _ => &[],
        };
        orders.iter().for_each(|&order| self.settings.apply(order));
    }

    pub(crate) fn call(&mut self, call: Call<'_>) -> Result<Reply, Failure> {
        self.note(&call);
        finish(self.lcd.begin(call))
    }

    /// Drops the call's future if it is still pending after `polls`, one at least.
    pub(crate) fn poll(&mut self, call: Call<'_>, polls: usize) -> Poll<Result<Reply, Failure>> {
        self.note(&call);
        let mut running = self.lcd.begin(call);
        (0..polls.max(1))
            .map(|_| {
                running
                    .as_mut()
                    .poll(&mut Context::from_waker(Waker::noop()))
            })
            .find(Poll::is_ready)
            .unwrap_or(Poll::Pending)
    }

    #[track_caller]
    pub(crate) fn ok(&mut self, call: Call<'_>) -> Reply {
        self.call(call).unwrap()
    }

    #[track_caller]
    pub(crate) fn send(&mut self, orders: &[Order]) {
        self.ok(Call::Send(orders));
    }

    /// The bus clocks that a call takes.
    #[track_caller]
    pub(crate) fn clocks(&mut self, call: Call<'_>) -> u64 {
        let before = self.chip.clocks();
        self.ok(call);
        self.chip.clocks() - before
    }

    pub(crate) fn chips(&self) -> impl Iterator<Item = Emulator> {
        (0..self.setup.sheet.chips).map(|index| self.chip.chip(index))
    }

    /// Recovery must send an NXP chip its duty before its RAM, and the same command switches the
    /// display on. After a brown-out, that breaks one rule.
    #[track_caller]
    pub(crate) fn excuse_early_display(&self) {
        if self.setup.sheet.kind.is_nxp() {
            for violation in self.chip.violations() {
                assert_eq!(violation.kind(), ViolationKind::OnBeforeRamWritten);
            }
            self.chip.clear_violations();
        }
    }

    pub(crate) fn is_selected(&self) -> bool {
        self.chips().any(|chip| chip.cs().is_low().unwrap())
    }

    /// One of several chips was left with CS low, so it receives the frames for the others too.
    pub(crate) fn is_overhearing(&self) -> bool {
        self.setup.sheet.chips > 1 && !self.setup.wire.is_i2c() && self.is_selected()
    }

    #[track_caller]
    pub(crate) fn assert_settings(&self) {
        for state in self.chips().map(|chip| chip.state()) {
            assert_eq!(state, self.settings.expected(state));
        }
    }

    /// The chip has the picture and the settings, and no rule was broken.
    #[track_caller]
    pub(crate) fn assert_right(&self) {
        assert_eq!(self.chip.ram(), self.picture);
        self.assert_settings();
        assert_eq!(self.chip.violations(), []);
    }
}

impl Drop for Rig {
    fn drop(&mut self) {
        if thread::panicking() {
            eprintln!("with {:?} {}", self.setup, self.context);
        }
    }
}
