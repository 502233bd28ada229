"""The child processes beneath the adapters: starting, reading, stopping and giving up on them."""
