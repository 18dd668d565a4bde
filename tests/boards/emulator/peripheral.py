"""What all peripherals have in common."""

from collections import defaultdict

from timeline import Condition


class Fault(Exception):
    """The program cannot go on."""


class NotEmulated(Fault):
    """The program needs more than the emulator has. Guessing could let a broken program pass."""

    def __init__(self, feature: str) -> None:
        super().__init__(f"{feature} is not emulated")


def field(register: int, lowest_bit: int, width: int) -> int:
    return (register >> lowest_bit) & ((1 << width) - 1)


class Peripheral:
    """A block of 32-bit registers. Without its clock, it reads as 0 and ignores writes."""

    # The offset and the reset value of each register that is emulated.
    REGISTERS: dict[int, int] = {}

    def __init__(self, is_clocked: Condition = lambda: True) -> None:
        self.is_clocked = is_clocked
        self.registers = defaultdict(int, self.REGISTERS)

    def has_register(self, offset: int) -> bool:
        return offset in self.REGISTERS

    def read(self, offset: int) -> int:
        return self.registers[offset]

    def write(self, offset: int, value: int) -> None:
        self.registers[offset] = value

    def describe(self) -> dict[str, str]:
        """The settings that a test can ask for, by name."""
        return {}


class Inert(Peripheral):
    """A peripheral that the HAL sets up, and that has no effect on the display."""

    def has_register(self, offset: int) -> bool:
        return True
