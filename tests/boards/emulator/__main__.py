"""Runs a program on an emulated MCU, for the tests in the folder above: `python3 emulator MCU ELF`.

The MCU knows nothing about the board. The test holds the wiring and the chips, and the two talk in
lines of text. Times are nanoseconds since power-up.

| The test sends  | The answer                                                                 |
|-----------------|----------------------------------------------------------------------------|
| `run TIME`      | `TIME high PIN`, `TIME low PIN` and `TIME sample PIN`, then `TIME stopped` |
| `describe NAME` | What the registers say about a pin or a peripheral, in one line            |

The test answers `sample` with `high` or `low`.
"""

import sys
from pathlib import Path

import rp2040
import stm32l073
from board import Board
from peripheral import Fault
from timeline import Timeline

MCUS = {"RP2040": rp2040.build, "STM32L073": stm32l073.build}


def main(mcu: str, elf: str) -> None:
    timeline = Timeline()
    board = Board(timeline)
    try:
        cpu = MCUS[mcu](Path(elf).read_bytes(), timeline, board)
        while request := sys.stdin.readline():
            verb, argument = request.strip().split(" ", 1)
            if verb == "run":
                cpu.run_until(int(argument))
                board.report_stop()
            else:
                print(cpu.memory.describe()[argument], flush=True)
    except Fault as fault:
        sys.exit(f"{Path(elf).name}, after {timeline.now / 1e6:.3f} ms: {fault}")


if __name__ == "__main__":
    main(*sys.argv[1:])
