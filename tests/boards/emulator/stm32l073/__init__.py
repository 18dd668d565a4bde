"""As much of an STM32L073RZ as the examples use.

Addresses, register fields, IRQ numbers and pin functions are from the crate stm32-metapac 21.
"""

from board import Board
from cpu import Cpu, new_unicorn
from memory import Memory
from peripheral import Inert
from timeline import Timeline

from .dma import Dma
from .gpio import Pins, Port
from .i2c import I2c
from .lcd import Lcd
from .rcc import AHBENR, APB1ENR, APB2ENR, GPIOENR, Rcc
from .timer import Timer

FLASH = range(0x0800_0000, 0x0803_0000)
RAM = range(0x2000_0000, 0x2000_5000)


def build(elf: bytes, timeline: Timeline, board: Board) -> Cpu:
    uc = new_unicorn()
    memory = Memory(uc, elf, FLASH, RAM)
    rcc = Rcc()
    pins = Pins(board)
    timer = Timer(rcc.gate(APB2ENR, 5), rcc, timeline)
    dma = Dma(rcc.gate(AHBENR, 0), memory)
    i2c = I2c(rcc.gate(APB1ENR, 21), rcc, pins, dma, timeline)
    memory.peripherals |= {
        0x4000_2400: Lcd(rcc.gate(APB1ENR, 9), rcc, pins, timeline),
        0x4000_5400: i2c,
        0x4000_6C00: Inert(),  # CRS
        0x4000_7000: Inert(),  # PWR
        0x4001_0000: Inert(),  # SYSCFG
        0x4001_0400: Inert(),  # EXTI
        0x4001_1400: timer,
        0x4001_5800: Inert(),  # DBGMCU
        0x4002_0000: dma,
        0x4002_1000: rcc,
        0x4002_2000: Inert(),  # FLASH
        0x5000_0000: Port(rcc.gate(GPIOENR, 0), "A", pins),
        0x5000_0400: Port(rcc.gate(GPIOENR, 1), "B", pins),
        0x5000_0800: Port(rcc.gate(GPIOENR, 2), "C", pins),
    }
    interrupts = {
        10: lambda: dma.interrupts(2, 3),
        11: lambda: dma.interrupts(4, 5, 6, 7),
        22: timer.interrupts,
        23: i2c.interrupts,
    }
    return Cpu(uc, memory, timeline, FLASH.start, rcc.core_hertz, interrupts)
