"""The LCD controller, with up to four COMs. It says which pairs of pins light a segment."""

from peripheral import NotEmulated, Peripheral, field
from timeline import Condition, Process, Timeline, period

from .gpio import SEG_PINS, Pins
from .rcc import Rcc

CR, FCR, SR = 0x00, 0x04, 0x08
# Two words for each COM.
RAM = range(0x14, 0x54, 4)
LCDEN, VSEL = 1 << 0, 1 << 1
ENS, UDR, RDY, FCRSF = 1 << 0, 1 << 2, 1 << 4, 1 << 5
COMS = [1, 2, 3, 4, 8]
BIASES = ["1/4", "1/2", "1/3"]


class Lcd(Peripheral):
    REGISTERS = {CR: 0, FCR: 0, SR: FCRSF, **dict.fromkeys(RAM, 0)}

    def __init__(self, is_clocked: Condition, rcc: Rcc, pins: Pins, timeline: Timeline) -> None:
        super().__init__(is_clocked)
        self._rcc, self._pins = rcc, pins
        # The second buffer, which drives the pins: SEG0 to SEG31 of each COM.
        self._shown: list[int] = []
        timeline.resume(self._scan())

    def read(self, offset: int) -> int:
        return super().read(offset) | (ENS | RDY if offset == SR and self._is_running() else 0)

    def write(self, offset: int, value: int) -> None:
        if offset == FCR and field(value, 16, 2):
            raise NotEmulated("blinking")
        if offset == SR:
            value = self.registers[SR] | value & UDR
        elif offset == CR and self.registers[CR] & LCDEN:
            # The other bits are protected while the controller is on.
            value = self.registers[CR] & ~LCDEN | value & LCDEN
        elif offset in RAM and self.registers[SR] & UDR:
            return
        super().write(offset, value)

    def describe(self) -> dict[str, str]:
        bias = BIASES[field(self.registers[CR], 5, 2)]
        supply = "external supply" if self.registers[CR] & VSEL else "step-up converter"
        return {
            "LCD mode": f"1/{self._coms()} duty, {bias} bias, {supply}",
            "LCD contrast": str(field(self.registers[FCR], 10, 3)),
            "LCD hertz": f"{self._frame_hertz():.0f}",
            "LCD lit": " ".join(self._lit_pairs() if self._is_running() else []),
        }

    def _scan(self) -> Process:
        while True:
            yield self._is_running
            if self.registers[SR] & UDR:
                self._shown = [self.registers[word] for word in RAM[::2]]
                self.registers[SR] &= ~UDR
            yield period(self._frame_hertz())

    def _lit_pairs(self) -> list[str]:
        return [
            f"{com_pin}/{seg_pin}"
            for com, segs in enumerate(self._shown[: self._coms()])
            for seg in range(len(SEG_PINS))
            if field(segs, seg, 1)
            for com_pin in self._pins.carrying(f"LCD_COM{com}")
            for seg_pin in self._pins.carrying(f"LCD_SEG{seg}")
        ]

    def _is_running(self) -> bool:
        return bool(self.is_clocked() and self.registers[CR] & LCDEN and self._rcc.lcd_hertz())

    def _coms(self) -> int:
        return COMS[field(self.registers[CR], 2, 3)]

    def _frame_hertz(self) -> float:
        prescaler, divider = field(self.registers[FCR], 22, 4), field(self.registers[FCR], 18, 4)
        return self._rcc.lcd_hertz() / ((16 + divider) << prescaler) / self._coms()
