"""A run of vectors."""
