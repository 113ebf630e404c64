"""The moves of the recommended search, as the records that its kernels read."""

import numpy as np

# SWAP: two jobs trade places. JOIN: a block goes next to another job, on its machine. SHIFT: it keeps its machine.
# BEST_PLACE: a JOIN drawn among many places, priced in vector lanes.
# EXCHANGE: two machines trade a stretch of their work. REASSIGN: one operation goes to any machine.
SWAP, JOIN, SHIFT, BEST_PLACE, EXCHANGE, REASSIGN = range(6)
# In linked shops only. GROUP: a block joins the nearest job of its family. CRITICAL: an operation that holds up a late
# job passes what it waits for. TURN: it moves in the list, which decides who gets a person or tool first. SETUP_TIME:
# its setup goes from early to late, or back. SORT: the list is put in the order of the starts.
GROUP, CRITICAL, TURN, SETUP_TIME, SORT = range(6, 11)
# The stages at which a move is made, relative to the one where it was drawn.
ONE, ALL, UP_TO, ONWARD = range(4)

# `reach` is the farthest distance in the order and `block` the most jobs moved. After a move that `chooses`, the
# operations that it affects take the machine where they end first. Kernels add up `work` spent, `gain` (the size
# of the cost changes accepted) and, for the one move that `gauges` the temperature, its uphill steps.
MOVE = np.dtype(
    [(field, np.int64) for field in ("kind", "scope", "reach", "block", "chooses", "gauges")]
    + [(field, np.float64) for field in ("work", "gain", "rises", "log_rises")],
    align=True,
)
