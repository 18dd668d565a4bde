"""DMA1, as far as it copies bytes from memory to a peripheral."""

from memory import Memory
from peripheral import NotEmulated, Peripheral, field
from timeline import Condition

ISR, IFCR, CSELR = 0x00, 0x04, 0xA8
CCR, CNDTR, CPAR, CMAR = 0x00, 0x04, 0x08, 0x0C
EN, TCIE, FROM_MEMORY, MINC = 1 << 0, 1 << 1, 1 << 4, 1 << 7
# DIR, CIRC, PINC, MINC, PSIZE, MSIZE and MEM2MEM.
KIND_OF_TRANSFER = 0x4FF0
TCIF = 1 << 1
# The offset of each channel's registers.
CHANNELS = {channel: 0x08 + 20 * (channel - 1) for channel in range(1, 8)}


def four_bits_of(channel: int) -> int:
    """Where a channel's field starts in ISR, IFCR and CSELR."""
    return 4 * (channel - 1)


class Dma(Peripheral):
    REGISTERS = {
        **dict.fromkeys([ISR, IFCR, CSELR], 0),
        **{base + each: 0 for base in CHANNELS.values() for each in (CCR, CNDTR, CPAR, CMAR)},
    }

    def __init__(self, is_clocked: Condition, memory: Memory) -> None:
        super().__init__(is_clocked)
        self._memory = memory
        # The bytes copied since CMAR was written, by the offset of that register.
        self._copied: dict[int, int] = {}

    def write(self, offset: int, value: int) -> None:
        if offset == IFCR:
            self.registers[ISR] &= ~value
            return
        if offset - CMAR in CHANNELS.values():
            self._copied[offset] = 0
        super().write(offset, value)

    def interrupts(self, *channels: int) -> bool:
        return any(
            self.registers[ISR] & TCIF << four_bits_of(channel)
            and self.registers[CHANNELS[channel] + CCR] & TCIE
            for channel in channels
        )

    def serve(self, request: int, channels: list[int]) -> None:
        """Copies a byte if one of these channels is set up for the request."""
        for channel in channels:
            base = CHANNELS[channel]
            is_selected = field(self.registers[CSELR], four_bits_of(channel), 4) == request
            if is_selected and self.registers[base + CCR] & EN and self.registers[base + CNDTR]:
                return self._copy_byte(channel, base)

    def _copy_byte(self, channel: int, base: int) -> None:
        if self.registers[base + CCR] & KIND_OF_TRANSFER != FROM_MEMORY | MINC:
            raise NotEmulated("DMA other than of consecutive bytes from memory")
        byte = self._memory.read_number(self.registers[base + CMAR] + self._copied[base + CMAR], 1)
        self._memory.write_register(self.registers[base + CPAR], byte)
        self._copied[base + CMAR] += 1
        self.registers[base + CNDTR] -= 1
        if not self.registers[base + CNDTR]:
            self.registers[ISR] |= TCIF << four_bits_of(channel)
