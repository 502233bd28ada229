"""Compiling finished jobs into the record that every report renders."""
