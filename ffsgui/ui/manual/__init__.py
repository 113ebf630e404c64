"""Help > Manual: the pages of `docs/`, without a browser or a network."""
