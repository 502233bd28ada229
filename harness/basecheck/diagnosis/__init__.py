"""From wrong cases to named findings. Nothing here can change a verdict."""
