//! The I2C family.

use eg_segment_lcd::sim::{Emulator, Fault, ViolationKind::*};
use embedded_hal::{digital::InputPin, i2c::I2c};

use crate::wave::{chip, kinds, millis, play};

fn send(chip: &Emulator, bytes: &[u8]) {
    chip.i2c().write(0x3E, bytes).unwrap();
}

/// A VKL092Q that is on, with only SEG0 COM0 set.
fn lit() -> Emulator {
    let chip = chip("VKL092Q");
    send(&chip, &[0; 17]);
    send(&chip, &[0x00, 0x80]);
    send(&chip, &[0xC8]);
    chip
}

#[test]
fn a_frame_typed_bit_by_bit_is_acknowledged_and_stored() {
    let chip = chip("VKL092Q");
    play(&chip, "sda 600 scl");
    for byte in ["01111100", "00000011", "10000011"] {
        for bit in byte.chars() {
            play(&chip, if bit == '1' { "SDA" } else { "sda" });
            play(&chip, "1300 SCL 1200 scl");
        }
        play(&chip, "SDA 1300 SCL 1200");
        assert!(chip.sda().is_low().unwrap());
        play(&chip, "scl");
    }
    play(&chip, "sda 1300 SCL 600 SDA");
    assert_eq!(&chip.ram_hex()[3..5], "1C");
    assert_eq!((chip.clocks(), kinds(&chip)), (27, vec![]));
}

#[test]
fn no_command_can_follow_data() {
    let chip = chip("VKL092Q");
    send(&chip, &[0xEA, 0x00, 0x00, 0xC8]);
    assert_eq!(
        (&chip.ram_hex()[..4], chip.state().display_on),
        ("0031", false)
    );
}

#[test]
fn the_spare_nibble_wraps_to_address_0() {
    let chip = lit();
    send(&chip, &[0x1E, 0xF4]);
    assert_eq!(chip.ram_hex(), format!("2{}F", "0".repeat(29)));
}

#[test]
fn ram_reads_back_after_a_repeated_start() {
    let chip = chip("VKL060");
    send(&chip, &[0x0B, 0x12, 0x34, 0x56]);
    let (mut read, before) = ([0; 2], chip.clocks());
    chip.i2c().write_read(0x3E, &[0x0C], &mut read).unwrap();
    assert_eq!(read, [0x23, 0x45]);
    assert_eq!((chip.clocks() - before, kinds(&chip)), (45, vec![]));
}

#[test]
fn other_addresses_and_chips_do_not_answer() {
    for (chip, address) in [(chip("VKL060"), 0x7C), (chip("HT1621"), 0x3E)] {
        assert_eq!(
            chip.i2c().write(address, &[0xC0]),
            Err(Fault::NoAcknowledge)
        );
    }
}

#[test]
fn all_on_and_all_off_override_ram() {
    let chip = lit();
    for (byte, state, shown) in [
        (0xFE, "all on", [true, true]),
        (0xFF, "all off", [false, false]),
        (0xFD, "all off", [false, false]),
        (0xFC, "on", [true, false]),
        (0xC0, "off", [false, false]),
        (0xFE, "off", [false, false]),
    ] {
        send(&chip, &[byte]);
        assert_eq!(chip.state().to_string(), state);
        assert_eq!([chip.is_lit(0, 0), chip.is_lit(30, 3)], shown);
        assert!(!chip.is_lit(31, 0) && !chip.is_lit(0, 4));
    }
}

#[test]
fn blinking_runs_in_virtual_time() {
    for (byte, hertz, half) in [(0xF1, "0.5", 1000), (0xF2, "1", 500), (0xF3, "2", 250)] {
        let chip = lit();
        send(&chip, &[byte]);
        assert_eq!(chip.state().to_string(), format!("on, blinking {hertz} Hz"));
        for (wait, shown) in [(half - 1, true), (2, false), (half - 2, false), (2, true)] {
            millis(&chip, wait);
            assert_eq!(chip.is_lit(0, 0), shown);
        }
    }
}

#[test]
fn a_soft_reset_restores_the_settings_and_keeps_ram() {
    let (chip, fresh) = (lit(), chip("VKL092Q"));
    send(&chip, &[0xBC, 0xCC, 0xF1, 0xFE]);
    let (state, ram) = (chip.state(), chip.ram());
    assert_eq!((state.frame_hz, state.frame_inversion), (Some(53), true));
    assert_eq!((state.power_mode, state.bias_divisor), (Some(0), Some(2)));
    send(&chip, &[0xEA]);
    assert_eq!((chip.state(), chip.ram()), (fresh.state(), ram));
}

#[test]
fn bad_frames_are_reported() {
    for (bytes, kind) in [
        (&[0xC8][..], OnBeforeRamWritten),
        (&[0xE9], MissingPin),
        (&[0xE0], UnknownCommand),
        (&[0x1A], AddressPastRam),
        (&[0x22, 0xFF], DataWithoutAddress),
    ] {
        let chip = chip("VKL060");
        send(&chip, bytes);
        assert_eq!(kinds(&chip), [kind], "{bytes:02X?}");
    }
}
