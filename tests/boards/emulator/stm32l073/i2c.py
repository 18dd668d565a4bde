"""I2C1 as a controller that writes. It puts each bit on the pins, and reads each acknowledge.

Edges take no time, so the clock is the fastest that TIMINGR can give on a real bus.
"""

from collections.abc import Generator

from peripheral import NotEmulated, Peripheral, field
from timeline import Condition, Nanoseconds, Process, Timeline, Wait, period

from .dma import Dma
from .gpio import Pins
from .rcc import Rcc

CR1, CR2, TIMINGR, ISR, ICR, TXDR = 0x00, 0x04, 0x10, 0x18, 0x1C, 0x28
PE, TXIE, NACKIE, STOPIE, TCIE, TXDMAEN = 1 << 0, 1 << 1, 1 << 4, 1 << 5, 1 << 6, 1 << 14
READ, ADD10, START, STOP, RELOAD, AUTOEND = 1 << 10, 1 << 11, 1 << 13, 1 << 14, 1 << 24, 1 << 25
TXE, TXIS, NACKF, STOPF, TC, TCR, BUSY = 1 << 0, 1 << 1, 1 << 4, 1 << 5, 1 << 6, 1 << 7, 1 << 15
INTERRUPT_FLAGS = {TXIE: TXIS, NACKIE: NACKF, STOPIE: STOPF, TCIE: TC | TCR}
DMA_REQUEST, DMA_CHANNELS = 6, [2, 6]
SCL, SDA = "I2C1_SCL", "I2C1_SDA"

# A part of a process that ends with a level or an acknowledge.
Step = Generator[Wait, None, bool]


class I2c(Peripheral):
    REGISTERS = {CR1: 0, CR2: 0, TIMINGR: 0, ISR: TXE, ICR: 0, TXDR: 0}

    def __init__(
        self, is_clocked: Condition, rcc: Rcc, pins: Pins, dma: Dma, timeline: Timeline
    ) -> None:
        super().__init__(is_clocked)
        self._rcc, self._pins, self._dma = rcc, pins, dma
        timeline.resume(self._run())

    def write(self, offset: int, value: int) -> None:
        if offset == ICR:
            self.registers[ISR] &= ~(value & (NACKF | STOPF))
        elif offset == ISR:
            self.registers[ISR] |= value & TXE
        elif offset == TXDR:
            self.registers[ISR] &= ~(TXE | TXIS)
            self.registers[TXDR] = value
        elif offset == CR2:
            # Only the hardware clears START and STOP.
            self.registers[CR2] = value | self.registers[CR2] & (START | STOP)
            self.registers[ISR] &= ~TC if value & (START | STOP) else ~0
            self.registers[ISR] &= ~TCR if field(value, 16, 8) else ~0
        else:
            super().write(offset, value)

    def interrupts(self) -> bool:
        enabled, flags = self.registers[CR1], self.registers[ISR]
        return any(enabled & bit and flags & flag for bit, flag in INTERRUPT_FLAGS.items())

    def describe(self) -> dict[str, str]:
        return {"I2C1 hertz": f"{1e9 / (self._low_time() + self._high_time()):.0f}"}

    def _run(self) -> Process:
        while True:
            yield lambda: bool(self.registers[CR1] & PE and self.registers[CR2] & START)
            if self.registers[CR2] & (READ | ADD10) or self.registers[ISR] & BUSY:
                raise NotEmulated("an I2C read, 10-bit address or repeated start")
            self.registers[ISR] |= BUSY
            yield from self._start()
            if not (yield from self._send_frame()):
                self.registers[ISR] |= NACKF
            elif not self.registers[CR2] & (AUTOEND | STOP):
                self.registers[ISR] |= TC
                yield lambda: bool(self.registers[CR2] & (START | STOP))
                if self.registers[CR2] & START:
                    continue
            yield from self._stop()
            self.registers[CR2] &= ~STOP
            self.registers[ISR] = self.registers[ISR] & ~BUSY | STOPF

    def _send_frame(self) -> Step:
        is_acknowledged = yield from self._send(self.registers[CR2] & 0xFE)
        self.registers[CR2] &= ~START
        while is_acknowledged:
            for _ in range(field(self.registers[CR2], 16, 8)):
                yield self._fill_txdr
                self.registers[ISR] |= TXE
                if not (yield from self._send(self.registers[TXDR])):
                    return False
            if not self.registers[CR2] & RELOAD:
                break
            self.registers[ISR] |= TCR
            yield lambda: not self.registers[ISR] & TCR
        return is_acknowledged

    def _fill_txdr(self) -> bool:
        """Asks the program or the DMA for a byte, and returns whether it has come."""
        if self.registers[ISR] & TXE:
            self.registers[ISR] |= TXIS
            if self.registers[CR1] & TXDMAEN:
                self._dma.serve(DMA_REQUEST, DMA_CHANNELS)
        return not self.registers[ISR] & TXE

    def _start(self) -> Process:
        yield self._low_time()
        self._pins.drive(SDA, False)
        yield self._high_time()
        self._pins.drive(SCL, False)

    def _stop(self) -> Process:
        yield from self._raise_scl(sda=False)
        self._pins.drive(SDA, True)

    def _send(self, byte: int) -> Step:
        for bit in reversed(range(8)):
            yield from self._raise_scl(sda=bool(field(byte, bit, 1)))
            self._pins.drive(SCL, False)
        yield from self._raise_scl(sda=True)
        is_acknowledged = not self._pins.is_high(SDA)
        self._pins.drive(SCL, False)
        return is_acknowledged

    def _raise_scl(self, sda: bool) -> Process:
        data_hold = field(self.registers[TIMINGR], 16, 4) * self._prescaled_tick()
        yield data_hold
        self._pins.drive(SDA, sda)
        yield self._low_time() - data_hold
        self._pins.drive(SCL, True)
        yield self._high_time()

    def _low_time(self) -> Nanoseconds:
        return (field(self.registers[TIMINGR], 0, 8) + 1) * self._prescaled_tick()

    def _high_time(self) -> Nanoseconds:
        return (field(self.registers[TIMINGR], 8, 8) + 1) * self._prescaled_tick()

    def _prescaled_tick(self) -> Nanoseconds:
        return (field(self.registers[TIMINGR], 28, 4) + 1) * period(self._rcc.i2c1_hertz())
