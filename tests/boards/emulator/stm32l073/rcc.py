"""The clock tree, without the PLL and the fast crystal. Oscillators are ready at once."""

from peripheral import NotEmulated, Peripheral, field
from timeline import Condition

CR, ICSCR, CRRCR, CFGR = 0x00, 0x04, 0x08, 0x0C
GPIOENR, AHBENR, APB2ENR, APB1ENR, CCIPR, CSR = 0x2C, 0x30, 0x34, 0x38, 0x4C, 0x50
RESET_REGISTERS = range(0x1C, 0x2C, 4)
HSION, HSIRDY, HSIDIVEN, MSION, MSIRDY = 1 << 0, 1 << 2, 1 << 3, 1 << 8, 1 << 9
HSEON, PLLON = 1 << 16, 1 << 24
HSI48ON, HSI48RDY = 1 << 0, 1 << 1
LSION, LSIRDY, LSEON, LSERDY = 1 << 0, 1 << 1, 1 << 8, 1 << 9

# For each register, the status bits and the control bits that they follow.
STATUS_BITS = {
    CR: {HSIRDY: HSION, MSIRDY: MSION},
    CRRCR: {HSI48RDY: HSI48ON},
    CFGR: {1 << 2: 1 << 0, 1 << 3: 1 << 1},  # SWS follows SW.
    CSR: {LSIRDY: LSION, LSERDY: LSEON},
}
AHB_DIVISORS = [1] * 8 + [2, 4, 8, 16, 64, 128, 256, 512]
APB_DIVISORS = [1] * 4 + [2, 4, 8, 16]
HSI_HERTZ, SLOWEST_MSI_HERTZ, LSE_HERTZ, LSI_HERTZ = 16_000_000, 65_536, 32_768, 37_000


class Rcc(Peripheral):
    REGISTERS = {
        CR: MSION | MSIRDY,
        ICSCR: 5 << 13,
        **dict.fromkeys([CRRCR, CFGR, GPIOENR, AHBENR, APB2ENR, APB1ENR, CCIPR, CSR], 0),
        **dict.fromkeys(RESET_REGISTERS, 0),
    }

    def write(self, offset: int, value: int) -> None:
        if offset == CR and value & (HSEON | PLLON | HSIDIVEN):
            raise NotEmulated("a clock from HSE, the PLL or the divided HSI")
        for status, control in STATUS_BITS.get(offset, {}).items():
            value = value | status if value & control else value & ~status
        super().write(offset, value)

    def gate(self, register: int, bit: int) -> Condition:
        """Tells whether a peripheral's clock is on."""
        return lambda: bool(field(self.registers[register], bit, 1))

    def core_hertz(self) -> float:
        return self._system_hertz() / AHB_DIVISORS[field(self.registers[CFGR], 4, 4)]

    def apb2_timer_hertz(self) -> float:
        divisor = APB_DIVISORS[field(self.registers[CFGR], 11, 3)]
        # The timers of a divided bus run at twice its clock.
        return self.core_hertz() / max(divisor // 2, 1)

    def i2c1_hertz(self) -> float:
        apb1 = self.core_hertz() / APB_DIVISORS[field(self.registers[CFGR], 8, 3)]
        return [apb1, self._system_hertz(), HSI_HERTZ][field(self.registers[CCIPR], 12, 2)]

    def lcd_hertz(self) -> float:
        """The clock that the LCD shares with the RTC, or 0 if there is none."""
        csr = self.registers[CSR]
        lse, lsi = LSE_HERTZ if csr & LSEON else 0, LSI_HERTZ if csr & LSION else 0
        return [0, lse, lsi, 0][field(csr, 16, 2)]

    def _system_hertz(self) -> float:
        msi = SLOWEST_MSI_HERTZ << field(self.registers[ICSCR], 13, 3)
        return [msi, HSI_HERTZ][field(self.registers[CFGR], 0, 2)]
