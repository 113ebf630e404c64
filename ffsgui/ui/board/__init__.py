"""The Gantt chart as a planning board: move, pin and replan."""
