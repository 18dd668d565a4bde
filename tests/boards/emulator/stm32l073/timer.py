"""TIM22, which embassy-time uses: a counter that runs freely, with two compare channels."""

from peripheral import NotEmulated, Peripheral
from timeline import Condition, Timeline, period

from .rcc import Rcc

CR1, DIER, SR, EGR, CNT, PSC, ARR, CCR1, CCR2 = 0x00, 0x0C, 0x10, 0x14, 0x24, 0x28, 0x2C, 0x34, 0x38
CEN, URS = 1 << 0, 1 << 2
UG = 1 << 0
UIF, CC1IF, CC2IF = 1 << 0, 1 << 1, 1 << 2


class Timer(Peripheral):
    REGISTERS = {ARR: 0xFFFF, **dict.fromkeys([CR1, DIER, SR, EGR, CNT, PSC, CCR1, CCR2], 0)}

    def __init__(self, is_clocked: Condition, rcc: Rcc, timeline: Timeline) -> None:
        super().__init__(is_clocked)
        self._rcc, self._timeline = rcc, timeline
        # PSC takes effect only at an update event.
        self._prescaler = 1
        self._started_at = self._tick = 0.0
        # The ticks since the start for which the flags have been set, and when that is next due.
        self._ticks = self._next_match = 0

    def read(self, offset: int) -> int:
        self._catch_up()
        return super().read(offset)

    def write(self, offset: int, value: int) -> None:
        self._catch_up()
        if self.registers[CR1] & CEN and offset not in (DIER, SR, CCR1, CCR2):
            raise NotEmulated("a change to the counter of a running timer")
        if offset == SR:
            value &= self.registers[SR]
        elif offset == EGR and value & UG:
            self._prescaler, self.registers[CNT] = self.registers[PSC] + 1, 0
            self.registers[SR] |= 0 if self.registers[CR1] & URS else UIF
        elif offset == CR1 and value & CEN:
            self._tick = period(self._rcc.apb2_timer_hertz() / self._prescaler)
            self._ticks = self.registers[CNT]
            self._started_at = self._timeline.now - self._ticks * self._tick
        super().write(offset, value)
        self._catch_up()

    def interrupts(self) -> bool:
        return bool(self.registers[SR] & self.registers[DIER])

    def _catch_up(self) -> None:
        if not self.registers[CR1] & CEN:
            return
        # The nanosecond makes up for rounding, when this is called at the very time of a tick.
        ticks = int((self._timeline.now + 1 - self._started_at) / self._tick)
        for flag, match in self._next_matches().items():
            self.registers[SR] |= flag if match <= ticks else 0
        self._ticks, self.registers[CNT] = ticks, ticks % (self.registers[ARR] + 1)
        if (match := min(self._next_matches().values())) != self._next_match:
            self._next_match = match
            self._timeline.call_at(self._started_at + match * self._tick, self._catch_up)

    def _next_matches(self) -> dict[int, int]:
        """The tick at which each flag is next set."""
        counts = {UIF: 0, CC1IF: self.registers[CCR1], CC2IF: self.registers[CCR2]}
        first, wrap = self._ticks + 1, self.registers[ARR] + 1
        return {flag: first + (count - first) % wrap for flag, count in counts.items()}
