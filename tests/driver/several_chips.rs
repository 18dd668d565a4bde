//! One glass on several chips. The other driver tests run on such glasses too.

use std::{cell::Cell, convert::Infallible};

use eg_segment_lcd::{
    Probe, SegmentLcd,
    bus::{BitBang, BusError, ChipError, I2c, PinError, SharedPins},
    chip::{Bias, Cascade, Chip, Ht16C22, Ht1621, Pcf8576, RamImage, Several},
    driver::{Command, Driver},
    sim::{Bench, Delay, Emulator, Fault, Model, Pin, Strike},
};
use embedded_hal::{
    delay::DelayNs,
    digital::{ErrorType, OutputPin, PinState},
};

use crate::support::{Call, Order, Setup};

/// A field of two digits, the first on the SEGs before `$split` and the second on those from it.
macro_rules! spanning {
    ($module:ident, $chip:ty, $split:literal) => {
        mod $module {
            use super::*;

            eg_segment_lcd::panel! {
                pub(super) struct Wide { name: "Wide", chip: $chip }
                pub(super) const MAIN: Field = Field::new(&[
                    digit![A($split - 2, 0), B($split - 2, 1), C($split - 2, 2), D($split - 2, 3),
                           E($split - 1, 0), F($split - 1, 1), G($split - 1, 2)],
                    digit![A($split, 0), B($split, 1), C($split, 2), D($split, 3),
                           E($split + 1, 0), F($split + 1, 1), G($split + 1, 2)],
                ]);
            }
        }
    };
}

spanning!(three_wire, Several<Ht1621, 2>, 32);
spanning!(cascade, Cascade<Pcf8576, 2>, 40);
spanning!(two_buses, Several<Ht16C22, 2>, 44);

// The two nibbles of a digit.
const ONE: [u8; 2] = [0b0110, 0];
const FOUR: [u8; 2] = [0b0110, 0b0110];
const SEVEN: [u8; 2] = [0b0111, 0];

fn model(name: &str) -> Model {
    Model::named(name).unwrap()
}

type Pins = BitBang<Pin, Pin, Pin, Delay>;

fn separate_pins() -> ([Emulator; 2], [Pins; 2]) {
    let chips = [(); 2].map(|()| Emulator::new(model("HT1621")));
    // Each emulator has its own time, and only the first bus waits for the power-up.
    chips[1].advance(std::time::Duration::from_millis(1));
    let pins = |chip: &Emulator| BitBang::new(chip.cs(), chip.wr(), chip.data(), chip.delay());
    let buses = chips.each_ref().map(pins);
    (chips, buses)
}

#[test]
fn a_field_spans_chips_on_the_bench() {
    macro_rules! check {
        ($($module:ident)*) => {$({
            let mut bench = Bench::new($module::Wide);
            bench.lcd().number($module::MAIN, 17).unwrap();
            bench.flush();
            assert_eq!(bench.glass().read($module::MAIN), "17");
            let (left, right) = (bench.emulator().chip(0).ram(), bench.emulator().chip(1).ram());
            assert_eq!((&left[left.len() - 2..], &right[..2]), (&ONE[..], &SEVEN[..]));
        })*};
    }
    check!(three_wire cascade two_buses);
}

#[test]
fn a_chip_that_keeps_failing_does_not_stop_the_other_and_then_catches_up() {
    for (bad, good) in [(0, 1), (1, 0)] {
        let (chips, buses) = separate_pins();
        let digit = |chip: usize| chips[chip].ram()[[30..32, 0..2][chip].clone()].to_vec();
        let mut lcd = SegmentLcd::new(three_wire::Wide, buses);
        lcd.init().unwrap();
        let cause = PinError::Cs(Fault::Injected);
        for (number, nibbles) in [(11, ONE), (77, SEVEN)] {
            chips[bad].fail(0, Strike::Before);
            lcd.number(three_wire::MAIN, number).unwrap();
            assert_eq!(
                lcd.flush(),
                Err(ChipError {
                    chip: bad as u8,
                    cause
                })
            );
            assert_eq!(digit(good), nibbles);
            assert_eq!(digit(bad), [0, 0]);
        }
        let before = chips[good].clocks();
        lcd.flush().unwrap();
        assert_eq!(digit(bad), SEVEN);
        assert_eq!(chips[good].clocks(), before);
    }
}

