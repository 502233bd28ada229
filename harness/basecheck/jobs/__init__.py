"""One implementation on one spec: sending it cases, tallying its answers, and confirming its faults."""
