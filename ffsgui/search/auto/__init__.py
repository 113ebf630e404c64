"""The recommended search. `docs/method.md` describes it."""
