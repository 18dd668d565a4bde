"""The reset controller."""

from peripheral import Peripheral, field
from timeline import Condition

RESET, RESET_DONE = 0x00, 0x08
EVERY_PERIPHERAL = 0x01FF_FFFF


class Resets(Peripheral):
    REGISTERS = {RESET: EVERY_PERIPHERAL, RESET_DONE: 0}

    def write(self, offset: int, value: int) -> None:
        super().write(offset, value)
        self.registers[RESET_DONE] = EVERY_PERIPHERAL & ~self.registers[RESET]

    def gate(self, bit: int) -> Condition:
        """Tells whether a peripheral is out of reset."""
        return lambda: bool(field(self.registers[RESET_DONE], bit, 1))
