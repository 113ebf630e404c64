"""The tab for people and tools."""
