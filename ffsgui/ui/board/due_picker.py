from datetime import timedelta

from ffsgui.model.problem import Problem
from ffsgui.planning.quote import promises_days
from ffsgui.planning.rounding import end_of_day
from ffsgui.ui.editors.hours.pickers import MomentPicker, TimePicker


class DuePicker(TimePicker):
    """In a shop that promises whole days it asks for a day, and means that day's end."""

    def __init__(self, problem: Problem, ticks: int) -> None:
        super().__init__(problem.clock, ticks)
        self._day = problem.clock.ticks_in(timedelta(days=1)) if problem.clock and promises_days(problem) else 0
        if self._day and isinstance(self.field, MomentPicker):
            self.field.setDisplayFormat("d MMM yyyy")
        self.set_ticks(ticks)

    def ticks(self) -> int:
        return super().ticks() + self._day

    def set_ticks(self, ticks: int) -> None:
        if self._day and self._clock:
            ticks = end_of_day(self._clock, ticks) - self._day
        super().set_ticks(ticks)
