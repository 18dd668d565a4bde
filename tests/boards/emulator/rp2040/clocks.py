"""The clock tree. Oscillators and PLLs are ready at once, and a clock that is off has 0 Hz."""

from peripheral import Fault, Inert, Peripheral, field
from timeline import Condition

CRYSTAL_HERTZ, RING_OSCILLATOR_HERTZ = 12_000_000, 6_500_000


class Xosc(Peripheral):
    CTRL, STATUS, STARTUP = 0x00, 0x04, 0x0C
    ENABLE_CODE, STABLE = 0xFAB, 1 << 31
    REGISTERS = {CTRL: 0, STATUS: 0, STARTUP: 0}

    def read(self, offset: int) -> int:
        return self.STABLE if offset == self.STATUS and self.hertz() else super().read(offset)

    def hertz(self) -> float:
        return CRYSTAL_HERTZ if field(self.registers[self.CTRL], 12, 12) == self.ENABLE_CODE else 0


class Pll(Peripheral):
    CS, PWR, FBDIV_INT, PRIM = 0x00, 0x04, 0x08, 0x0C
    LOCK = 1 << 31
    PD, DSMPD, POSTDIVPD, VCOPD = 1 << 0, 1 << 2, 1 << 3, 1 << 5
    REGISTERS = {CS: 1, PWR: PD | DSMPD | POSTDIVPD | VCOPD, FBDIV_INT: 0, PRIM: 7 << 16 | 7 << 12}

    def __init__(self, is_clocked: Condition, xosc: Xosc) -> None:
        super().__init__(is_clocked)
        self._xosc = xosc

    def read(self, offset: int) -> int:
        return super().read(offset) | (self.LOCK if offset == self.CS and self._vco_hertz() else 0)

    def hertz(self) -> float:
        if self.registers[self.PWR] & self.POSTDIVPD:
            return 0
        dividers = self.registers[self.PRIM]
        return self._vco_hertz() / field(dividers, 16, 3) / field(dividers, 12, 3)

    def _vco_hertz(self) -> float:
        if self.registers[self.PWR] & (self.PD | self.VCOPD):
            return 0
        reference = self._xosc.hertz() / field(self.registers[self.CS], 0, 6)
        return reference * self.registers[self.FBDIV_INT]


class Clocks(Inert):
    """Only clk_ref, clk_sys and clk_peri have an effect."""

    REF_CTRL, REF_DIV, REF_SELECTED = 0x30, 0x34, 0x38
    SYS_CTRL, SYS_DIV, SYS_SELECTED = 0x3C, 0x40, 0x44
    PERI_CTRL, PERI_ENABLE = 0x48, 1 << 11
    # The dividers have eight bits after the point.
    ONE = 1 << 8
    REGISTERS = {REF_DIV: ONE, SYS_DIV: ONE}

    def __init__(self, xosc: Xosc, system_pll: Pll, usb_pll: Pll) -> None:
        super().__init__()
        self._xosc, self._system_pll, self._usb_pll = xosc, system_pll, usb_pll

    def read(self, offset: int) -> int:
        if offset == self.REF_SELECTED:
            return 1 << field(self.registers[self.REF_CTRL], 0, 2)
        if offset == self.SYS_SELECTED:
            return 1 << field(self.registers[self.SYS_CTRL], 0, 1)
        return super().read(offset)

    def reference_hertz(self) -> float:
        sources = [RING_OSCILLATOR_HERTZ, self._usb_pll.hertz(), self._xosc.hertz()]
        source = sources[field(self.registers[self.REF_CTRL], 0, 2)]
        return source * self.ONE / self.registers[self.REF_DIV]

    def system_hertz(self) -> float:
        control = self.registers[self.SYS_CTRL]
        sources = [self.reference_hertz(), self._auxiliary_sources()[field(control, 5, 3)]]
        if not (source := sources[field(control, 0, 1)]):
            raise Fault("the core's clock has stopped")
        return source * self.ONE / self.registers[self.SYS_DIV]

    def peripheral_hertz(self) -> float:
        control = self.registers[self.PERI_CTRL]
        sources = [self.system_hertz(), *self._auxiliary_sources()]
        return sources[field(control, 5, 3)] if control & self.PERI_ENABLE else 0

    def _auxiliary_sources(self) -> list[float]:
        plls = [self._system_pll.hertz(), self._usb_pll.hertz()]
        return [*plls, RING_OSCILLATOR_HERTZ, self._xosc.hertz()]
