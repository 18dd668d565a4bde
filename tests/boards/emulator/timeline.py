"""Emulated time, and the work that peripherals do while the program runs."""

import heapq
import itertools
import math
from collections.abc import Callable, Generator
from typing import TypeAlias

Nanoseconds: TypeAlias = float
Condition: TypeAlias = Callable[[], bool]
# A process yields how long it waits, or what it waits for.
Wait: TypeAlias = Nanoseconds | Condition
Process: TypeAlias = Generator[Wait, None, None]


def period(hertz: float) -> Nanoseconds:
    return 1e9 / hertz


class Timeline:
    def __init__(self) -> None:
        self.now: Nanoseconds = 0
        self.next_event: Nanoseconds = math.inf
        self._events: list[tuple[Nanoseconds, int, Callable[[], None]]] = []
        self._order = itertools.count()
        self._waiting: dict[Process, Condition] = {}

    def call_at(self, time: Nanoseconds, action: Callable[[], None]) -> None:
        heapq.heappush(self._events, (time, next(self._order), action))
        self.next_event = self._events[0][0]

    def resume(self, process: Process) -> None:
        """Runs a process up to its next wait."""
        wait = next(process)
        while callable(wait) and wait():
            wait = next(process)
        if callable(wait):
            self._waiting[process] = wait
        else:
            self.call_at(self.now + wait, lambda: self.resume(process))

    def resume_ready(self) -> None:
        """Resumes each process whose condition has come true."""
        while ready := next((each for each, is_met in self._waiting.items() if is_met()), None):
            del self._waiting[ready]
            self.resume(ready)

    def advance_to(self, time: Nanoseconds) -> None:
        while self.next_event <= time:
            self.now, _, action = heapq.heappop(self._events)
            self.next_event = self._events[0][0] if self._events else math.inf
            action()
            self.resume_ready()
        self.now = time
