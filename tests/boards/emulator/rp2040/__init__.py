"""As much of an RP2040 as the example uses, on a Raspberry Pi Pico.

Addresses, register fields and pin functions are from the crate rp-pac 7. The program starts at its
vector table: the boot ROM and the second-stage boot loader do not run.
"""

from board import Board
from cpu import Cpu, new_unicorn
from memory import Memory
from peripheral import Fault, Inert, Peripheral
from timeline import Timeline

from .clocks import Clocks, Pll, Xosc
from .gpio import Pins
from .resets import Resets
from .spi import Spi
from .timer import Timer, Watchdog

FLASH = range(0x1000_0000, 0x1020_0000)
RAM = range(0x2000_0000, 0x2004_2000)
BOOT_LOADER_SIZE = 256


class Alias(Peripheral):
    """A second address of a peripheral, at which a write flips, sets or clears bits."""

    OPERATIONS = {
        0x1000: lambda old, bits: old ^ bits,
        0x2000: lambda old, bits: old | bits,
        0x3000: lambda old, bits: old & ~bits,
    }

    def __init__(self, target: Peripheral, distance: int) -> None:
        super().__init__(target.is_clocked)
        self._target, self._operation = target, self.OPERATIONS[distance]

    def has_register(self, offset: int) -> bool:
        return self._target.has_register(offset)

    def write(self, offset: int, value: int) -> None:
        self._target.write(offset, self._operation(self._target.registers[offset], value))


def check_boot_loader(loader: bytes) -> None:
    """The boot ROM starts only a loader that ends with its CRC-32/MPEG-2."""
    crc = 0xFFFF_FFFF
    for byte in loader[:-4]:
        crc ^= byte << 24
        for _ in range(8):
            crc = crc << 1 ^ (0x1_04C1_1DB7 if crc >> 31 else 0)
    if crc != int.from_bytes(loader[-4:], "little"):
        raise Fault("flash does not start with a second-stage boot loader")


def build(elf: bytes, timeline: Timeline, board: Board) -> Cpu:
    uc = new_unicorn()
    memory = Memory(uc, elf, FLASH, RAM)
    check_boot_loader(memory.read(FLASH.start, BOOT_LOADER_SIZE))

    resets, xosc = Resets(), Xosc()
    system_pll, usb_pll = Pll(resets.gate(12), xosc), Pll(resets.gate(13), xosc)
    clocks = Clocks(xosc, system_pll, usb_pll)
    watchdog = Watchdog(clocks)
    pins = Pins(board, has_functions=resets.gate(5), has_pads=resets.gate(8))
    with_aliases = {
        0x4000_8000: clocks,
        0x4000_C000: resets,
        0x4001_0000: Inert(),  # PSM
        0x4001_4000: pins.functions,
        0x4001_C000: pins.pads,
        0x4002_4000: xosc,
        0x4002_8000: system_pll,
        0x4002_C000: usb_pll,
        0x4003_C000: Spi(resets.gate(16), clocks, pins, timeline),
        0x4005_4000: Timer(resets.gate(21), watchdog, timeline),
        0x4005_8000: watchdog,
        0x4006_0000: Inert(),  # ROSC
        0x4006_4000: Inert(),  # VREG_AND_CHIP_RESET
        0x5000_0400: Inert(),  # The interrupt registers of the DMA
    }
    for address, peripheral in with_aliases.items():
        memory.peripherals[address] = peripheral
        for distance in Alias.OPERATIONS:
            memory.peripherals[address + distance] = Alias(peripheral, distance)
    memory.peripherals[0xD000_0000] = pins.sio
    return Cpu(uc, memory, timeline, FLASH.start + BOOT_LOADER_SIZE, clocks.system_hertz, {})
