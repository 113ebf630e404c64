"""The paper's instance generator."""
