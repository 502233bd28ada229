"""Bug reports: Markdown for the maintainers of each implementation, with code that needs no basecheck."""
