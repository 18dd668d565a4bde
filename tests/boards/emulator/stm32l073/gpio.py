"""Ports A to C, which connect the peripherals' signals to pins."""

from board import Board
from peripheral import Peripheral, field
from timeline import Condition

MODER, OTYPER, OSPEEDR, PUPDR, AFRL, AFRH = 0x00, 0x04, 0x08, 0x0C, 0x20, 0x24
MODES = ["input", "output", "alternate", "analog"]

COM_PINS = "PA8 PA9 PA10 PB9".split()
SEG_PINS = """
    PA1 PA2 PA3 PA6 PA7 PB0 PB1 PB3 PB4 PB5 PB10 PB11 PB12 PB13
    PB14 PB15 PB8 PA15 PC0 PC1 PC2 PC3 PC4 PC5 PC6 PC7 PC8 PC9
""".split()
# The signal for a pin and the number of its alternate function.
SIGNALS = {
    **{(pin, 1): f"LCD_COM{com}" for com, pin in enumerate(COM_PINS)},
    **{(pin, 1): f"LCD_SEG{seg}" for seg, pin in enumerate(SEG_PINS)},
    **dict.fromkeys([("PA9", 6), ("PB6", 1), ("PB8", 4)], "I2C1_SCL"),
    **dict.fromkeys([("PA10", 6), ("PB7", 1), ("PB9", 4)], "I2C1_SDA"),
}


class Pins:
    """The pins as the peripherals see them: by the name of a signal."""

    def __init__(self, board: Board) -> None:
        self._board = board
        self._functions: dict[str, str] = {}
        self._low_signals: set[str] = set()

    def assign(self, functions: dict[str, str]) -> None:
        self._functions |= functions
        self._update_board()

    def carrying(self, signal: str) -> list[str]:
        return [pin for pin, function in self._functions.items() if function == signal]

    def drive(self, signal: str, high: bool) -> None:
        (self._low_signals.discard if high else self._low_signals.add)(signal)
        self._update_board()

    def is_high(self, signal: str) -> bool:
        return all(self._board.is_high(pin) for pin in self.carrying(signal))

    def _update_board(self) -> None:
        low_pins = {pin for signal in self._low_signals for pin in self.carrying(signal)}
        self._board.drive_low_only(low_pins)


class Port(Peripheral):
    """Pins start in analog mode. The debug pins of port A are no exception here."""

    REGISTERS = {MODER: 0xFFFF_FFFF, OTYPER: 0, OSPEEDR: 0, PUPDR: 0, AFRL: 0, AFRH: 0}

    def __init__(self, is_clocked: Condition, letter: str, pins: Pins) -> None:
        super().__init__(is_clocked)
        self._names = [f"P{letter}{number}" for number in range(16)]
        self._pins = pins

    def write(self, offset: int, value: int) -> None:
        super().write(offset, value)
        self._pins.assign({name: self._function(pin) for pin, name in enumerate(self._names)})

    def describe(self) -> dict[str, str]:
        return {name: self._describe(pin) for pin, name in enumerate(self._names)}

    def _function(self, pin: int) -> str:
        mode = MODES[field(self.registers[MODER], 2 * pin, 2)]
        if mode != "alternate":
            return mode
        number = field(self.registers[AFRH] << 32 | self.registers[AFRL], 4 * pin, 4)
        return SIGNALS.get((self._names[pin], number), f"AF{number}")

    def _describe(self, pin: int) -> str:
        drive = ["", ", open-drain"][field(self.registers[OTYPER], pin, 1)]
        pull = ["", ", pull-up", ", pull-down"][field(self.registers[PUPDR], 2 * pin, 2)]
        return self._function(pin) + drive + pull
