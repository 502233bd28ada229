"""The shims for `init` and the catalogue, in one folder for each language."""
