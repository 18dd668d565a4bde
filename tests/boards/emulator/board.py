"""What is outside the MCU's pins. The test plays this part, through standard input and output."""

from timeline import Timeline


class Board:
    """Every line has a pull-up, so it is high until a pin drives it low."""

    def __init__(self, timeline: Timeline) -> None:
        self._timeline = timeline
        self._low_pins: set[str] = set()

    def drive_low_only(self, pins: set[str]) -> None:
        for pin in sorted(pins ^ self._low_pins):
            self._send(f"low {pin}" if pin in pins else f"high {pin}")
        self._low_pins = pins

    def is_high(self, pin: str) -> bool:
        self._send(f"sample {pin}", flush=True)
        return input() == "high"

    def report_stop(self) -> None:
        self._send("stopped", flush=True)

    def _send(self, event: str, flush: bool = False) -> None:
        print(round(self._timeline.now), event, flush=flush)