#[test]
fn a_chip_whose_start_up_fails_stays_off_and_the_other_starts() {
    // The operations are in the frame with the settings, and in the one with the RAM.
    for operation in [20, 400] {
        let (chips, buses) = separate_pins();
        let mut lcd = SegmentLcd::new(three_wire::Wide, buses);
        lcd.number(three_wire::MAIN, 14).unwrap();
        chips[0].fail(operation, Strike::Before);
        let error = lcd.init().unwrap_err();
        assert!(
            error.to_string().starts_with("chip 0: the LCD's "),
            "{error}"
        );
        assert_eq!(
            chips.each_ref().map(|chip| chip.state().display_on),
            [false, true]
        );
        assert_eq!(chips[1].ram()[..2], FOUR);

        lcd.init().unwrap();
        assert!(chips[0].state().display_on);
        assert_eq!(chips[0].ram()[30..], ONE);
    }
}

#[test]
fn a_cascade_with_a_missing_chip_still_writes_to_the_other() {
    let second = Emulator::new(model("PCF8576").with_sub_address(1));
    let mut lcd = SegmentLcd::new(cascade::Wide, I2c::new(second.i2c(), second.delay()));
    lcd.number(cascade::MAIN, 14).unwrap();
    assert!(matches!(lcd.init(), Err(BusError::I2c(_))));
    assert_eq!(second.ram()[..2], FOUR);
    // The command would switch the failed chip on too, with noise in its RAM.
    assert!(!second.state().display_on);

    lcd.number(cascade::MAIN, 17).unwrap();
    assert!(lcd.flush().is_err());
    assert_eq!(second.ram()[..2], SEVEN);

    assert!(lcd.recover().is_err());
    assert!(lcd.recover_step(80).is_err());
    assert!(lcd.take_over().is_err());
    assert!(lcd.driver().recover(&RamImage::BLANK).is_err());
    let commands = [Command::bias(Bias::Half), Command::sleep(), Command::wake()];
    lcd.driver().send(&commands).unwrap();
    assert!(!second.state().display_on);
}

#[test]
fn a_cascade_whose_start_up_failed_goes_on_once_a_recovery_reaches_every_chip() {
    for setup in Setup::all().filter(|setup| setup.sheet.kind.is_nxp() && setup.sheet.chips > 1) {
        let blank = vec![0; setup.sheet.end()];
        for recovery in [
            Call::Recover,
            Call::RecoverStep(255),
            Call::DriverRecover(&blank),
        ] {
            let mut rig = setup.rig();
            // The settings take three frames, and the first chip's RAM follows.
            for call in [Call::Init, recovery.clone()] {
                rig.chip.fail(3, Strike::Before);
                rig.call(call).unwrap_err();
                assert!(rig.chips().all(|chip| !chip.state().display_on));
            }
            rig.ok(recovery);
            rig.assert_right();
            rig.send(&[Order::BiasDivisor(2)]);
            rig.assert_right();
        }
    }
}

/// A CS pin that fails, and keeps its level, while `is_broken` is set.
struct Breakable<'a> {
    pin: Pin,
    is_broken: &'a Cell<bool>,
}

impl ErrorType for Breakable<'_> {
    type Error = Fault;
}

impl OutputPin for Breakable<'_> {
    fn set_low(&mut self) -> Result<(), Fault> {
        self.set_state(PinState::Low)
    }

    fn set_high(&mut self) -> Result<(), Fault> {
        self.set_state(PinState::High)
    }

    fn set_state(&mut self, state: PinState) -> Result<(), Fault> {
        match self.is_broken.get() {
            true => Err(Fault::Injected),
            false => self.pin.set_state(state),
        }
    }
}

