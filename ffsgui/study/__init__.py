"""The paper's instance generator and its experiment."""
