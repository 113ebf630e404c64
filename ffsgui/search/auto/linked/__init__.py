"""The parts of the recommended search for shops in which rules link machines or stages."""
