"""Speed and quality, run by hand from the project's root: `python -m benchmarks.NAME`. See docs/performance.md."""
