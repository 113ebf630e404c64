from dataclasses import dataclass, replace


@dataclass(frozen=True)
class Tuning:
    """The search's constants, together so that `benchmarks/ablation.py` can switch its parts off. Not for users."""

    enumerate_up_to: int = 2000  # plans
    # Adapting ATCS takes at most this share of the time, and this long.
    construction_share: float = 0.3
    construction_seconds: float = 0.1  # at 100 jobs; it grows with their square
    # Beam searches take this share of the time at first, and this share of a cycle while they are the better way.
    first_beam_share: float = 0.04
    beam_share: float = 0.7
    quick_annealing_jobs: int = 36  # up to here, annealing in lanes is known to catch up, and no beam is tried
    margin_to_beams: float = 0.2  # a short annealing takes over if it ends no more than this share above them
    staged_strategies: bool = True  # for flow shops and single machines
    linked_strategies: bool = True  # tours, tabu search and the rolling horizon
    window_jobs: int = 16
    choosing_moves: bool = True
    adaptive_moves: bool = True
    without_moves: tuple[int, ...] = ()
    # Shares of a cycle: annealing the sequence, the tie-break and flow time. The queues get the rest.
    sequence_share: float = 0.55
    tie_share: float = 0.04
    flow_time_share: float = 0.02
    # A cycle lasts at most this many seconds at 100 operations, and grows with their number to this power.
    cycle_seconds: float = 0.2
    cycle_growth: float = 2
    # Each annealing starts at this multiple of the typical uphill step, and ends `cooling` times colder.
    sequence_temperature: float = 0.45
    queue_temperature: float = 0.27
    refining_temperature: float = 0.08
    window_temperature: float = 0.035
    polishing_temperature: float = 0.03  # after a strategy for the shop's structure
    cooling: float = 6
    # How often in an annealing the threads all go on from the best one's state.
    sync_points: int = 3
    hot_factor: float = 2

    def hotter(self) -> "Tuning":
        """For a shop that annealing settles quickly: there is time to melt a plan, and more for the queues."""
        return replace(
            self,
            sequence_share=self.sequence_share * 0.55,
            sequence_temperature=self.sequence_temperature * self.hot_factor,
            refining_temperature=self.refining_temperature * self.hot_factor,
        )
