"""The address space: flash, RAM and the peripherals' registers."""

import random
import struct
from collections.abc import Iterator

from peripheral import NotEmulated, Peripheral
from unicorn import UC_PROT_EXEC, UC_PROT_READ, Uc

BLOCK_SIZE = 0x400
PT_LOAD = 1


def segments(elf: bytes) -> Iterator[tuple[int, bytes]]:
    """The address and the bytes of each part of a 32-bit ELF file that a programmer would flash."""
    table, entry_size, entries = struct.unpack_from("<I10xHH", elf, 0x1C)
    for entry in range(table, table + entry_size * entries, entry_size):
        kind, offset, _, address, size = struct.unpack_from("<5I", elf, entry)
        if kind == PT_LOAD and size:
            yield address, elf[offset : offset + size]


class Memory:
    def __init__(self, uc: Uc, elf: bytes, flash: range, ram: range) -> None:
        self._uc = uc
        # By the address of their first register.
        self.peripherals: dict[int, Peripheral] = {}
        uc.mem_map(flash.start, len(flash), UC_PROT_READ | UC_PROT_EXEC)
        for address, data in segments(elf):
            uc.mem_write(address, data)
        # RAM is not zero at power-up.
        uc.mem_map(ram.start, len(ram))
        uc.mem_write(ram.start, random.Random(0).randbytes(len(ram)))

    def read(self, address: int, size: int) -> bytes:
        """Reads flash or RAM."""
        return bytes(self._uc.mem_read(address, size))

    def read_number(self, address: int, size: int) -> int:
        return int.from_bytes(self.read(address, size), "little")

    def read_register(self, address: int) -> int:
        peripheral, offset = self._find(address)
        return peripheral.read(offset) if peripheral.is_clocked() else 0

    def write_register(self, address: int, value: int) -> None:
        peripheral, offset = self._find(address)
        if peripheral.is_clocked():
            peripheral.write(offset, value)

    def describe(self) -> dict[str, str]:
        peripherals = self.peripherals.values()
        return {name: text for each in peripherals for name, text in each.describe().items()}

    def _find(self, address: int) -> tuple[Peripheral, int]:
        offset = address % BLOCK_SIZE
        peripheral = self.peripherals.get(address - offset)
        if not peripheral or not peripheral.has_register(offset):
            raise NotEmulated(f"the register at {address:#010x}")
        return peripheral, offset
