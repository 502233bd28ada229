"""The verdict on one outcome."""
