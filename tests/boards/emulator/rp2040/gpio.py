"""The pins: their functions, their pads, and the SIO that lets the program drive them."""

from collections.abc import Callable

from board import Board
from peripheral import NotEmulated, Peripheral, field
from timeline import Condition

PINS = range(30)
FUNCTION_SPI, FUNCTION_SIO, FUNCTION_NONE = 1, 5, 0x1F
SPI_SIGNALS = ["RX", "CS", "SCK", "TX"]
PAD_AT_RESET, INPUT_ENABLE, OUTPUT_DISABLE = 0x56, 1 << 6, 1 << 7


def control_of(pin: int) -> int:
    return 8 * pin + 4


def pad_of(pin: int) -> int:
    return 4 * pin + 4


class PinRegisters(Peripheral):
    """Registers whose writes can change the level of a pin."""

    def __init__(self, is_clocked: Condition, on_change: Callable[[], None]) -> None:
        super().__init__(is_clocked)
        self._on_change = on_change

    def write(self, offset: int, value: int) -> None:
        super().write(offset, value)
        self._on_change()


class Functions(PinRegisters):
    REGISTERS = {control_of(pin): FUNCTION_NONE for pin in PINS}

    def write(self, offset: int, value: int) -> None:
        if value > FUNCTION_NONE:
            raise NotEmulated("overriding or inverting a pin")
        super().write(offset, value)

    def describe(self) -> dict[str, str]:
        return {f"GP{pin}": self.of(pin) for pin in PINS}

    def of(self, pin: int) -> str:
        function = self.registers[control_of(pin)]
        # Eight pins of SPI0 and eight of SPI1 take turns.
        spi = f"SPI{pin // 8 % 2}_{SPI_SIGNALS[pin % 4]}"
        names = {FUNCTION_SPI: spi, FUNCTION_SIO: "SIO", FUNCTION_NONE: "unused"}
        return names.get(function, f"function {function}")


class Pads(PinRegisters):
    REGISTERS = {pad_of(pin): PAD_AT_RESET for pin in PINS}


class Sio(PinRegisters):
    """The SIO of core 0. Core 1 never runs, so the lock of the critical section is always free."""

    CPUID, OUT, OE, SPINLOCK31 = 0x00, 0x10, 0x20, 0x17C
    # These follow OUT and OE.
    SET, CLEAR, FLIP = 0x4, 0x8, 0xC
    REGISTERS = {CPUID: 0, SPINLOCK31: 1 << 31, **dict.fromkeys(range(OUT, OE + FLIP + 4, 4), 0)}

    def write(self, offset: int, value: int) -> None:
        operation = offset % 0x10
        if (register := offset - operation) in (self.OUT, self.OE):
            old = self.registers[register]
            results = {self.SET: old | value, self.CLEAR: old & ~value, self.FLIP: old ^ value}
            super().write(register, results.get(operation, value))

    def describe(self) -> dict[str, str]:
        outputs = (f"GP{pin}" for pin in PINS if field(self.registers[self.OE], pin, 1))
        return {"SIO outputs": " ".join(outputs)}

    def drives_low(self, pin: int) -> bool:
        return bool(field(self.registers[self.OE] & ~self.registers[self.OUT], pin, 1))


class Pins:
    """The pins as the peripherals see them: by the name of a signal."""

    def __init__(self, board: Board, has_functions: Condition, has_pads: Condition) -> None:
        self._board = board
        self._low_signals: set[str] = set()
        self.functions = Functions(has_functions, self._update_board)
        self.pads = Pads(has_pads, self._update_board)
        self.sio = Sio(lambda: True, self._update_board)

    def drive(self, signal: str, high: bool) -> None:
        (self._low_signals.discard if high else self._low_signals.add)(signal)
        self._update_board()

    def is_high(self, signal: str) -> bool:
        inputs = (pin for pin in PINS if self.pads.registers[pad_of(pin)] & INPUT_ENABLE)
        carrying = (pin for pin in inputs if self.functions.of(pin) == signal)
        return any(self._board.is_high(f"GP{pin}") for pin in carrying)

    def _update_board(self) -> None:
        self._board.drive_low_only({f"GP{pin}" for pin in PINS if self._is_driven_low(pin)})

    def _is_driven_low(self, pin: int) -> bool:
        if self.pads.registers[pad_of(pin)] & OUTPUT_DISABLE:
            return False
        function = self.functions.of(pin)
        return self.sio.drives_low(pin) if function == "SIO" else function in self._low_signals
