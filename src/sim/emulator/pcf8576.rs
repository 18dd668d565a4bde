//! The protocol of NXP's PCF8576 and its relatives.

use super::chip::Chip;
use super::i2c::Protocol;
use super::memory::Mapping;
use super::state::on_or_off;
use super::violation::{Detail, Log, ViolationKind as Kind};

/// Bit 7 of a command: another command follows. If it is clear, the rest of the frame is data.
const CONTINUATION: u8 = 0x80;

/// What the next byte of a frame is.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
enum Phase {
    /// The PCF85134's control byte. If bit 7 is set, one byte follows and then another control
    /// byte. Bit 6 is set for data and clear for commands.
    Control,
    #[default]
    Command,
    Data,
}

/// Where the next data goes. Every chip at an I2C address keeps the same copy of it.
#[derive(Clone, Copy, Debug, Default)]
struct Pointer {
    sub_address: u8,
    seg: usize,
}

#[derive(Debug, Default)]
pub(super) struct Pcf8576 {
    pointer: Pointer,
    phase: Phase,
    /// The last control byte was for one byte only.
    returns_to_control: bool,
    /// A data byte was begun and not finished. If the frame ends so, the pointer is unknown.
    is_mid_byte: bool,
    pointer_is_unknown: bool,
}

impl Pcf8576 {
    fn execute(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) {
        let bit = |n: u8| byte >> n & 1 == 1;
        let state = &mut chip.state;
        let seg = byte & !CONTINUATION;
        let is_pointer = match chip.model.has_control_byte {
            true => byte < 0x80,
            false => seg < 0x40,
        };
        match byte & !CONTINUATION {
            _ if is_pointer => {
                log.describe_command(byte, format_args!("LOAD DATA POINTER {seg}"));
                (self.pointer.seg, self.pointer_is_unknown) = (seg.into(), false);
                if self.pointer.seg >= chip.model.seg_span() {
                    log.report(Kind::AddressPastRam, Detail::Address(seg.into()));
                }
            }
            0x40..=0x5F => self.set_mode(byte, chip, log),
            0x60..=0x67 => {
                self.pointer.sub_address = byte & 7;
                log.describe_command(byte, format_args!("DEVICE SELECT {}", byte & 7));
            }
            0x70..=0x77 => {
                state.alternates_banks = bit(2);
                let millis = [None, Some(500), Some(1_000), Some(2_000)][usize::from(byte & 3)];
                let rate = chip.set_blink(millis, log.now);
                let banks = if bit(2) { ", alternating banks" } else { "" };
                log.describe_command(byte, format_args!("BLINK {rate}{banks}"));
            }
            0x78..=0x7B => {
                let (written, shown) = (byte >> 1 & 1, byte & 1);
                (state.written_bank, state.shown_bank) = (written, shown);
                update_mapping(chip);
                let text = format_args!("BANK SELECT write {written}, show {shown}");
                log.describe_command(byte, text);
            }
            _ => log.report_unknown_command(byte),
        }
    }

    fn set_mode(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) {
        let (low_power, on, half_bias) = (byte & 0x10 != 0, byte & 8 != 0, byte & 4 != 0);
        let coms = [4, 1, 2, 3][usize::from(byte & 3)];
        let divisor = if half_bias { 2 } else { 3 };
        let state = &mut chip.state;
        let was_on = core::mem::replace(&mut state.display_on, on);
        (state.coms, state.bias_divisor) = (coms, Some(divisor));
        state.low_power = low_power && chip.model.has_low_power_mode;
        let power = if state.low_power { ", low power" } else { "" };
        let duty = ["4 COMs", "static", "2 COMs", "3 COMs"][usize::from(byte & 3)];
        let switch = on_or_off(on);
        let text = format_args!("MODE SET display {switch}, {duty}, 1/{divisor} bias{power}");
        log.describe_command(byte, text);
        update_mapping(chip);
        if on && !was_on {
            chip.memory.require_all_written(log);
        }
    }

