"""The interrupt controller and the system control block, from the ARMv6-M reference manual."""

from peripheral import Peripheral
from timeline import Condition

NVIC_ADDRESS, PRIORITIES_ADDRESS, SCB_ADDRESS = 0xE000_E000, 0xE000_E400, 0xE000_EC00
ISER, ICER, ICPR = 0x100, 0x180, 0x280
ICSR = 0x104
FIRST_IRQ_VECTOR = 16


class Nvic(Peripheral):
    """Interrupts follow the level of their line. They have one priority, and so do not nest."""

    REGISTERS = {ISER: 0, ICER: 0, ICPR: 0}

    def __init__(self, lines: dict[int, Condition]) -> None:
        super().__init__()
        # By IRQ number.
        self._lines = lines
        # The vector whose handler is running, or 0 in thread mode.
        self.active_vector = 0

    def write(self, offset: int, value: int) -> None:
        if offset == ISER:
            self.registers[ISER] |= value
        elif offset == ICER:
            self.registers[ISER] &= ~value

    def pending_vector(self) -> int | None:
        enabled = (irq for irq in sorted(self._lines) if self.registers[ISER] >> irq & 1)
        return next((FIRST_IRQ_VECTOR + irq for irq in enabled if self._lines[irq]()), None)


class Scb(Peripheral):
    REGISTERS = {ICSR: 0}

    def __init__(self, nvic: Nvic) -> None:
        super().__init__()
        self._nvic = nvic

    def read(self, offset: int) -> int:
        return self._nvic.active_vector
