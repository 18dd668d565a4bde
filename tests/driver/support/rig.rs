//! A display wired to an emulated chip, beside the picture and the settings it should have.

use std::{
    fmt,
    task::{Context, Poll, Waker},
    thread,
};

use eg_segment_lcd::{
    bus::{BitBang, I2c, Spi},
    chip::{Chip, Readable, ThreeWire, Vkl},
    sim::{Emulator, Model, Supply},
};
use embedded_hal::digital::InputPin;
use embedded_hal_bus::spi::ExclusiveDevice;

use super::{
    calls::{self, Call, Failure, Lcd, Reply, boxed, finish},
    datasheet::{Kind, SHEETS, Sheet},
    glass::{self, Glass},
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

    pub(crate) fn can_read(self) -> bool {
        self == Self::PinsWithRd || self.is_i2c()
    }
}

/// A chip and the bus it is on.
#[derive(Clone, Copy)]
pub(crate) struct Setup {
    pub(crate) sheet: Sheet,
    pub(crate) wire: Wire,
    /// The supply that the bus is timed for.
    pub(crate) supply: Supply,
}

impl fmt::Debug for Setup {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            f,
            "{} on {:?} at {:?}",
            self.sheet.name, self.wire, self.supply
        )
    }
}

impl Setup {
    /// Every chip on every bus that it works on.
    pub(crate) fn all() -> impl Iterator<Item = Self> {
        SHEETS.into_iter().flat_map(|sheet| {
            let wires: &[Wire] = match sheet.kind {
                Kind::Vkl => &[Wire::I2c, Wire::AsyncI2c],
                Kind::DisplayOnly => &[Wire::Pins, Wire::Spi, Wire::AsyncSpi],
                _ => &[Wire::Pins, Wire::PinsWithRd, Wire::Spi, Wire::AsyncSpi],
            };
            wires.iter().map(move |&wire| Self {
                sheet,
                wire,
                supply: Supply::V3,
            })
        })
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
    }

    /// Just powered up.
    pub(crate) fn rig(&self) -> Rig {
        self.rig_on(Emulator::new(self.model()))
    }

    /// Started, and showing a picture in which neighbours seldom match.
    pub(crate) fn started(&self) -> Rig {
        self.rig().start()
    }

    /// A new display, as after a reset of the host.
    pub(crate) fn rig_on(&self, chip: Emulator) -> Rig {
        let wire_up = match self.sheet.name {
            "VK0192" => four_wire::<glass::Vk0192>,
            "VK0256" => four_wire::<glass::Vk0256>,
            "VK0384" => four_wire::<glass::Vk0384>,
            "HT1622" => four_wire::<glass::Ht1622>,
            "HT1621" => four_wire::<glass::Ht1621>,
            "VK1088" => three_wire::<glass::Vk1088>,
            "VK1056Q" => three_wire::<glass::Vk1056Q>,
            "VKL092Q" => i2c::<glass::Vkl092Q>,
            "VKL060" => i2c::<glass::Vkl060>,
            name => panic!("{name} has no glass"),
        };
        Rig {
            lcd: wire_up(self, &chip),
            chip,
            setup: *self,
            picture: vec![0; self.sheet.end()],
            settings: Settings::after_start_up(&self.sheet),
            context: String::new(),
        }
    }
}

fn three_wire<P: Glass<Chip: Chip<Family = ThreeWire>>>(
    setup: &Setup,
    chip: &Emulator,
) -> Box<dyn Lcd> {
    if setup.wire == Wire::Pins {
        let bus = BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay());
        return match setup.supply {
            Supply::V5 => boxed::<P, _>(bus.at_five_volts(), calls::writing),
            _ => boxed::<P, _>(bus, calls::writing),
        };
    }
    // The fastest clocks that the documentation of `Spi` allows.
    let hertz = if setup.supply == Supply::V5 {
        299_000
    } else {
        149_000
    };
    let device = ExclusiveDevice::new(chip.spi().with_frequency(hertz), chip.cs(), chip.delay());
    let bus = Spi::new(device.unwrap(), chip.delay());
    match setup.wire {
        Wire::AsyncSpi => boxed::<P, _>(bus, calls::writing_async),
        _ => boxed::<P, _>(bus, calls::writing),
    }
}

fn four_wire<P: Glass<Chip: Readable<Family = ThreeWire>>>(
    setup: &Setup,
    chip: &Emulator,
) -> Box<dyn Lcd> {
    if setup.wire != Wire::PinsWithRd {
        return three_wire::<P>(setup, chip);
    }
    let bus = BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay()).with_rd(chip.rd());
    match setup.supply {
        Supply::V5 => boxed::<P, _>(bus.at_five_volts(), calls::modifying),
        _ => boxed::<P, _>(bus, calls::modifying),
    }
}

fn i2c<P: Glass<Chip: Readable<Family = Vkl>>>(setup: &Setup, chip: &Emulator) -> Box<dyn Lcd> {
    let bus = I2c::new(chip.i2c(), chip.delay());
    match setup.wire {
        Wire::AsyncI2c => boxed::<P, _>(bus, calls::reading_async),
        _ => boxed::<P, _>(bus, calls::reading),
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
        let changes = self.picture[address] ^ nibble;
        for bit in (0..4).filter(|bit| changes >> bit & 1 == 1) {
            let (seg, com) = self.setup.sheet.element(address, bit);
            self.lcd.set(seg, com, nibble >> bit & 1 == 1);
        }
        self.picture[address] = nibble;
    }

    pub(crate) fn flip(&mut self, address: usize, bits: u8) {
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

    pub(crate) fn is_selected(&self) -> bool {
        self.chip.cs().is_low().unwrap()
    }

    #[track_caller]
    pub(crate) fn assert_settings(&self) {
        let state = self.chip.state();
        assert_eq!(state, self.settings.expected(state));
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
