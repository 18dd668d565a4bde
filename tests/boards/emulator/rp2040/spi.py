"""SPI0 as a controller. It puts each bit on the pins, most significant bit first."""

from collections import deque

from peripheral import NotEmulated, Peripheral, field
from timeline import Condition, Process, Timeline, period

from .clocks import Clocks
from .gpio import Pins

CR0, CR1, DR, SR, CPSR, DMACR = 0x00, 0x04, 0x08, 0x0C, 0x10, 0x24
FRAME_FORMAT, SPO, SPH = 0b11 << 4, 1 << 6, 1 << 7
SSE = 1 << 1
TFE, TNF, RNE, BSY = 1 << 0, 1 << 1, 1 << 2, 1 << 4
FIFO_DEPTH = 8
SCK, TX, RX = "SPI0_SCK", "SPI0_TX", "SPI0_RX"


class Spi(Peripheral):
    REGISTERS = dict.fromkeys([CR0, CR1, DR, SR, CPSR, DMACR], 0)

    def __init__(
        self, is_clocked: Condition, clocks: Clocks, pins: Pins, timeline: Timeline
    ) -> None:
        super().__init__(is_clocked)
        self._clocks, self._pins = clocks, pins
        self._to_send: deque[int] = deque()
        self._received: deque[int] = deque()
        self._is_sending = False
        timeline.resume(self._run())

    def read(self, offset: int) -> int:
        if offset == DR:
            return self._received.popleft() if self._received else 0
        if offset == SR:
            flags = {
                TFE: not self._to_send,
                TNF: len(self._to_send) < FIFO_DEPTH,
                RNE: bool(self._received),
                BSY: self._is_sending or bool(self._to_send),
            }
            return sum(flag for flag, is_set in flags.items() if is_set)
        return super().read(offset)

    def write(self, offset: int, value: int) -> None:
        if offset == CR0 and value & FRAME_FORMAT or offset == CR1 and value & ~SSE:
            raise NotEmulated("SPI other than as a controller, in the Motorola format,")
        super().write(offset, value)
        if offset == CR0:
            self._pins.drive(SCK, bool(value & SPO))
        elif offset == DR and len(self._to_send) < FIFO_DEPTH:
            self._to_send.append(value)

    def describe(self) -> dict[str, str]:
        mode = 2 * bool(self.registers[CR0] & SPO) + bool(self.registers[CR0] & SPH)
        return {
            "SPI0 mode": f"mode {mode}, {self._bits()} bits",
            "SPI0 hertz": f"{self._hertz():.0f}",
        }

    def _run(self) -> Process:
        while True:
            yield lambda: bool(self._to_send and self.registers[CR1] & SSE and self._hertz())
            self._is_sending = True
            yield from self._exchange(self._to_send.popleft())
            self._is_sending = False

    def _exchange(self, word: int) -> Process:
        half_period = period(self._hertz()) / 2
        idle = bool(self.registers[CR0] & SPO)
        # The level of SCK after the edge that captures a bit.
        capturing = idle == bool(self.registers[CR0] & SPH)
        received = 0
        for bit in reversed(range(self._bits())):
            self._pins.drive(SCK, not capturing)
            self._pins.drive(TX, bool(field(word, bit, 1)))
            yield half_period
            received = received << 1 | self._pins.is_high(RX)
            self._pins.drive(SCK, capturing)
            yield half_period
        self._pins.drive(SCK, idle)
        if len(self._received) < FIFO_DEPTH:
            self._received.append(received)

    def _bits(self) -> int:
        return field(self.registers[CR0], 0, 4) + 1

    def _hertz(self) -> float:
        divisor = self.registers[CPSR] * (field(self.registers[CR0], 8, 8) + 1)
        return self._clocks.peripheral_hertz() / divisor if divisor else 0
