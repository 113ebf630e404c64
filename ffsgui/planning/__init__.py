"""Changing a plan by hand, and mending it when the day does not go to plan."""
