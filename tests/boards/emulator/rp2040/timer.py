"""The timer that embassy-time reads, without its alarms."""

from peripheral import Peripheral, field
from timeline import Condition, Timeline

from .clocks import Clocks

TICK, TICK_ENABLE = 0x2C, 1 << 9
TIMERAWH, TIMERAWL, INTE = 0x24, 0x28, 0x38


class Watchdog(Peripheral):
    """The part of the watchdog that makes the timer's tick."""

    REGISTERS = {TICK: TICK_ENABLE}

    def __init__(self, clocks: Clocks) -> None:
        super().__init__()
        self._clocks = clocks

    def tick_hertz(self) -> float:
        cycles = field(self.registers[TICK], 0, 9)
        is_running = cycles and self.registers[TICK] & TICK_ENABLE
        return self._clocks.reference_hertz() / cycles if is_running else 0


class Timer(Peripheral):
    """It counts as if the tick had had its present rate since power-up."""

    REGISTERS = {TIMERAWH: 0, TIMERAWL: 0, INTE: 0}

    def __init__(self, is_clocked: Condition, watchdog: Watchdog, timeline: Timeline) -> None:
        super().__init__(is_clocked)
        self._watchdog, self._timeline = watchdog, timeline

    def read(self, offset: int) -> int:
        ticks = int(self._timeline.now * self._watchdog.tick_hertz() / 1e9)
        self.registers[TIMERAWH], self.registers[TIMERAWL] = divmod(ticks, 1 << 32)
        return super().read(offset)
