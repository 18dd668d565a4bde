//! What the three-wire commands do, and the time base that they control.

use super::table::Command;
use crate::sim::emulator::chip::Chip;
use crate::sim::emulator::model::{Family, Feature};
use crate::sim::emulator::state::{Oscillator, State};
use crate::sim::emulator::time::{Nanos, SECOND};
use crate::sim::emulator::violation::{Detail, Log, ViolationKind as Kind};

/// One period of the time base, in units of nanoseconds times hertz.
const PERIOD: u128 = SECOND as u128;
const WATCHDOG_TIMEOUT: u128 = 4 * PERIOD;

#[derive(Debug, Default)]
pub(super) struct Registers {
    system_enabled: bool,
    /// The display counts as on only because a capture has not yet shown otherwise.
    is_assumed_on: bool,
    /// The pitch for TONE ON, once a command has set it.
    pitch_hz: Option<u16>,
    /// The counter of the time base and the watchdog, at the time `counted_at`.
    count: u128,
    counted_at: Nanos,
}

impl Registers {
    pub(super) fn assume_running(&mut self, coms: u8, chip: &mut Chip) {
        (self.system_enabled, self.is_assumed_on) = (true, true);
        if chip.model.family == Family::Ht1621 {
            (chip.state.coms, chip.state.bias_divisor) = (coms.clamp(2, 4), Some(3));
        }
    }

    pub(super) fn pulls_irq_low(&self, state: &State, now: Nanos) -> bool {
        let count = self.count_at(state, now);
        let timer = state.timer_on && count % PERIOD >= PERIOD / 2;
        let watchdog = state.watchdog_on && count >= WATCHDOG_TIMEOUT;
        state.irq_on && (timer || watchdog)
    }

    /// The counter runs whenever the oscillator does, so it must be cleared before use.
    fn count_at(&self, state: &State, now: Nanos) -> u128 {
        match state.timer_hz {
            Some(hz) if !state.asleep => {
                self.count + u128::from(now - self.counted_at) * u128::from(hz)
            }
            _ => self.count,
        }
    }

    pub(super) fn execute(&mut self, code: u8, chip: &mut Chip, log: &mut Log) {
        let model = &chip.model;
        let command = Command::decode(code, model);
        let needs = command.and_then(Command::needs);
        let lacks_pin = needs.is_some_and(|feature| !model.has(feature));
        let lacks_clock = model.has_only_crystal
            && matches!(
                command,
                Some(Command::Clock(Oscillator::Rc | Oscillator::External))
            );
        match command {
            Some(command) => log.describe_command(code, format_args!("{command}")),
            None => log.describe_command(code, format_args!("unknown command")),
        }
        let broken = match command {
            _ if model.family == Family::Vk0192 && matches!(code, 0x10..=0x1B) => {
                Some(Kind::RcClockCommand)
            }
            _ if lacks_pin || lacks_clock => Some(Kind::MissingPin),
            None => Some(Kind::UnknownCommand),
            Some(Command::Test) => Some(Kind::TestCommand),
            Some(Command::Bias { .. }) if !self.system_enabled => Some(Kind::BiasBeforeSysEn),
            Some(_) => None,
        };
        if let Some(kind) = broken {
            log.report(kind, Detail::Code(code));
        }

        (self.count, self.counted_at) = (self.count_at(&chip.state, log.now), log.now);
        // A chip that needs SYS EN was asleep, and then its display was off.
        if matches!(command, Some(Command::System(true))) && chip.memory.notice_start_up() {
            chip.state.display_on &= !self.is_assumed_on;
        }
        self.is_assumed_on &= !matches!(command, Some(Command::System(_) | Command::Lcd(_)));
        let was_driving = chip.state.is_driving();
        // A command whose pin is missing does nothing, except that selecting a missing clock stops
        // the chip.
        if let Some(command) = command
            && !lacks_clock
            && (!lacks_pin || matches!(command, Command::Clock(_)))
        {
            self.apply(command, &mut chip.state);
        }
        chip.state.asleep = !self.has_clock(chip);
        if chip.state.is_driving() && !was_driving {
            chip.memory.require_all_written(log);
            if chip.state.bias_divisor.is_none() {
                log.report(Kind::OnBeforeBias, Detail::None);
            }
        }
    }

    fn has_clock(&self, chip: &Chip) -> bool {
        match chip.state.oscillator {
            Oscillator::Rc => self.system_enabled,
            _ if !chip.model.has(Feature::ExternalClock) => false,
            // This family's datasheet says that SYS DIS cannot stop an external clock.
            Oscillator::External if chip.model.family == Family::Ht1621 => true,
            _ => self.system_enabled,
        }
    }

    fn apply(&mut self, command: Command, state: &mut State) {
        match command {
            Command::System(on) => {
                self.system_enabled = on;
                // SYS DIS stops the bias generator too, which only LCD ON starts.
                state.display_on &= on;
            }
            Command::Lcd(on) => state.display_on = on,
            Command::Timer(true) => (state.timer_on, state.watchdog_on) = (true, false),
            Command::Timer(false) => state.timer_on = false,
            // According to the VK0192's datasheet, WDT DIS also disconnects the time base.
            Command::Watchdog(on) => (state.timer_on, state.watchdog_on) = (false, on),
            Command::Irq(on) => state.irq_on = on,
            Command::Tone(on) => state.tone_hz = on.then_some(self.pitch_hz.unwrap_or(4_000)),
            Command::Pitch { hz } => {
                self.pitch_hz = Some(hz);
                state.tone_hz = state.tone_hz.and(Some(hz));
            }
            Command::ToneAt { hz } => state.tone_hz = Some(hz),
            Command::ClearTimer => self.count -= self.count % PERIOD,
            Command::ClearWatchdog => self.count = 0,
            Command::Clock(oscillator) => state.oscillator = oscillator,
            Command::Bias { divisor, coms } => {
                (state.bias_divisor, state.coms) = (Some(divisor), coms)
            }
            Command::Rate { hz } => state.timer_hz = Some(hz),
            Command::Test | Command::Normal => {}
        }
    }
}