    /// The pointer `segs` further on. After the last SEG comes SEG0 of the next chip.
    fn pointer_after(&self, segs: u8, chip: &Chip) -> Pointer {
        let span = chip.model.seg_span();
        if self.pointer.seg >= span {
            return self.pointer;
        }
        let seg = self.pointer.seg + usize::from(segs);
        Pointer {
            sub_address: (self.pointer.sub_address + (seg / span) as u8) % 8,
            seg: seg % span,
        }
    }

    fn store_bit(&self, position: u8, level: bool, chip: &mut Chip) {
        let state = &chip.state;
        let target = self.pointer_after(position / state.coms, chip);
        if target.sub_address == chip.model.sub_address {
            let row = first_row(state.written_bank, state.coms) + position % state.coms;
            chip.memory.store(target.seg, row, level);
        }
    }

    /// Finishes a data byte, and returns whether this chip acknowledges it.
    fn write_data(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) -> bool {
        (0..8).for_each(|position| self.store_bit(position, byte << position & 0x80 != 0, chip));
        if self.pointer_is_unknown {
            log.report(Kind::DataWithoutAddress, Detail::None);
        }
        // With three COMs a byte covers three SEGs too, and skips COM2 of the third.
        let segs = 8_u8.div_ceil(chip.state.coms);
        let (first, last) = (
            self.pointer.sub_address,
            self.pointer_after(segs - 1, chip).sub_address,
        );
        self.pointer = self.pointer_after(segs, chip);
        let own = chip.model.sub_address;
        // Every chip of a cascade sees this mistake, and the first one reports it.
        if chip.cascade & (1 << first | 1 << last) == 0
            && chip.cascade.trailing_zeros() == own.into()
        {
            log.report(Kind::DataForNoChip, Detail::SubAddress(first));
        }
        own == last || (own == first && chip.model.acknowledges_overrun)
    }
}

/// The row of COM0. With one or two COMs, rows 2 and 3 are a second bank.
fn first_row(bank: u8, coms: u8) -> u8 {
    if coms <= 2 { 2 * bank } else { 0 }
}

fn update_mapping(chip: &mut Chip) {
    chip.memory.mapping = Mapping {
        first_bit: first_row(chip.state.shown_bank, chip.state.coms),
        bits: chip.state.coms,
        ..Mapping::whole_nibbles(1)
    };
}

impl Protocol for Pcf8576 {
    fn start(&mut self, _repeated: bool, chip: &mut Chip) {
        self.pointer_is_unknown |= self.is_mid_byte;
        self.is_mid_byte = false;
        self.phase = match chip.model.has_control_byte {
            true => Phase::Control,
            false => Phase::Command,
        };
    }

    fn write_bit(&mut self, position: u8, level: bool, chip: &mut Chip) {
        if self.phase == Phase::Data {
            self.is_mid_byte = position < 7;
            chip.memory.bits_received += 1;
            if chip.model.latches_fragments {
                self.store_bit(position, level, chip);
            }
        }
    }

    fn write_byte(&mut self, byte: u8, chip: &mut Chip, log: &mut Log) -> bool {
        let mut acknowledges = true;
        match self.phase {
            Phase::Control => {
                self.returns_to_control = byte & CONTINUATION != 0;
                self.phase = if byte & 0x40 == 0 {
                    Phase::Command
                } else {
                    Phase::Data
                };
                return true;
            }
            Phase::Command => self.execute(byte, chip, log),
            Phase::Data => acknowledges = self.write_data(byte, chip, log),
        }
        if self.returns_to_control {
            self.phase = Phase::Control;
        } else if !chip.model.has_control_byte && byte & CONTINUATION == 0 {
            self.phase = Phase::Data;
        }
        acknowledges
    }

    fn assume_duty(&mut self, coms: u8, chip: &mut Chip) {
        chip.state.coms = coms.clamp(1, 4);
        // Firmware that never repeats DEVICE SELECT has left the first chip selected.
        self.pointer.sub_address = chip.cascade.trailing_zeros() as u8;
        update_mapping(chip);
    }
}
