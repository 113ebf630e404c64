"""Another commit of ffsgui, solving in a process of its own through the public API alone."""

import io
import json
import os
import subprocess
import sys
import zipfile
from pathlib import Path

from platformdirs import user_cache_path

ROOT = Path(__file__).parents[1]
_SOLVER = """
import json, sys, time, ffsgui
for line in sys.stdin:
    path, settings = json.loads(line)
    try:
        problem = ffsgui.load(path)
    except ffsgui.ProblemError:
        print("null", flush=True)
        continue
    ffsgui.solve(problem, ffsgui.Settings(work_budget=1))  # compiling is not part of the time
    began = time.process_time()
    result = ffsgui.solve(problem, ffsgui.Settings(**settings))
    processor_seconds = time.process_time() - began
    print(json.dumps(ffsgui.result_to_dict(result) | {"processor_seconds": processor_seconds}), flush=True)
"""


class Version:
    """Without a commit, the working tree. Use it in a `with` statement."""

    def __init__(self, commit=None):
        folder = _checked_out(commit) if commit else ROOT
        self._process = subprocess.Popen(
            [sys.executable, "-c", _SOLVER],
            cwd=folder,
            env=os.environ | {"PYTHONPATH": str(folder)},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            text=True,
        )

    def __enter__(self):
        return self

    def __exit__(self, *_):
        self._process.communicate()

    def solve(self, path, **settings):
        """The result as JSON data with its `processor_seconds`, or `None` if this version cannot read the problem."""
        print(json.dumps([str(path.resolve()), settings]), file=self._process.stdin, flush=True)
        if not (answer := self._process.stdout.readline()):
            raise SystemExit(f"Solving {path.name} failed.")
        return json.loads(answer)


def _checked_out(commit):
    """The folder stays, so that the commit's kernels are compiled only once."""
    name = _git("rev-parse", "--short=12", f"{commit}^{{commit}}").decode().strip()
    folder = user_cache_path("ffsgui-benchmarks") / name
    if not folder.exists():
        unfinished = folder.with_suffix(".partial")
        zipfile.ZipFile(io.BytesIO(_git("archive", "--format=zip", name, "ffsgui", "resources"))).extractall(unfinished)
        unfinished.rename(folder)
    return folder


def _git(*arguments):
    return subprocess.check_output(["git", *arguments], cwd=ROOT)
