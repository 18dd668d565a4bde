//! Injected failures, corruption and brown-outs.

use eg_segment_lcd::sim::{Fault, Strike, ViolationKind};
use embedded_hal::digital::{InputPin, OutputPin};
use embedded_hal::{i2c::I2c, spi::SpiBus};

use crate::wave::{blank, chip, clock, commands, kinds, play};

#[test]
fn a_pin_fails_once_before_or_after_it_moves() {
    for (strike, moved) in [(Strike::Before, false), (Strike::After, true)] {
        let chip = chip("HT1621");
        chip.fail(1, strike);
        assert_eq!(chip.data().set_low(), Ok(()));
        assert_eq!(chip.cs().set_low(), Err(Fault::Injected));
        assert_eq!(chip.cs().is_low(), Ok(moved));
        assert_eq!(chip.operations(), 3);
    }
}

#[test]
fn a_failure_can_be_cancelled() {
    let chip = chip("HT1621");
    chip.fail(0, Strike::Before);
    chip.cancel_failures();
    assert_eq!(chip.cs().set_low(), Ok(()));
}

#[test]
fn spi_stops_after_the_given_clocks() {
    for (strike, ram) in [
        (Strike::Before, "00"),
        (Strike::AfterClocks(11), "30"),
        (Strike::After, "F7"),
    ] {
        let chip = chip("HT1621");
        blank(&chip);
        play(&chip, "cs");
        chip.fail(0, strike);
        assert_eq!(chip.spi().write(&[0xA0, 0x7F]), Err(Fault::Injected));
        assert_eq!(&chip.ram_hex()[..2], ram);
    }
}

#[test]
fn i2c_cut_at_any_clock_writes_only_the_bits_sent() {
    for clocks in 0..=27 {
        let chip = chip("VKL092Q");
        chip.i2c().write(0x3E, &[0x00, 0x00]).unwrap();
        chip.fail(0, Strike::AfterClocks(clocks));
        assert_eq!(chip.i2c().write(0x3E, &[0x00, 0xFF]), Err(Fault::Injected));
        let bits: u32 = chip.ram()[..2]
            .iter()
            .map(|nibble| nibble.count_ones())
            .sum();
        assert_eq!(bits, clocks.clamp(18, 26) - 18);
        assert_eq!(
            (chip.i2c().write(0x3E, &[0xC0]), kinds(&chip)),
            (Ok(()), vec![])
        );
    }
}

#[test]
fn an_i2c_read_cut_at_any_clock_frees_the_bus() {
    for clocks in 0..=45 {
        let chip = chip("VKL092Q");
        chip.i2c().write(0x3E, &[0x00, 0x00, 0x41]).unwrap();
        let mut read = [0xFF; 2];
        chip.fail(0, Strike::AfterClocks(clocks));
        assert_eq!(
            chip.i2c().write_read(0x3E, &[0x00], &mut read),
            Err(Fault::Injected)
        );
        chip.i2c().write_read(0x3E, &[0x00], &mut read).unwrap();
        assert_eq!((read, kinds(&chip)), ([0x00, 0x41], vec![]));
    }
}

#[test]
fn corruption_inverts_bits() {
    let chip = chip("VK1056Q");
    blank(&chip);
    chip.corrupt(10, 0b0110);
    chip.corrupt(10, 0b0011);
    assert_eq!(chip.ram_hex(), "00000000005000000000000");
}

#[test]
fn a_brown_out_loses_ram_settings_and_the_frame() {
    let chip = chip("VK0192");
    blank(&chip);
    commands(&chip, &[0x01, 0x03]);
    play(&chip, "cs 100");
    clock(&chip, "101 000000");
    chip.brown_out();
    let noise = chip.ram();
    clock(&chip, &"0".repeat(192));
    play(&chip, "CS 250");
    assert!(chip.ram() == noise && noise != [0; 48]);
    assert_eq!(chip.state().to_string(), "asleep");
    commands(&chip, &[0x01, 0x03]);
    assert_eq!(kinds(&chip), [ViolationKind::OnBeforeRamWritten]);
}