#[test]
fn a_shared_cs_pin_that_fails_names_its_chip_and_stops_all_frames() {
    for bad in [0, 1] {
        let chips = Emulator::with_chips([model("HT1621"), model("HT1621")]);
        let broken = [Cell::new(false), Cell::new(false)];
        let cs = [0, 1].map(|index| Breakable {
            pin: chips.chip(index).cs(),
            is_broken: &broken[index],
        });
        let bus = SharedPins::new(cs, chips.wr(), chips.data(), chips.delay());
        let mut lcd = SegmentLcd::new(three_wire::Wide, bus);
        lcd.number(three_wire::MAIN, 17).unwrap();
        lcd.init().unwrap();

        // The pin is stuck low, so its chip would store any frame.
        chips.chip(bad).cs().set_low().unwrap();
        broken[bad].set(true);
        let (ram, cause) = (chips.ram(), PinError::Cs(Fault::Injected));
        let error = Err(ChipError {
            chip: bad as u8,
            cause,
        });
        lcd.number(three_wire::MAIN, 41).unwrap();
        assert_eq!(lcd.flush(), error);
        assert_eq!(lcd.driver().send(&[Command::display_on()]), error);
        assert_eq!(chips.ram(), ram);

        broken[bad].set(false);
        lcd.flush().unwrap();
        assert_eq!(chips.ram()[30..34], [FOUR, ONE].concat());
    }
}

/// What the manual tells a meter to do.
#[test]
fn dashes_replace_the_new_half_of_a_reading_whose_other_half_is_old() {
    let mut bench = Bench::new(cascade::Wide);
    bench.lcd().number(cascade::MAIN, 19).unwrap();
    bench.flush();
    bench.lcd().number(cascade::MAIN, 20).unwrap();
    for (text, shown) in [(None, "10"), (Some("--"), "1-")] {
        text.inspect(|text| bench.lcd().text(cascade::MAIN, text).unwrap());
        bench.emulator().fail(0, Strike::Before);
        bench.lcd().flush().unwrap_err();
        assert_eq!(bench.glass().read(cascade::MAIN), shown);
    }
}

#[test]
fn shared_pins_may_start_with_every_cs_low() {
    let chips = Emulator::with_chips([model("HT1621"), model("HT1621")]);
    let mut cs = [chips.chip(0).cs(), chips.chip(1).cs()];
    cs.iter_mut().for_each(|pin| pin.set_low().unwrap());
    chips.clear_violations();
    let bus = SharedPins::new(cs, chips.wr(), chips.data(), chips.delay());
    let mut lcd = SegmentLcd::new(three_wire::Wide, bus);
    lcd.number(three_wire::MAIN, 17).unwrap();
    lcd.init().unwrap();
    assert_eq!(chips.ram()[30..34], [ONE, SEVEN].concat());
}

#[test]
fn the_probe_goes_through_every_chip() {
    let (chips, buses) = separate_pins();
    let mut probe = Probe::new(Driver::new(Several::<_, 2>(Ht1621), buses));
    probe.init().unwrap();
    let steps: Vec<_> = std::iter::from_fn(|| probe.step().unwrap())
        .take(32 * 4 + 2)
        .collect();
    assert_eq!(
        steps.last().map(|last| (last.seg(), last.com())),
        Some((32, 1))
    );
    assert_eq!(chips[0].ram(), [0; 32]);
    assert_eq!(chips[1].ram()[..2], [0b0010, 0]);
    assert_eq!(Several::<Ht1621, 2>::FACTS.segs(), [0..=31, 32..=63]);
}

/// A pin and a delay that do nothing.
struct Nothing;

impl ErrorType for Nothing {
    type Error = Infallible;
}

impl OutputPin for Nothing {
    fn set_low(&mut self) -> Result<(), Infallible> {
        Ok(())
    }

    fn set_high(&mut self) -> Result<(), Infallible> {
        Ok(())
    }
}

impl DelayNs for Nothing {
    fn delay_ns(&mut self, _: u32) {}
}

/// This only has to compile: with pins that cannot fail, there is no error to handle.
const _: fn() = || {
    let bus = SharedPins::new((Nothing, Nothing), Nothing, Nothing, Nothing);
    let Ok(()) = SegmentLcd::new(three_wire::Wide, bus).init();
};
