"""Edits as pure functions from one `Problem` to the next, which shares all that did not change.

Jobs, stages and machines are rearranged by `origins`: for each new position the old one, or `None` for a newcomer.
Every value that is kept by position follows its owner that way.
"""
