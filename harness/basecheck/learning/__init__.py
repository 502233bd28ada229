"""Working out a codec's dialect from its answers."""
