def warm_up() -> None:
    """Compile the kernels, or load them from the cache."""
