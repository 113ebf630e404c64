"""The Classroom: the algorithm step by step, on the open problem."""
