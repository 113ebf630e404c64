from bisect import bisect_left, bisect_right


class ResourceLoad:
    """How much of one resource is held over time: `used[i]` from `times[i]` until the next time."""

    def __init__(self) -> None:
        self.times, self.used = [-1], [0]

    def add(self, start: int, end: int, amount: int) -> None:
        """A negative amount takes a hold back."""
        if start < end:
            first, last = self._split(start), self._split(end)
            for index in range(first, last):
                self.used[index] += amount
            for index in (last, first):
                if self.used[index] == self.used[index - 1]:
                    del self.times[index], self.used[index]

    def busy_until(self, start: int, end: int, room: int) -> int:
        """The end of the last stretch between the two in which more than `room` is held; 0 if there is none."""
        for index in reversed(self._stretches(start, end)):
            if self.used[index] > room:
                return self.times[index + 1]
        return 0

    def busy_from(self, start: int, end: int, room: int) -> int:
        """The start of the first such stretch; `end` if there is none."""
        return next((self.times[index] for index in self._stretches(start, end) if self.used[index] > room), end)

    def _stretches(self, start: int, end: int) -> range:
        return range(bisect_right(self.times, start) - 1, bisect_left(self.times, end)) if start < end else range(0)

    def _split(self, moment: int) -> int:
        index = bisect_left(self.times, moment)
        if index == len(self.times) or self.times[index] != moment:
            self.times.insert(index, moment)
            self.used.insert(index, self.used[index - 1])
        return index
