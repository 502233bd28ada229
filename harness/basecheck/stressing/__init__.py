"""Size, repetition and threads: the tests that take longer than a second."""
