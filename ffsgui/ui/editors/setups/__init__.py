"""The tab for setup tables."""
