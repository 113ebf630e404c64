from dataclasses import dataclass, field
from functools import cached_property
from itertools import islice

import numpy as np
from numpy.typing import NDArray

from ffsgui.model.opening_hours import OpeningHours
from ffsgui.model.schedule import Operation
from ffsgui.ui.gantt.chart import Chart
from ffsgui.ui.gantt.colours import Colouring
from ffsgui.ui.gantt.geometry import Geometry
from ffsgui.ui.gantt.theme import Theme

_CROWD = 250  # bars


def last_of_parts(chart: Chart, job: int) -> list[Operation]:
    """The operations that complete the jobs that this one comes after, as far as they are shown."""
    return [chart.schedule.routes[part][-1] for part in chart.problem.parts[job] if chart.shows(part)]


@dataclass(frozen=True)
class Scene:
    """All that one painting needs. `resolution` is the device's pixels per unit, and `None` for vector output."""

    geometry: Geometry
    theme: Theme
    colouring: Colouring
    resolution: float | None = None
    selected: int | None = None
    found: frozenset[int] | None = None
    hovered: Operation | None = None
    chain: frozenset[tuple[int, int]] | None = None  # of (job, stage)
    live: bool = False  # on the screen, where speed counts for more than detail
    short_labels: bool | None = None  # None leaves it to the room that the bars have
    _closures: dict[OpeningHours, NDArray[np.int64]] = field(default_factory=dict, init=False)
    _closure_xs: dict[OpeningHours | None, NDArray[np.float64]] = field(default_factory=dict, init=False)

    @cached_property
    def lit(self) -> NDArray[np.bool_]:
        """By stage and job, whether a bar keeps its full colour. A selection, a search or a chain fades the others."""
        chart = self.geometry.chart
        chosen = [self.selected] if self.selected is not None and chart.shows(self.selected) else []
        lit = np.full(chart.fixed.shape, self.found is None and not self.chain and not (chosen and chart.by_machine))
        lit[:, chosen or list(self.found or ())] = True
        parts = [it[:2] for job in chosen for it in last_of_parts(chart, job)]
        for job, stage in (*(self.chain or ()), *parts):
            lit[stage, job] = True
        return lit

    @cached_property
    def crowded(self) -> bool:
        """Whether the screen holds so many bars that they must do without their finer points."""
        geometry = self.geometry
        if not self.live or not geometry.chart.by_machine:
            return False
        parts = (geometry.chart.rows[row].between(*geometry.window) for row in geometry.visible_rows)
        return sum(part.stop - part.start for part in parts) > _CROWD

    def closures(self, hours: OpeningHours | None) -> NDArray[np.int64]:
        """Starts and ends of the closed stretches in view; none if they are too many to tell apart."""
        if hours is None or hours.always_open:
            return np.empty((0, 2), np.int64)
        if hours not in self._closures:
            start, end = (int(self.geometry.time_at(x)) for x in self.geometry.reach)
            most = int(self.geometry.plot.width() / 3)
            closures = list(islice(hours.closures(start, end + 1), most + 1))
            self._closures[hours] = np.array(closures if len(closures) <= most else [], np.int64).reshape(-1, 2)
        return self._closures[hours]

    def closure_xs(self, hours: OpeningHours | None) -> NDArray[np.float64]:
        if hours not in self._closure_xs:
            self._closure_xs[hours] = self.geometry.xs_of(self.closures(hours))
        return self._closure_xs[hours]
