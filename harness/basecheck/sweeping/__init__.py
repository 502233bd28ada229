"""Trying spaces of input in full."""
