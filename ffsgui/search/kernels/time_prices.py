"""What an hour of the shop is worth, by Lagrangian relaxation, and from that what each waiting job will cost.

The shop counts as one line, and time is cut into buckets. Each job chooses the bucket in which its lateness plus the
price of its load is least, and prices rise until no bucket is overloaded. The choice is soft, so that prices settle.
"""

from typing import NamedTuple

import numpy as np

from ffsgui.search.kernels.compiling import inlined, kernel, signed

_MOMENTUM, _STEP = 0.8, 0.7
_TOO_EARLY = 30  # the cost of each step before a job can be there, in mean weights


class JobCosts(NamedTuple):
    """A job that ends after `due`, by the grid's clock, costs `penalty`, and `weight` for each step."""

    due: np.ndarray
    weight: np.ndarray
    penalty: float
    mean_weight: float  # the scale of costs, per step


class Relaxation(NamedTuple):
    """Times are on the grid's axis. A job that the line takes at time t ends at t + `lead`."""

    load: np.ndarray  # [job], like lead and earliest
    lead: np.ndarray
    earliest: np.ndarray
    opens: float  # no job can end before
    bucket: float  # its length
    smoothing: int  # the clock is averaged over this many steps either way, which turns a night into a ramp
    softness: float  # in cost
    flow_weight: float  # what each step costs for any job, so that time is never free


class Prices(NamedTuple):
    price: np.ndarray  # [bucket], like change and paid
    change: np.ndarray
    paid: np.ndarray  # the price of all time before the bucket
    now: np.ndarray  # [bucket, job]: the cost of the job in this bucket, above `least`
    to_go: np.ndarray  # [bucket, job]: the same, in the best bucket from this one on
    least: np.ndarray  # [job], like scale
    scale: np.ndarray


def new_prices(buckets: int, jobs: int) -> Prices:
    price, change, paid = np.zeros((3, buckets))
    now, to_go = np.zeros((2, buckets, jobs), np.float32)
    least, scale = np.zeros((2, jobs), np.float32)
    return Prices(price, change, paid, now, to_go, least, scale)


@kernel
def price_time(clock_sums: np.ndarray, costs: JobCosts, line: Relaxation, prices: Prices, rounds: int) -> None:
    """Go on from the present prices for some rounds, and fill in the other tables."""
    last, mean_load = len(clock_sums) - 2, 0.0
    for job in range(len(line.load)):
        mean_load += line.load[job] / len(line.load)
    for bucket in range(len(prices.price)):
        time, prices.change[bucket] = bucket * line.bucket, 0
        for job in range(len(line.load)):
            end = min(last, max(0, signed(time + line.lead[job])))
            reach = min(line.smoothing, end, last - end)
            late = max(0.0, (clock_sums[end + reach + 1] - clock_sums[end - reach]) / (2 * reach + 1) - costs.due[job])
            cost = costs.weight[job] * late + costs.penalty * late / (late + line.smoothing + 1)
            early = max(0.0, line.earliest[job] - time)
            prices.now[bucket, job] = cost + line.flow_weight * end + _TOO_EARLY * costs.mean_weight * early
    for _ in range(rounds):
        _adjust_prices(line, prices, mean_load)
    _fill_costs_to_go(line, prices)


@inlined
def _adjust_prices(line: Relaxation, prices: Prices, mean_load: float) -> None:
    load, least, scale, shares = line.load, prices.least, prices.scale, prices.to_go
    for job in range(len(load)):
        least[job], scale[job] = np.inf, 0
    for bucket in range(len(prices.price)):
        price = np.float32(prices.price[bucket])
        for job in range(len(load)):
            least[job] = min(least[job], prices.now[bucket, job] + price * load[job])
    sharpness = np.float32(1 / (16 * line.softness))
    for bucket in range(len(prices.price)):
        price = np.float32(prices.price[bucket])
        for job in range(len(load)):
            # (1 - x / 16) ** 16 stands in for exp(-x), which does not compile to vectors.
            share = np.float32(1) - (prices.now[bucket, job] + price * load[job] - least[job]) * sharpness
            share = min(np.float32(1), max(np.float32(0.05), share))
            for _ in range(4):
                share *= share
            shares[bucket, job] = share
            scale[job] += share
    for job in range(len(load)):
        scale[job] = load[job] / scale[job]
    for bucket in range(len(prices.price)):
        demand = np.float32(0)
        for job in range(len(load)):
            demand += shares[bucket, job] * scale[job]
        capacity = min(line.bucket, max(0.02 * line.bucket, (bucket + 0.5) * line.bucket - line.opens))
        excess = np.log((demand / capacity + 0.05) / 1.05)
        change = _MOMENTUM * prices.change[bucket] + _STEP * line.softness / mean_load * excess
        prices.price[bucket] = max(0.0, prices.price[bucket] + change)
        prices.change[bucket] = change if prices.price[bucket] else 0


@inlined
def _fill_costs_to_go(line: Relaxation, prices: Prices) -> None:
    buckets, now, to_go = len(prices.price), prices.now, prices.to_go
    price, blend = 0.0, np.float32(4 * line.softness)
    for bucket in range(buckets - 1, -1, -1):
        later_price, price = price, max(price, prices.price[bucket])  # time that is lost early is lost later too
        prices.paid[bucket] = line.bucket * (price + later_price) / 2
        for job in range(len(line.load)):
            here = now[bucket, job] = now[bucket, job] + np.float32(price) * line.load[job]
            later = to_go[bucket + 1, job] if bucket + 1 < buckets else np.float32(np.inf)
            near = max(np.float32(0), np.float32(1) - abs(here - later) / blend)
            to_go[bucket, job] = min(here, later) - blend * np.float32(np.log(2) / 4) * near * near * near
    for job in range(len(line.load)):
        prices.least[job] = to_go[0, job]
    paid = 0.0
    for bucket in range(buckets):
        paid, prices.paid[bucket] = paid + prices.paid[bucket], paid
        for job in range(len(line.load)):
            now[bucket, job] -= prices.least[job]
            to_go[bucket, job] -= prices.least[job]
