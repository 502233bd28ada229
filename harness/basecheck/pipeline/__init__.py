"""What runs, fuzzing and sweeps share: starting an implementation, feeding it cases, compiling results."""
