"""A Cortex-M0+. Unicorn executes the instructions, and this adds time, sleep and interrupts.

Each 16 bits of code take one cycle. The real core is never faster, so a pause that the program
makes here is at least as long on the real core.
"""

import functools
from collections.abc import Callable
from typing import Any

from memory import Memory
from nvic import NVIC_ADDRESS, PRIORITIES_ADDRESS, SCB_ADDRESS, Nvic, Scb
from peripheral import Fault, Inert
from timeline import Nanoseconds, Timeline, period
from unicorn import UC_ARCH_ARM, UC_HOOK_CODE, UC_MODE_THUMB, Uc, UcError
from unicorn import arm_const as arm

WFE, SEV, BRANCH_TO_SELF = 0xBF20, 0xBF40, 0xE7FE
THUMB = 1
# Handlers return to this address, which neither MCU uses.
HANDLER_RETURN = 0x3000_0000
EXCEPTION_FRAME_SIZE = 32
PERIPHERAL_SPACES = [
    range(0x4000_0000, 0x6000_0000),
    range(0xD000_0000, 0xD000_1000),
    range(0xE000_E000, 0xE000_F000),
]
# To get through busy waits, a register read skips this share of the time that the program has spent
# only reading. A wait is therefore less than 1% too long, and never too short.
POLLING_SKIP = 1 / 128


def new_unicorn() -> Uc:
    uc = Uc(UC_ARCH_ARM, UC_MODE_THUMB)
    uc.ctl_set_cpu_model(arm.UC_CPU_ARM_CORTEX_M0)
    return uc


class Cpu:
    def __init__(
        self,
        uc: Uc,
        memory: Memory,
        timeline: Timeline,
        vector_table: int,
        hertz: Callable[[], float],
        interrupts: dict[int, Callable[[], bool]],
    ) -> None:
        self.memory = memory
        self._uc, self._timeline, self._hertz = uc, timeline, hertz
        self._vector_table = vector_table
        self._cycle = period(hertz())
        self._opcode_at = functools.cache(lambda address: memory.read_number(address, 2))
        self._end: Nanoseconds = 0
        self._polling_since: Nanoseconds = 0
        self._is_asleep = self._has_event = False
        self._pending_vector: int | None = None
        # Where the thread stopped for the handler that is running, and its registers.
        self._interrupted: tuple[int, Any] = (0, None)
        self._access_error: Exception | None = None

        self._nvic = Nvic(interrupts)
        memory.peripherals[NVIC_ADDRESS] = self._nvic
        memory.peripherals[PRIORITIES_ADDRESS] = Inert()
        memory.peripherals[SCB_ADDRESS] = Scb(self._nvic)
        read, write = self._keeping_errors(self._read), self._keeping_errors(self._write)
        for space in PERIPHERAL_SPACES:
            uc.mmio_map(space.start, len(space), read, space.start, write, space.start)
        uc.mem_map(HANDLER_RETURN, 0x1000)
        uc.hook_add(UC_HOOK_CODE, self._before_instruction)

        uc.reg_write(arm.UC_ARM_REG_SP, self._vector(0))
        self._pc = self._vector(1)

    def run_until(self, end: Nanoseconds) -> None:
        self._end = end
        while self._timeline.now < end:
            if vector := self._interrupt_to_take():
                self._enter_handler(vector)
            elif self._is_asleep:
                self._advance_to(min(self._timeline.next_event, end))
            else:
                self._execute()

    def _execute(self) -> None:
        try:
            self._uc.emu_start(self._pc | THUMB, 0)
        except UcError as error:
            raise Fault(f"{error} at {self._pc:#010x}") from error
        if self._access_error:
            raise self._access_error
        if self._pc == HANDLER_RETURN:
            self._leave_handler()

    def _before_instruction(self, uc: Uc, address: int, size: int, _: None) -> None:
        self._pc = address
        is_time_up = self._timeline.now >= self._end
        if is_time_up or address == HANDLER_RETURN or self._interrupt_to_take():
            return uc.emu_stop()
        self._advance_to(self._timeline.now + size // 2 * self._cycle)
        opcode = self._opcode_at(address)
        if opcode == SEV:
            self._has_event = True
        elif opcode == WFE:
            self._is_asleep, self._has_event = not self._has_event, False
            self._pc += size
            uc.emu_stop()
        elif opcode == BRANCH_TO_SELF:
            raise Fault(f"the program halted at {address:#010x}, as it does after a panic")

    def _advance_to(self, time: Nanoseconds) -> None:
        if time < self._timeline.next_event:
            self._timeline.now = time
        else:
            self._timeline.advance_to(time)
            self._after_change()

    def _after_change(self) -> None:
        self._pending_vector = self._nvic.pending_vector()
        self._polling_since = self._timeline.now

    def _keeping_errors(self, access: Callable[..., int | None]) -> Callable[..., int | None]:
        """Unicorn would print an exception from a register access, and then go on."""

        def guarded(*arguments: object) -> int | None:
            try:
                return access(*arguments)
            except Exception as error:
                self._access_error = self._access_error or error
                self._uc.emu_stop()
                return 0

        return guarded

    def _read(self, _: Uc, offset: int, size: int, space: int) -> int:
        now = self._timeline.now
        skip = (now - self._polling_since) * POLLING_SKIP
        self._advance_to(min(now + skip, self._timeline.next_event))
        return self.memory.read_register(space + offset)

    def _write(self, _: Uc, offset: int, size: int, value: int, space: int) -> None:
        self.memory.write_register(space + offset, value)
        self._cycle = period(self._hertz())
        self._timeline.resume_ready()
        self._after_change()

    def _vector(self, number: int) -> int:
        return self.memory.read_number(self._vector_table + 4 * number, 4)

    def _interrupt_to_take(self) -> int | None:
        if not self._pending_vector or self._nvic.active_vector:
            return None
        return None if self._uc.reg_read(arm.UC_ARM_REG_PRIMASK) else self._pending_vector

    def _enter_handler(self, vector: int) -> None:
        self._interrupted = (self._pc, self._uc.context_save())
        self._nvic.active_vector, self._is_asleep = vector, False
        stack = self._uc.reg_read(arm.UC_ARM_REG_SP) - EXCEPTION_FRAME_SIZE
        self._uc.reg_write(arm.UC_ARM_REG_SP, stack - stack % 8)
        self._uc.reg_write(arm.UC_ARM_REG_LR, HANDLER_RETURN | THUMB)
        self._pc = self._vector(vector)

    def _leave_handler(self) -> None:
        self._pc, registers = self._interrupted
        self._uc.context_restore(registers)
        self._nvic.active_vector, self._has_event = 0, True
