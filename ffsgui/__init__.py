"""Schedule a flexible flow shop. The names in `__all__` are the whole public API; see `docs/python-api.md`."""

from ffsgui.api import evaluate, generate, load, problem_from_dict, problem_to_dict, replan, result_to_dict, save, solve
from ffsgui.model.errors import ProblemError
from ffsgui.search.settings import Settings

__all__ = [
    "ProblemError",
    "Settings",
    "evaluate",
    "generate",
    "load",
    "problem_from_dict",
    "problem_to_dict",
    "replan",
    "result_to_dict",
    "save",
    "solve",
]
